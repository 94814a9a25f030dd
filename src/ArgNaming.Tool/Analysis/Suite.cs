using ArgNaming.Tool.Loading;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ArgNaming.Tool.Analysis;

/// <summary>The package's analyzers and suppressors, found as a compiler finds them.</summary>
internal static class Suite
{
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
        AnalyzerReferences.Own.GetAnalyzers(LanguageNames.CSharp);

    public static ImmutableSortedSet<string> RuleIds { get; } =
        [.. Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id)];
}
