using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Benchmarks.Contenders;

/// <summary>The kind of complete baseline that a contender is given.</summary>
internal enum BaselineKind
{
    None,
    ArgNaming,
    PublicApi,
}

/// <summary>A set of rules that is measured as one.</summary>
/// <param name="Name">Its row in the report.</param>
/// <param name="Products">Where its analyzers and fixes are.</param>
internal sealed record Contender(string Name, params AnalyzerFiles[] Products)
{
    public BaselineKind Baseline { get; init; }

    /// <summary>The rules to turn on as warnings, or null for all at their defaults.</summary>
    public string[]? Only { get; init; }

    public string[] Without { get; init; } = [];

    /// <summary>Whether the analyzers' callbacks are replaced by empty ones, which no compiler can load.</summary>
    public bool IsFloor { get; init; }

    public IEnumerable<string> Paths => Products.SelectMany(product => product.Paths);

    public IEnumerable<DiagnosticDescriptor> Rules => Products
        .SelectMany(product => product.Analyzers)
        .SelectMany(analyzer => analyzer.SupportedDiagnostics)
        .DistinctBy(rule => rule.Id);

    /// <summary>Lines for a global config.</summary>
    public IEnumerable<string> Severities => Rules
        .Where(rule => Only is not null || Without.Contains(rule.Id))
        .Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = {(IsOn(rule) ? "warning" : "none")}");

    public ImmutableArray<DiagnosticAnalyzer> Analyzers() => Products is []
        ? [new IdleAnalyzer()]
        : Products
            .SelectMany(product => product.Analyzers)
            .Where(analyzer => analyzer.SupportedDiagnostics.Any(IsOn))
            .Select(analyzer => IsFloor ? new FloorAnalyzer(analyzer) : analyzer)
            .ToImmutableArray();

    public IEnumerable<CodeFixProvider> FixesFor(string id) =>
        Products.SelectMany(product => product.Fixes).Where(fix => fix.FixableDiagnosticIds.Contains(id));

    private bool IsOn(DiagnosticDescriptor rule) =>
        Only?.Contains(rule.Id) ?? (rule.IsEnabledByDefault && !Without.Contains(rule.Id));
}
