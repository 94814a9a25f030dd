using System.Collections.Concurrent;
using System.Diagnostics;

namespace ArgNaming.PackageTests.Support;

/// <summary>Runs the tests' commands cheaply: most of a small build's time goes into starting MSBuild.</summary>
internal static class Processes
{
    /// <summary>An MSBuild server builds one thing at a time, so a command has one to itself while it runs.</summary>
    private static readonly ConcurrentStack<string> IdleServers = new();

    public static async Task<Outcome> RunAsync(ProcessStartInfo command)
    {
        var server = IdleServers.TryPop(out var idle) ? idle : Guid.NewGuid().ToString();
        UseServer(command.Environment, server);
        try
        {
            return await Shell.RunAsync(ForShortLife(command));
        }
        finally
        {
            IdleServers.Push(server);
        }
    }

    /// <summary>A process that ends within seconds gains nothing from profiling or from compiling code twice.</summary>
    public static ProcessStartInfo ForShortLife(ProcessStartInfo command)
    {
        // The runtime reads these numbers as hexadecimal.
        command.Environment["DOTNET_TieredPGO"] = "0";
        command.Environment["DOTNET_TC_CallCountingDelayMs"] = "2000";
        command.Environment["DOTNET_GCgen0size"] = "4000000";
        command.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        command.Environment["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0";
        command.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        command.Environment["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true";

        // Every package is ours, or comes from this machine's cache and was verified on its way there.
        command.Environment["DOTNET_NUGET_SIGNATURE_VERIFICATION"] = "false";
        return command;
    }

    /// <summary>The salt keeps the server apart from the developer's own. It ends by itself once it is idle.</summary>
    private static void UseServer(IDictionary<string, string?> environment, string salt)
    {
        environment.Remove("MSBUILDDISABLENODEREUSE");
        environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "1";
        environment["MSBUILDNODEHANDSHAKESALT"] = salt;
        environment["MSBUILDNODECONNECTIONTIMEOUT"] = "60000";
    }
}
