using System.Diagnostics;

namespace ArgNaming.Benchmarks.Parts;

/// <summary>The time that a user waits for ARG101's and MA0003's Fix All, once the findings are known.</summary>
internal static class FixAllPart
{
    public static async Task RunAsync(Session session)
    {
        var yardstick = session.Lineup.Yardstick(Lineup.Meziantou);
        var contenders = session.Lineup.Builds.Union([yardstick]).ToList();
        var runs = await Rounds.RunAsync(contenders, warmUps: 1, session.Runs, contender =>
            MeasureAsync(session.Subject.Open(contender), contender));

        Table.Start("Fix All", "Findings", "Time, ms", $"Over {yardstick.Name}", "CPU, ms");
        foreach (var samples in runs)
        {
            Table.Row(
                samples.Key.Name,
                $"{samples.First().Findings}",
                $"{samples.Median(run => run.Elapsed):F0}",
                samples.Over(runs[yardstick], run => run.Elapsed).AsShare(),
                $"{samples.Median(run => run.CpuTime):F0}");
        }
    }

    private static async Task<Run> MeasureAsync(Project project, Contender contender)
    {
        var id = contender.Only?[0] ?? "ARG101";
        var findings = (await Pass.RunAsync(project, contender)).Findings.RemoveAll(finding => finding.Id != id);
        if (await FixAll.PrepareAsync(project, contender.FixesFor(id).First(), findings) is not { } context)
        {
            return new Run(Findings: 0, Elapsed: 0, CpuTime: 0);
        }

        GC.Collect();
        var (clock, cpuBefore) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        await FixAll.ApplyAsync(context);
        var cpu = Environment.CpuUsage.TotalTime - cpuBefore;
        return new Run(findings.Length, clock.Elapsed.TotalMilliseconds, cpu.TotalMilliseconds);
    }

    private sealed record Run(int Findings, double Elapsed, double CpuTime);
}
