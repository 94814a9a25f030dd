namespace ArgNaming.Benchmarks.Parts;

/// <summary>What the analyzers add to a build.</summary>
internal static class CompilerPart
{
    /// <summary>The server goes on optimising its own code for several builds.</summary>
    private const int WarmUps = 3;

    /// <summary>A new compiler process for each build, as on a CI machine.</summary>
    public static async Task ColdAsync(Session session)
    {
        var builds = await Rounds.RunAsync(Loadable(session), warmUps: 0, session.Runs, async contender =>
        {
            using var server = new CompilerServer(session.Subject);
            var build = await server.CompileAsync(contender);
            return build with { Methods = await server.StopAsync() };
        });

        var yardstick = session.Lineup.Yardstick(Lineup.Meziantou);
        var usual = builds[Lineup.Nothing].Median(build => build.Methods);
        Table.Start(["Cold build", .. Columns(yardstick), "Methods compiled"]);
        foreach (var samples in builds)
        {
            Table.Row([.. Cells(samples, builds, yardstick), $"{samples.Median(build => build.Methods) - usual:F0}"]);
        }
    }

    /// <summary>One server for all builds, as on a developer's machine.</summary>
    public static async Task WarmAsync(Session session)
    {
        using var server = new CompilerServer(session.Subject);
        var builds = await Rounds.RunAsync(Loadable(session), WarmUps, session.Runs, server.CompileAsync);
        await server.StopAsync();

        var yardstick = session.Lineup.Yardstick(Lineup.Meziantou);
        Table.Start(["Warm build", .. Columns(yardstick)]);
        foreach (var samples in builds)
        {
            Table.Row(Cells(samples, builds, yardstick));
        }
    }

    private static ImmutableArray<Contender> Loadable(Session session) =>
        session.Lineup.All.RemoveAll(contender => contender.IsFloor);

    private static string[] Columns(Contender yardstick) =>
        ["Analyzer time, ms", $"Over {yardstick.Name}", "Of the run's CPU", "CPU, ms", "CPU added"];

    private static string[] Cells(
        IGrouping<Contender, Build> samples, ILookup<Contender, Build> builds, Contender yardstick) =>
    [
        samples.Key.Name,
        $"{samples.Median(build => build.AnalyzerTime):F0}",
        samples.Over(builds[yardstick], build => build.AnalyzerTime).AsTimes(),
        Estimate.Of(samples.Select(build => build.AnalyzerTime / build.CpuTime)).AsFineShare(),
        $"{samples.Median(build => build.CpuTime):F0}",
        samples.Over(builds[Lineup.Nothing], build => build.CpuTime).AsAdded(),
    ];
}
