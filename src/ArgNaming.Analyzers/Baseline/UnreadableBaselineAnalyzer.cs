using ArgNaming.Analyzers.Baseline.Format;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>ARG902.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnreadableBaselineAnalyzer() : RuleAnalyzer(BaselineRules.Unreadable)
{
    protected override void Register(AnalysisContext context) => context.RegisterAdditionalFileAction(static context =>
    {
        foreach (var problem in BaselineFile.For(context.AdditionalFile, context.CancellationToken)?.Problems ?? [])
        {
            context.ReportDiagnostic(Diagnostic.Create(BaselineRules.Unreadable, Location.Create(context.AdditionalFile.Path, problem.Span, problem.Place), problem.Cause));
        }
    });
}
