using System.Diagnostics;

namespace ArgNaming.Benchmarks;

/// <summary>Runs the SDK's compiler as <c>dotnet build</c> does: through its server, with the SDK's analyzers, on all cores.</summary>
internal sealed class Build
{
    private readonly CompilerCommand _command;
    private readonly string _responseFile;

    public Build(Subject subject, Contender contender)
    {
        (_command, _responseFile) = (subject.Command, Path.Combine(subject.Folder, contender.Name + ".rsp"));
        File.WriteAllLines(_responseFile, subject.Arguments(contender).Where(argument => argument != "/noconfig"));
    }

    /// <summary>The milliseconds that the compiler takes.</summary>
    public async Task<double> RunAsync()
    {
        var clock = Stopwatch.StartNew();
        var output = (await Shell.DotnetAsync(_command.Folder, "exec", _command.Compiler, "/shared:argnaming-benchmark", "/keepalive:60", "/noconfig", "@" + _responseFile)).Succeeded();
        var elapsed = clock.Elapsed.TotalMilliseconds;

        // An analyzer that does not load costs nothing, which would pass for a good result.
        return output.Split('\n').FirstOrDefault(line => line.Contains("CS8032", StringComparison.Ordinal) || line.Contains("CS9057", StringComparison.Ordinal)) is { } failure
            ? throw new InvalidOperationException(failure)
            : elapsed;
    }
}
