using ArgNaming.Analyzers.Suppressions;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>
/// Drops the findings that the suppressions file lists, and those of a rule that is off. An analyzer runs as long as
/// one of its rules is on, and a rule's ID in <c>WarningsAsErrors</c> would bring it back where it is turned off.
/// </summary>
internal static class Reporting
{
    public static void ReportIfOn(this OperationAnalysisContext context, Diagnostic finding)
    {
        if (IsOn(finding, context.Compilation, context.Options, context.CancellationToken))
        {
            context.ReportDiagnostic(finding);
        }
    }

    public static void ReportIfOn(this SymbolAnalysisContext context, Diagnostic finding)
    {
        if (IsOn(finding, context.Compilation, context.Options, context.CancellationToken))
        {
            context.ReportDiagnostic(finding);
        }
    }

    private static bool IsOn(
        Diagnostic finding,
        Compilation compilation,
        AnalyzerOptions options,
        CancellationToken cancellationToken)
    {
        var isTurnedOff = finding.Location.SourceTree is { } tree
            && RuleSeverity.IsTurnedOff(finding.Descriptor, compilation, tree, cancellationToken);
        return !isTurnedOff && !SuppressionFile.Lists(finding, options, cancellationToken);
    }
}
