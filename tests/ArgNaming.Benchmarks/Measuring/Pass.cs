using System.Runtime;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Benchmarks.Measuring;

/// <summary>One analysis, on one thread.</summary>
/// <param name="TimeByAnalyzer">Milliseconds in each analyzer's callbacks, by the driver's own clock.</param>
/// <param name="CpuTime">Milliseconds of CPU in all, with the binding that the analyzers force.</param>
/// <param name="Megabytes">What was allocated in all.</param>
/// <param name="Findings">What was reported.</param>
internal sealed record Pass(
    ILookup<string, double> TimeByAnalyzer, double CpuTime, double Megabytes, ImmutableArray<Diagnostic> Findings)
{
    /// <summary>
    /// What a pass may allocate without a collection. The compiler's garbage brings one on, and the driver's clock
    /// charges it to whichever analyzer it interrupts.
    /// </summary>
    private const long Budget = 1L << 30;

    public double AnalyzerTime => TimeByAnalyzer.Sum(times => times.Sum());

    /// <summary>The same without its findings, which keep a whole compilation alive.</summary>
    public Pass Detached => this with { Findings = [] };

    public int FindingCount { get; } = Findings.Length;

    public static async Task<Pass> RunAsync(Project project, Contender contender) =>
        await MeasureAsync(project, contender, analysis => analysis.GetAnalysisResultAsync(CancellationToken.None));

    /// <summary>What an editor does for one open file.</summary>
    public static async Task<Pass> RunAsync(Document document, Contender contender)
    {
        var tree = (await document.GetSyntaxTreeAsync())!;
        return await MeasureAsync(document.Project, contender, analysis => analysis.GetAnalysisResultAsync(
            analysis.Compilation.GetSemanticModel(tree), filterSpan: null, CancellationToken.None));
    }

    public static async Task<Document> AfterKeystrokeAsync(Document document)
    {
        var text = await document.GetTextAsync();
        return document.WithText(text.WithChanges(new TextChange(new TextSpan(text.Length, length: 0), "\n")));
    }

    private static async Task<Pass> MeasureAsync(
        Project project, Contender contender, Func<CompilationWithAnalyzers, Task<AnalysisResult>> analyze)
    {
        var compilation = (await project.GetCompilationAsync())!;
        var options = new CompilationWithAnalyzersOptions(
            project.AnalyzerOptions,
            onAnalyzerException: null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true);
        var analysis = compilation
            .WithOptions(compilation.Options.WithConcurrentBuild(concurrent: false))
            .WithAnalyzers(contender.Analyzers(), options);

        GC.Collect();
        GC.TryStartNoGCRegion(Budget);
        var (bytesBefore, cpuBefore) = (GC.GetTotalAllocatedBytes(precise: true), Environment.CpuUsage.TotalTime);
        var result = await analyze(analysis);
        var cpu = Environment.CpuUsage.TotalTime - cpuBefore;
        var bytes = GC.GetTotalAllocatedBytes(precise: true) - bytesBefore;
        if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
        {
            GC.EndNoGCRegion();
        }
        else
        {
            await Console.Error.WriteLineAsync($"A collection may have added to the time of {contender.Name}.");
        }

        var findings = result.GetAllDiagnostics();
        if (findings.FirstOrDefault(finding => finding.Id == "AD0001") is { } crash)
        {
            throw new InvalidOperationException($"{crash}");
        }

        var times = result.AnalyzerTelemetryInfo.ToLookup(
            entry => entry.Key.GetType().Name, entry => entry.Value.ExecutionTime.TotalMilliseconds);
        return new Pass(times, cpu.TotalMilliseconds, bytes / 1e6, findings);
    }
}
