namespace ArgNaming.Analyzers.Configuration;

/// <summary>Lets one rule ask how another is configured, so that the two neither repeat nor fight each other.</summary>
internal static class RuleSeverity
{
    /// <summary>The severity given to this one rule ID, or else <see cref="ReportDiagnostic.Default"/>.</summary>
    public static ReportDiagnostic Of(
        string id,
        Compilation compilation,
        SyntaxTree tree,
        CancellationToken cancellationToken)
    {
        var options = compilation.Options;
        if (options.SpecificDiagnosticOptions.TryGetValue(id, out var severity) && severity != ReportDiagnostic.Default)
        {
            return severity;
        }

        if (options.SyntaxTreeOptionsProvider is not { } provider)
        {
            return ReportDiagnostic.Default;
        }

        var isConfigured = provider.TryGetDiagnosticValue(tree, id, cancellationToken, out severity)
            || provider.TryGetGlobalDiagnosticValue(id, cancellationToken, out severity);
        return isConfigured ? severity : ReportDiagnostic.Default;
    }

    public static bool IsOn(
        DiagnosticDescriptor rule,
        Compilation compilation,
        SyntaxTree tree,
        CancellationToken cancellationToken) =>
        Of(rule.Id, compilation, tree, cancellationToken) switch
        {
            ReportDiagnostic.Default => rule.IsEnabledByDefault,
            var severity => severity != ReportDiagnostic.Suppress,
        };
}
