using System.Globalization;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Suppressions;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>ARG902, for baselines and for suppressions files.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnreadableBaselineAnalyzer() : RuleAnalyzer(BaselineRules.Unreadable, UnreadableSuppressions)
{
#pragma warning disable RS1019 // One rule, with a message for each kind of file.
    private static readonly DiagnosticDescriptor UnreadableSuppressions = Descriptor.Create(
        "ARG902",
        BaselineRules.Unreadable.Title.ToString(CultureInfo.InvariantCulture),
        "Cannot read this part of the suppressions file: {0}",
        DiagnosticSeverity.Warning);
#pragma warning restore RS1019

    protected override void Register(AnalysisContext context) => context.RegisterAdditionalFileAction(Analyze);

    private static void Analyze(AdditionalFileAnalysisContext context)
    {
        foreach (var problem in BaselineFile.For(context.AdditionalFile, context.CancellationToken)?.Problems ?? [])
        {
            var location = Location.Create(context.AdditionalFile.Path, problem.Span, problem.Place);
            context.ReportDiagnostic(Diagnostic.Create(BaselineRules.Unreadable, location, problem.Cause));
        }

        var suppressions = SuppressionFile.For(context.AdditionalFile, context.CancellationToken);
        foreach (var (location, cause) in suppressions?.Problems ?? [])
        {
            context.ReportDiagnostic(Diagnostic.Create(UnreadableSuppressions, location, cause));
        }
    }
}
