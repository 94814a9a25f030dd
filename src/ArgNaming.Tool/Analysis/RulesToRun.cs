using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Suppressions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ArgNaming.Tool.Analysis;

/// <summary>As a build does, the tool skips a rule that is too mild to be shown anywhere in a project.</summary>
internal static class RulesToRun
{
    /// <summary>A mild rule runs all the same if the user names it, or if it has entries that may be stale.</summary>
    public static HashSet<string> In(
        Compilation compilation,
        AnalyzerOptions options,
        Selection selection,
        IEnumerable<string> entries)
    {
        var named = entries.Select(SuppressionEntry.RuleOf).Concat(selection.Rules).ToHashSet();
        bool MayShow(DiagnosticDescriptor rule)
        {
            var lowest = named.Contains(rule.Id) ? DiagnosticSeverity.Hidden : selection.Severity;
            return IsAboutSettings(rule)
                || compilation.SyntaxTrees.Any(tree => HighestSeverity(rule, compilation, options, tree) >= lowest);
        }

        var rules = Suite.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics);
        return [.. rules.Where(rule => selection.Includes(rule.Id) && MayShow(rule)).Select(rule => rule.Id)];
    }

    /// <summary>Its findings lie in no C# file, so no file's configuration speaks for them.</summary>
    private static bool IsAboutSettings(DiagnosticDescriptor rule) =>
        rule.Id.StartsWith("ARG9", StringComparison.Ordinal);

    /// <summary>Null where the rule is off.</summary>
    private static DiagnosticSeverity? HighestSeverity(
        DiagnosticDescriptor rule,
        Compilation compilation,
        AnalyzerOptions options,
        SyntaxTree tree)
    {
        var configured = rule.IsEnabledByDefault
            ? RuleSeverity.ByIdOrInBulk(rule.Id, rule.Category, compilation, options, tree, CancellationToken.None)
            : RuleSeverity.Of(rule.Id, compilation, tree, CancellationToken.None);
        return configured switch
        {
            ReportDiagnostic.Suppress => null,
            ReportDiagnostic.Hidden => DiagnosticSeverity.Hidden,
            ReportDiagnostic.Info => DiagnosticSeverity.Info,
            ReportDiagnostic.Default when !rule.IsEnabledByDefault => null,
            ReportDiagnostic.Default when rule.DefaultSeverity < DiagnosticSeverity.Warning => rule.DefaultSeverity,

            // The project may treat warnings as errors.
            _ => DiagnosticSeverity.Error,
        };
    }
}
