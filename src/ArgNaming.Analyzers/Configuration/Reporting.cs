namespace ArgNaming.Analyzers.Configuration;

/// <summary>
/// For rules that share an analyzer, which runs as long as one of them is on. Without this, a rule's ID in
/// <c>WarningsAsErrors</c> would bring it back in the files where it is turned off.
/// </summary>
internal static class Reporting
{
    public static void ReportIfOn(this OperationAnalysisContext context, Diagnostic finding)
    {
        if (IsOn(finding, context.Compilation, context.CancellationToken))
        {
            context.ReportDiagnostic(finding);
        }
    }

    public static void ReportIfOn(this SymbolAnalysisContext context, Diagnostic finding)
    {
        if (IsOn(finding, context.Compilation, context.CancellationToken))
        {
            context.ReportDiagnostic(finding);
        }
    }

    private static bool IsOn(Diagnostic finding, Compilation compilation, CancellationToken cancellationToken) =>
        finding.Location.SourceTree is not { } tree
        || !RuleSeverity.IsTurnedOff(finding.Descriptor, compilation, tree, cancellationToken);
}
