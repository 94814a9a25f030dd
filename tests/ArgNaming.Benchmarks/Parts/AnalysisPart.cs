namespace ArgNaming.Benchmarks.Parts;

/// <summary>The analyzers in a process that has run them before, as in an editor.</summary>
internal static class AnalysisPart
{
    public static async Task WholeProjectAsync(Session session)
    {
        var passes = await MeasureAsync(session, Pass.RunAsync);
        Print("Warm", passes, session.Lineup);

        var builds = session.Lineup.Builds;
        double Time(Contender build, string analyzer) =>
            passes[build].Median(pass => pass.TimeByAnalyzer[analyzer].Sum());
        var analyzers = builds
            .SelectMany(build => passes[build].First().TimeByAnalyzer)
            .Select(times => times.Key)
            .Distinct()
            .OrderByDescending(analyzer => Time(Lineup.Ours, analyzer));
        Table.Start(["Analyzer time, ms", .. builds.Select(build => build.Name)]);
        foreach (var analyzer in analyzers)
        {
            Table.Row([analyzer, .. builds.Select(build => $"{Time(build, analyzer):F1}")]);
        }
    }

    public static async Task AfterEditAsync(Session session)
    {
        static Document Largest(Project project) =>
            project.Documents.MaxBy(document => new FileInfo(document.FilePath!).Length)!;

        var passes = await MeasureAsync(session, async (project, contender) =>
            await Pass.RunAsync(await Pass.AfterKeystrokeAsync(Largest(project)), contender));
        Print($"After an edit in {Largest(session.Subject.Open(Lineup.Nothing)).Name}", passes, session.Lineup);
    }

    private static Task<ILookup<Contender, Pass>> MeasureAsync(
        Session session, Func<Project, Contender, Task<Pass>> analyze)
    {
        var projects = session.Lineup.All.ToDictionary(contender => contender, session.Subject.Open);
        return Rounds.RunAsync(session.Lineup.All, warmUps: 1, session.Runs, async contender =>
            (await analyze(projects[contender], contender)).Detached);
    }

    private static void Print(string title, ILookup<Contender, Pass> passes, Lineup lineup)
    {
        var (idle, yardstick) = (passes[Lineup.Nothing], lineup.Yardstick(Lineup.Peers));
        string[] times = ["Analyzer time, ms", $"Over {yardstick.Name}", "Of the run's CPU"];
        Table.Start([title, "Findings", .. times, "CPU, ms", "CPU added", "MB added"]);
        foreach (var samples in passes)
        {
            Table.Row(
                samples.Key.Name,
                $"{samples.First().FindingCount}",
                $"{samples.Median(pass => pass.AnalyzerTime):F1}",
                samples.Over(passes[yardstick], pass => pass.AnalyzerTime).AsShare(),
                Estimate.Of(samples.Select(pass => pass.AnalyzerTime / pass.CpuTime)).AsFineShare(),
                $"{samples.Median(pass => pass.CpuTime):F0}",
                samples.Over(idle, pass => pass.CpuTime).AsAdded(),
                $"{samples.Median(pass => pass.Megabytes) - idle.Median(pass => pass.Megabytes):F1}");
        }
    }
}
