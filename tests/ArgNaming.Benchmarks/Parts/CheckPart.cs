using System.Text.RegularExpressions;

namespace ArgNaming.Benchmarks.Parts;

/// <summary>The time that a user waits for <c>argnaming check</c>, on code that is already restored.</summary>
internal static partial class CheckPart
{
    /// <summary>Roslynator runs our DLL and none of the project's own analyzers, which is its fastest.</summary>
    public static async Task BesideRoslynatorAsync(Session session)
    {
        var (tool, roslynator) = (await Programs.ToolAsync(), await Programs.PeerAsync("roslynator"));
        var analyzers = Path.Combine(Path.GetDirectoryName(tool)!, "ArgNaming.Analyzers.dll");
        string[] same =
            ["--analyzer-assemblies", analyzers, "--ignore-analyzer-references", "--severity-level", "warning"];
        var subjects = session.Solution is { } given
            ? [(Path.GetFileName(given), Path.GetFullPath(given))]
            : await GenerateAsync(session, (Projects: 1, TypesEach: 100), (Projects: 10, TypesEach: 20));

        Table.Start("Checking", "Program", "Findings", "Time, s", "Over Roslynator", "CPU, s", "Over it", "Peak MB");
        foreach (var (name, file) in subjects)
        {
            var runs = await Rounds.RunAsync([tool, roslynator], warmUps: 1, session.Runs, program =>
                TimeAsync(program, file, program == tool ? ["check", file] : ["analyze", file, .. same]));
            foreach (var samples in runs)
            {
                Table.Row(
                    name,
                    Path.GetFileName(samples.Key),
                    $"{Findings(samples.First())}",
                    $"{samples.Median(run => run.Seconds):F1}",
                    samples.Over(runs[roslynator], run => run.Seconds).AsShare(),
                    $"{samples.Median(run => run.CpuSeconds):F1}",
                    samples.Over(runs[roslynator], run => run.CpuSeconds).AsShare(),
                    $"{samples.Median(run => run.Megabytes):F0}");
            }
        }
    }

    public static async Task ScalingAsync(Session session)
    {
        var tool = await Programs.ToolAsync();
        var subjects = await GenerateAsync(session, (Projects: 10, TypesEach: 5), (Projects: 100, TypesEach: 5));
        var runs = await Rounds.RunAsync(subjects, warmUps: 0, session.Runs, subject =>
            TimeAsync(tool, subject.File, ["check", subject.File]));

        Table.Start("Checking", "Findings", "Time, s", "Growth", "CPU, s", "Growth", "Peak MB", "Growth");
        foreach (var samples in runs)
        {
            Table.Row(
                samples.Key.Name,
                $"{Findings(samples.First())}",
                $"{samples.Median(run => run.Seconds):F1}",
                samples.Over(runs[subjects[0]], run => run.Seconds).AsTimes(),
                $"{samples.Median(run => run.CpuSeconds):F1}",
                samples.Over(runs[subjects[0]], run => run.CpuSeconds).AsTimes(),
                $"{samples.Median(run => run.Megabytes):F0}",
                samples.Over(runs[subjects[0]], run => run.Megabytes).AsTimes());
        }
    }

    public static async Task<(string Name, string File)[]> GenerateAsync(
        Session session,
        params (int Projects, int TypesEach)[] sizes)
    {
        async Task<(string, string)> WriteAsync(int projects, int typesEach)
        {
            var folder = Path.Combine(session.Subject.Folder, $"check-{projects}-{typesEach}");
            return ($"{projects} x {typesEach} files", await GeneratedSolution.WriteAsync(folder, projects, typesEach));
        }

        return await Task.WhenAll(sizes.Select(size => WriteAsync(size.Projects, size.TypesEach)));
    }

    /// <summary>Both exit with 2 if they could not do the work.</summary>
    private static async Task<ProgramRun> TimeAsync(string program, string file, string[] arguments)
    {
        var run = await Programs.TimeAsync(program, Path.GetDirectoryName(file)!, arguments);
        return run.Outcome.ExitCode is 0 or 1 ? run : throw new InvalidOperationException(run.Outcome.Output);
    }

    /// <summary>Roslynator lists a finding for each target framework.</summary>
    private static int Findings(ProgramRun run) =>
        Finding().Matches(run.Outcome.Output).DistinctBy(one => one.Value).Count();

    [GeneratedRegex(@"\S+\(\d+,\d+\): \w+ ARG\d+")]
    private static partial Regex Finding();
}
