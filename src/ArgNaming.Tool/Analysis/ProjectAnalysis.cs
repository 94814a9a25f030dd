using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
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
    /// <summary>The compiler's errors, whether or not it had to compile.</summary>
    public List<Diagnostic> CompilerErrors { get; init; } = [];

    public static async Task<ProjectAnalysis> RunAsync(Project project, Selection selection, Terminal terminal)
    {
        var cancellation = terminal.Cancellation;
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        var files = project.AnalyzerOptions.AdditionalFiles.Select(Unapplied).ToImmutableArray();
        var options = new AnalyzerOptions(files, project.AnalyzerOptions.AnalyzerConfigOptionsProvider);
        var entries = files.SelectMany(file => SuppressionFile.For(file, cancellation)?.Entries ?? []).ToHashSet();
        var rules = RulesToRun.In(compilation, options, selection, entries);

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
            var isListed = entry is not null && entries.Contains(entry);
            return new ProjectFinding(diagnostic, project) { Entry = entry, IsSuppressed = isListed };
        }

        var fromGenerators = await GetSourceGeneratorDiagnosticsAsync(project, cancellation);
        var compilerErrors = fromGenerators.Concat(diagnostics).Where(MayHideFindings).ToList();
        var errors = selection.MustCompile ? compilerErrors : [];
        return new ProjectAnalysis(
            project,
            compilation,
            rules,
            [.. diagnostics.Where(one => rules.Contains(one.Id) && !one.IsSuppressed).Select(ToFinding)],
            [.. errors.Concat(crashes).Select(error => Describe(error, project, terminal))])
        {
            CompilerErrors = compilerErrors,
        };
    }

    /// <summary>Throws <see cref="UnusableInputException"/> if the edited project has errors.</summary>
    public void RefuseErrors(string cause, Terminal terminal)
    {
        if (CompilerErrors.Count > 0)
        {
            var errors = CompilerErrors.Select(error => Describe(error, Project, terminal));
            throw UnusableInputException.Listing(path: "", $"nothing was written, since {cause}", errors);
        }
    }

    /// <summary>
    /// A warning that is treated as an error leaves every call bound. A generator that crashes is only a warning, but
    /// Razor's would take all pages with it.
    /// </summary>
    private static bool MayHideFindings(Diagnostic diagnostic) =>
        diagnostic is { DefaultSeverity: DiagnosticSeverity.Error, Severity: DiagnosticSeverity.Error }
            or { Id: "CS8784" or "CS8785" }
        && !IsInAssemblyInfo(diagnostic);

    /// <summary>The SDK writes it from properties that packages such as MinVer set only in a real build.</summary>
    private static bool IsInAssemblyInfo(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.FilePath.EndsWith(".AssemblyInfo.cs", StringComparison.Ordinal) == true;

    /// <summary>The public way to these is to run every generator again. The tool carries its own Roslyn.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern ValueTask<ImmutableArray<Diagnostic>> GetSourceGeneratorDiagnosticsAsync(
        Project project,
        CancellationToken cancellationToken);

    private static AdditionalText Unapplied(AdditionalText file) =>
        SuppressionFile.HasName(file.Path) ? new UnappliedFile(file) : file;

    private static bool IsNeeded(DiagnosticAnalyzer analyzer, HashSet<string> rules) =>
        analyzer is DiagnosticSuppressor || analyzer.SupportedDiagnostics.Any(rule => rules.Contains(rule.Id));

    private static string Describe(Diagnostic error, Project project, Terminal terminal)
    {
        var origin = new ProjectFinding(error, project).ToReported().From(terminal).Origin;
        return $"{origin}: error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
    }
}
