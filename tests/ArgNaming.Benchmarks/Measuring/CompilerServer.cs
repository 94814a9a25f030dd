using System.Diagnostics;
using System.Globalization;

namespace ArgNaming.Benchmarks.Measuring;

/// <summary>One compilation by the SDK's compiler.</summary>
/// <param name="CpuTime">Milliseconds of CPU in the server, on all of its threads.</param>
/// <param name="AnalyzerTime">Milliseconds in the contender's callbacks, by the compiler's own clock.</param>
/// <param name="Methods">The methods that the server has compiled just in time, without recompilations.</param>
internal sealed record Build(double CpuTime, double AnalyzerTime, int Methods = 0);

/// <summary>The SDK's compiler as <c>dotnet build</c> runs it: in a server, with the SDK's own analyzers.</summary>
internal sealed class CompilerServer : IDisposable
{
    private readonly string _pipe = $"argnaming-{Guid.NewGuid():N}";
    private readonly Subject _subject;
    private readonly Process _process;

    public CompilerServer(Subject subject)
    {
        _subject = subject;
        var server = Path.Combine(Path.GetDirectoryName(subject.Command.Compiler)!, "VBCSCompiler.dll");
        var start = Shell.Command("dotnet", subject.Folder, "exec", server, $"-pipename:{_pipe}");
        start.Environment["DOTNET_JitDisasmSummary"] = "1";
        start.Environment["DOTNET_JitStdOutFile"] = JitLog;
        _process = Process.Start(start)!;
    }

    /// <summary>Where the compiler puts its pipes, whatever the temporary folder is.</summary>
    private static string PipeFolder => OperatingSystem.IsWindows() ? @"\\.\pipe\" : "/tmp";

    private string JitLog => Path.Combine(_subject.Folder, _pipe + ".log");

    public async Task<Build> CompileAsync(Contender contender)
    {
        var responseFile = Path.Combine(_subject.FolderOf(contender), "build.rsp");
        var arguments = _subject.Arguments(contender).Where(argument => argument != "/noconfig");

        // On several threads, an analyzer's time would include waiting for a core.
        await File.WriteAllLinesAsync(responseFile, [.. arguments, "/parallel-", "/reportanalyzer"]);
        await ListeningAsync();
        var before = CpuTime();
        var output = await ClientAsync("/noconfig", "@" + responseFile);
        return new Build(CpuTime() - before, AnalyzerTime(output.Split('\n'), contender));
    }

    /// <summary>Ends the server, which completes its log, and counts the methods in that.</summary>
    public async Task<int> StopAsync()
    {
        var server = _process.StartInfo.ArgumentList;
        (await Shell.DotnetAsync(_subject.Folder, [.. server, "-shutdown"])).Succeeded();
        await _process.WaitForExitAsync();

        // Lines read `7: JIT compiled Type:Method() [Tier0, …]`. How many are optimised later depends on timing.
        return File.ReadLines(JitLog)
            .Where(line => !line.Contains("Tier1", StringComparison.Ordinal))
            .DistinctBy(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).ElementAtOrDefault(index: 3))
            .Count();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    /// <summary>Adds up rows such as <c>0.132  4  ArgNaming.Analyzers, Version=0.1.0.0</c>.</summary>
    private static double AnalyzerTime(string[] report, Contender contender)
    {
        var names = contender.Paths.Select(path => Path.GetFileNameWithoutExtension(path) + ",").ToList();
        var seconds = report
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(cells => cells.Length > 2 && names.Contains(cells[2]))
            .Select(cells => double.Parse(cells[0].TrimStart('<').Replace(',', '.'), CultureInfo.InvariantCulture))
            .ToList();

        // An analyzer that does not load costs nothing, which would pass for a good result.
        return names.Count > 0 && seconds.Count == 0
            ? throw new InvalidOperationException($"{contender.Name} did not run:\n{string.Join('\n', report)}")
            : seconds.Sum() * 1000;
    }

    /// <summary>A client that finds no server starts its own, whose time would not be counted.</summary>
    private async Task ListeningAsync()
    {
        while (!Directory.EnumerateFiles(PipeFolder, _pipe).Any())
        {
            if (_process.HasExited)
            {
                throw new InvalidOperationException($"The compiler server ended with code {_process.ExitCode}.");
            }

            await Task.Delay(TimeSpan.FromMilliseconds(50));
        }
    }

    private async Task<string> ClientAsync(params string[] arguments)
    {
        var (compiler, folder, _, _) = _subject.Command;
        return (await Shell.DotnetAsync(folder, ["exec", compiler, $"/shared:{_pipe}", .. arguments])).Succeeded();
    }

    private double CpuTime()
    {
        _process.Refresh();
        return _process.TotalProcessorTime.TotalMilliseconds;
    }
}
