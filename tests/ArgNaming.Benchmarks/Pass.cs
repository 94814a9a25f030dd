using System.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Benchmarks;

/// <summary>One analysis, on one thread.</summary>
/// <param name="AnalyzerTime">Milliseconds in the analyzers' callbacks, by the driver's own clock.</param>
/// <param name="Elapsed">Milliseconds in all, with the binding that the analyzers force.</param>
/// <param name="Megabytes">What was allocated in all.</param>
/// <param name="Findings">What was reported.</param>
internal sealed record Pass(double AnalyzerTime, double Elapsed, double Megabytes, ImmutableArray<Diagnostic> Findings)
{
    public static async Task<Pass> RunAsync(Project project, Contender contender) =>
        await MeasureAsync((await project.GetCompilationAsync())!, project.AnalyzerOptions, contender, analysis => analysis.GetAnalysisResultAsync(CancellationToken.None));

    /// <summary>What an editor does after a keystroke in <paramref name="document"/>.</summary>
    public static async Task<Pass> AfterEditAsync(Document document, Contender contender)
    {
        var text = await document.GetTextAsync();
        document = document.WithText(text.WithChanges(new TextChange(new TextSpan(text.Length, length: 0), "\n")));
        var tree = (await document.GetSyntaxTreeAsync())!;
        return await MeasureAsync((await document.Project.GetCompilationAsync())!, document.Project.AnalyzerOptions, contender,
            analysis => analysis.GetAnalysisResultAsync(analysis.Compilation.GetSemanticModel(tree), filterSpan: null, CancellationToken.None));
    }

    private static async Task<Pass> MeasureAsync(Compilation compilation, AnalyzerOptions options, Contender contender, Func<CompilationWithAnalyzers, Task<AnalysisResult>> analyze)
    {
        var analysis = compilation.WithOptions(compilation.Options.WithConcurrentBuild(concurrent: false)).WithAnalyzers(
            contender.Analyzers, new CompilationWithAnalyzersOptions(options, onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: true));

        GC.Collect();
        var (allocated, clock) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.StartNew());
        var result = await analyze(analysis);
        var (elapsed, bytes) = (clock.Elapsed, GC.GetTotalAllocatedBytes(precise: true) - allocated);
        var findings = result.GetAllDiagnostics();
        return findings.FirstOrDefault(finding => finding.Id == "AD0001") is { } crash
            ? throw new InvalidOperationException($"{crash}")
            : new Pass(result.AnalyzerTelemetryInfo.Values.Sum(telemetry => telemetry.ExecutionTime.TotalMilliseconds), elapsed.TotalMilliseconds, bytes / 1e6, findings);
    }
}
