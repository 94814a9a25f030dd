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
        var fromProject = InProject(id, compilation);
        return fromProject == ReportDiagnostic.Default
            ? InConfigFiles(id, compilation, tree, cancellationToken)
            : fromProject;
    }

    /// <summary>The same, or else the severity that is given to its category or to all rules.</summary>
    public static ReportDiagnostic ByIdOrInBulk(
        string id,
        string category,
        Compilation compilation,
        AnalyzerOptions options,
        SyntaxTree tree,
        CancellationToken cancellationToken)
    {
        var severity = Of(id, compilation, tree, cancellationToken);
        return severity == ReportDiagnostic.Default
            ? InBulk(category, options.AnalyzerConfigOptionsProvider.GetOptions(tree))
            : severity;
    }

    /// <summary>Whether it is a warning or an error. A suggestion does not count: a build does not show it.</summary>
    public static bool Warns(this ReportDiagnostic severity, bool byDefault) =>
        severity == ReportDiagnostic.Default ? byDefault : severity is ReportDiagnostic.Warn or ReportDiagnostic.Error;

    /// <summary>Whether the project or a config file turns the rule off by its ID.</summary>
    public static bool IsTurnedOff(
        DiagnosticDescriptor rule,
        Compilation compilation,
        SyntaxTree tree,
        CancellationToken cancellationToken) =>
        InProject(rule.Id, compilation) == ReportDiagnostic.Suppress
        || InConfigFiles(rule.Id, compilation, tree, cancellationToken) == ReportDiagnostic.Suppress;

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

    private static ReportDiagnostic InProject(string id, Compilation compilation) =>
        compilation.Options.SpecificDiagnosticOptions.TryGetValue(id, out var severity)
            ? severity
            : ReportDiagnostic.Default;

    private static ReportDiagnostic InBulk(string category, AnalyzerConfigOptions config)
    {
        var isSet = config.TryGetValue($"dotnet_analyzer_diagnostic.category-{category}.severity", out var word)
            || config.TryGetValue("dotnet_analyzer_diagnostic.severity", out word);
        return (isSet ? word?.Trim().ToLowerInvariant() : null) switch
        {
            "error" => ReportDiagnostic.Error,
            "warning" => ReportDiagnostic.Warn,
            "suggestion" => ReportDiagnostic.Info,
            "silent" or "refactoring" => ReportDiagnostic.Hidden,
            "none" => ReportDiagnostic.Suppress,
            _ => ReportDiagnostic.Default,
        };
    }

    private static ReportDiagnostic InConfigFiles(
        string id,
        Compilation compilation,
        SyntaxTree tree,
        CancellationToken cancellationToken)
    {
        if (compilation.Options.SyntaxTreeOptionsProvider is not { } provider)
        {
            return ReportDiagnostic.Default;
        }

        var isConfigured = provider.TryGetDiagnosticValue(tree, id, cancellationToken, out var severity)
            || provider.TryGetGlobalDiagnosticValue(id, cancellationToken, out severity);
        return isConfigured ? severity : ReportDiagnostic.Default;
    }
}
