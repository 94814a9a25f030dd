using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace ArgNaming.Tool;

/// <summary>Turns Ctrl+C, or a CI job's SIGTERM, into cancellation, and ends what the tool has started.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>Long enough to finish writing files. A command that waits for input ends after it.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _signals;

    public Interruption() => _signals =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
    ];

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_signals, signal => signal.Dispose());
        if (_source.IsCancellationRequested)
        {
            EndChildren();
        }
    }

    /// <summary>
    /// Roslyn's build host goes on with a project after its caller has gone, and Roslyn does not tell its ID. Linux
    /// lists it. Elsewhere it gets Ctrl+C from the terminal, as every process of the job does.
    /// </summary>
    private static void EndChildren()
    {
        foreach (var process in OperatingSystem.IsLinux() ? Process.GetProcesses() : [])
        {
            try
            {
                // "ID (name) state parent ...", where the name may hold anything.
                var status = File.ReadAllText($"/proc/{process.Id}/stat");
                var parent = status[status.LastIndexOf(')')..].Split(' ')[2];
                if (parent == Environment.ProcessId.ToString(CultureInfo.InvariantCulture))
                {
                    process.Kill(entireProcessTree: true);
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or Win32Exception)
            {
                // It has ended meanwhile, or is another user's.
            }
        }
    }

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = true;
        _ = _source.CancelAsync();
        EndChildren();
        _ = Task.Delay(Grace).ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
    }
}
