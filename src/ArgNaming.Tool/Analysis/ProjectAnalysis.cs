using System.Collections.Concurrent;
using System.Globalization;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Suppressions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ArgNaming.Tool.Analysis;

/// <summary>What the analyzers found in one target framework of one project.</summary>
/// <param name="Project">The project.</param>
/// <param name="Compilation">Its code, with what the generators wrote.</param>
/// <param name="Rules">The selected rules that are on somewhere in it. All their findings are here.</param>
/// <param name="Findings">Of any severity, suppressed or not.</param>
/// <param name="Errors">The compiler's errors if it had to compile, and any analyzer's crash.</param>
internal sealed record ProjectAnalysis(
    Project Project,
    Compilation Compilation,
    HashSet<string> Rules,
    List<ProjectFinding> Findings,
    List<string> Errors)
{
    public static async Task<ProjectAnalysis> RunAsync(Project project, Selection selection, Terminal terminal)
    {
        var cancellation = terminal.Cancellation;
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        var files = project.AnalyzerOptions.AdditionalFiles.Select(Unapplied).ToImmutableArray();
        var options = project.AnalyzerOptions.WithAdditionalFiles(files);
        var entries = files.SelectMany(file => SuppressionFile.For(file, cancellation)?.Entries ?? []).ToHashSet();
        var rules = RulesToRun(compilation, options, selection, entries);

        var crashes = new ConcurrentQueue<Diagnostic>();
        var run = compilation.WithAnalyzers(
            [.. Suite.Analyzers.Where(analyzer => IsNeeded(analyzer, rules))],
            new CompilationWithAnalyzersOptions(
                options,
                onAnalyzerException: (_, _, crash) => crashes.Enqueue(crash),
                concurrentAnalysis: true,
                logAnalyzerExecutionTime: false));
        var diagnostics = await run.GetAllDiagnosticsAsync(cancellation);

        ProjectFinding ToFinding(Diagnostic diagnostic)
        {
            var entry = SuppressionEntry.For(diagnostic, cancellation);
            return new(diagnostic, project) { Entry = entry, IsSuppressed = entry is not null && entries.Contains(entry) };
        }

        // A warning that is treated as an error leaves every call bound.
        var errors = diagnostics.Where(one => selection.MustCompile && one.DefaultSeverity == DiagnosticSeverity.Error);
        return new ProjectAnalysis(
            project,
            compilation,
            rules,
            [.. diagnostics.Where(one => rules.Contains(one.Id) && !one.IsSuppressed).Select(ToFinding)],
            [.. errors.Concat(crashes).Select(error => Describe(error, project, terminal))]);
    }

    private static AdditionalText Unapplied(AdditionalText file) =>
        SuppressionFile.HasName(file.Path) ? new UnappliedFile(file) : file;

    private static bool IsNeeded(DiagnosticAnalyzer analyzer, HashSet<string> rules) =>
        analyzer is DiagnosticSuppressor || analyzer.SupportedDiagnostics.Any(rule => rules.Contains(rule.Id));

    /// <summary>As in a build, a rule that is too mild to be shown is skipped, unless it is named or has entries.</summary>
    private static HashSet<string> RulesToRun(
        Compilation compilation,
        AnalyzerOptions options,
        Selection selection,
        HashSet<string> entries)
    {
        var named = entries.Select(SuppressionEntry.RuleOf).Concat(selection.Rules).ToHashSet();
        bool IsWanted(DiagnosticDescriptor rule)
        {
            var lowest = named.Contains(rule.Id) ? DiagnosticSeverity.Hidden : selection.Severity;
            return selection.Includes(rule.Id)
                && compilation.SyntaxTrees.Any(tree => SeverityOf(rule, compilation, options, tree) >= lowest);
        }

        return [.. Suite.Analyzers.SelectMany(one => one.SupportedDiagnostics).Where(IsWanted).Select(rule => rule.Id)];
    }

    /// <summary>The most that a rule can give in a file. Null where it is off.</summary>
    private static DiagnosticSeverity? SeverityOf(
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

    private static string Describe(Diagnostic error, Project project, Terminal terminal)
    {
        var origin = new ProjectFinding(error, project).ToReported().From(terminal).Origin;
        return $"{origin}: error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
    }
}
