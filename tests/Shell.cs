using System.Diagnostics;

namespace ArgNaming.Testing;

internal sealed record Outcome(int ExitCode, string Output)
{
    /// <summary>The output. Throws it if the command failed.</summary>
    public string Succeeded() => ExitCode == 0 ? Output : throw new InvalidOperationException(Output);
}

/// <summary>Runs programs as a user's terminal would.</summary>
internal static class Shell
{
    public static Task<Outcome> DotnetAsync(string folder, params string[] arguments) =>
        RunAsync("dotnet", folder, arguments);

    public static Task<Outcome> RunAsync(string program, string folder, params string[] arguments) =>
        RunAsync(Command(program, folder, arguments));

    public static async Task<Outcome> RunAsync(ProcessStartInfo command)
    {
        using var process = Process.Start(command)!;
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, await output + await errors);
    }

    public static ProcessStartInfo Command(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test host's own MSBuild settings must not reach the scratch build.
        var ours = start.Environment.Keys.Where(key => key.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase));
        foreach (var name in ours.ToList())
        {
            start.Environment.Remove(name);
        }

        // A build node that lingers would hold the output pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return start;
    }
}
