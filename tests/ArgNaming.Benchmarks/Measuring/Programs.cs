using System.Diagnostics;
using System.Text.Json.Nodes;

namespace ArgNaming.Benchmarks.Measuring;

/// <summary>One run of a program, from its start to its end.</summary>
/// <param name="Seconds">By the clock.</param>
/// <param name="Megabytes">The peak working set of its own process, without those that it starts.</param>
/// <param name="Outcome">Its exit code and all that it printed.</param>
internal sealed record ProgramRun(double Seconds, double Megabytes, Outcome Outcome)
{
    /// <summary>With the processes that it starts. Other work on the machine hardly moves it. Linux only.</summary>
    public double CpuSeconds { get; init; }
}

/// <summary>Finds and times command-line programs.</summary>
internal static class Programs
{
    private static readonly Lazy<Task<string>> Tool = new(BuildToolAsync);

    /// <summary>The path of a Release build of <c>argnaming</c>.</summary>
    public static Task<string> ToolAsync() => Tool.Value;

    /// <summary>
    /// The path of a command in the benchmark's tool manifest, installed on first use. Starting it through
    /// <c>dotnet tool run</c> would add the SDK's own start to its time.
    /// </summary>
    public static async Task<string> PeerAsync(string command)
    {
        var manifest = JsonNode.Parse(Repository.Read("tests/ArgNaming.Benchmarks/.config/dotnet-tools.json"))!;
        var (id, tool) = manifest["tools"]!.AsObject().Single(tool => $"{tool.Value!["commands"]![0]}" == command);
        var version = $"{tool!["version"]}";
        var folder = Repository.PathOf($"artifacts/tools/{command}-{version}");
        if (!File.Exists(Executable(folder, command)))
        {
            string[] install = ["tool", "install", id, "--version", version, "--tool-path", folder];
            (await Shell.DotnetAsync(Repository.Root, [.. install, "--allow-roll-forward"])).Succeeded();
        }

        return Executable(folder, command);
    }

    public static async Task<ProgramRun> TimeAsync(string program, string folder, params string[] arguments)
    {
        var (clock, cpuBefore) = (Stopwatch.StartNew(), CpuSecondsOfChildren());
        using var process = Process.Start(Shell.Command(program, folder, arguments))!;
        var texts = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(milliseconds: 100))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        var outcome = new Outcome(process.ExitCode, string.Concat(await texts));
        return new ProgramRun(seconds, peak / 1e6, outcome) { CpuSeconds = CpuSecondsOfChildren() - cpuBefore };
    }

    /// <summary>The fields cutime and cstime of proc_pid_stat(5), which count hundredths of a second.</summary>
    private static double CpuSecondsOfChildren() => OperatingSystem.IsLinux()
        ? File.ReadAllText("/proc/self/stat").Split(") ")[^1].Split(' ')[13..15].Sum(long.Parse) / 100.0
        : double.NaN;

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private static async Task<string> BuildToolAsync()
    {
        string[] build = ["build", "src/ArgNaming.Tool", "-c", "Release", "-p:RunAnalyzers=false"];
        (await Shell.DotnetAsync(Repository.Root, build)).Succeeded();
        return Executable(Repository.PathOf("artifacts/bin/ArgNaming.Tool/release"), "ArgNaming.Tool");
    }

    private static string Executable(string folder, string name) =>
        Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name);
}
