using ArgNaming.Analyzers.Baseline.Format;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>ARG902.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnreadableBaselineAnalyzer() : RuleAnalyzer(BaselineRules.Unreadable)
{
    protected override void Register(AnalysisContext context) => context.RegisterAdditionalFileAction(Analyze);

    private static void Analyze(AdditionalFileAnalysisContext context)
    {
        foreach (var problem in BaselineFile.For(context.AdditionalFile, context.CancellationToken)?.Problems ?? [])
        {
            var location = Location.Create(context.AdditionalFile.Path, problem.Span, problem.Place);
            context.ReportDiagnostic(Diagnostic.Create(BaselineRules.Unreadable, location, problem.Cause));
        }
    }
}
