using System.ComponentModel;
using System.Diagnostics;

namespace ArgNaming.Tool.Loading;

/// <summary>Has the .NET SDK make what a load needs. It leaves no build server running.</summary>
internal static class Restore
{
    private static readonly string[] Quiet =
        ["--disable-build-servers", "-v:q", "-tl:off", "-nologo", "-clp:ErrorsOnly"];

    /// <summary>Throws with the cause if it fails.</summary>
    public static async Task RunAsync(string file, IReadOnlyDictionary<string, string> properties, Terminal terminal)
    {
        if (await DotnetAsync("restore", file, properties.Select(Argument), terminal) is { } failure)
        {
            throw UnusableInputException.Listing(terminal.Relative(file), "the restore failed", failure);
        }
    }

    /// <summary>
    /// For a project whose targets run a program that another project builds. A failure is left for the load to
    /// judge, since code with errors loads. The SDK notes that analyzers were off, and the next build runs them.
    /// </summary>
    public static Task BuildAsync(string file, IReadOnlyDictionary<string, string> properties, Terminal terminal) =>
        DotnetAsync("build", file, ["--no-restore", "-p:RunAnalyzers=false", .. properties.Select(Argument)], terminal);

    /// <summary>Null if it succeeds, or else what it printed.</summary>
    private static async Task<string[]?> DotnetAsync(
        string verb,
        string file,
        IEnumerable<string> more,
        Terminal terminal)
    {
        using var process = Start(new ProcessStartInfo("dotnet", [verb, file, .. Quiet, .. more])
        {
            // global.json is looked for from here.
            WorkingDirectory = Path.GetDirectoryName(file),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        using var stop = terminal.Cancellation.Register(() => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var texts = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        terminal.Cancellation.ThrowIfCancellationRequested();
        var lines = string.Join('\n', texts).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return process.ExitCode == 0 ? null : lines;
    }

    private static string Argument(KeyValuePair<string, string> property) =>
        $"-p:{property.Key}={property.Value.Replace(",", "%2C").Replace(";", "%3B")}";

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new UnusableInputException(path: "", "cannot start 'dotnet'; put the .NET SDK on PATH", error);
        }
    }
}
