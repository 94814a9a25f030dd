using System.ComponentModel;
using System.Diagnostics;

namespace ArgNaming.Tool.Loading;

/// <summary>Runs <c>dotnet restore</c>.</summary>
internal static class Restore
{
    /// <summary>Throws with the cause if it fails.</summary>
    public static async Task RunAsync(string file, IReadOnlyDictionary<string, string> properties, Terminal terminal)
    {
        string[] arguments = ["restore", file, "--disable-build-servers", "-v:q", "-tl:off", "-nologo", "-clp:ErrorsOnly"];
        var start = new ProcessStartInfo("dotnet", [.. arguments, .. properties.Select(Argument)])
        {
            // global.json is looked for from here.
            WorkingDirectory = Path.GetDirectoryName(file),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Start(start);
        using var stop = terminal.Cancellation.Register(() => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var texts = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync(terminal.Cancellation);
        if (process.ExitCode != 0)
        {
            var lines = string.Join('\n', texts).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            throw UnusableInputException.Listing(terminal.Relative(file), "the restore failed", lines);
        }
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
            throw new UnusableInputException("", "cannot start 'dotnet'; install the .NET SDK and put it on PATH", error);
        }
    }
}
