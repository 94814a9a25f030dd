namespace ArgNaming.Benchmarks.Parts;

/// <summary>How ArgNaming's cost grows when an input gets ten times as large.</summary>
internal static class ScalingPart
{
    private const int Growth = 10;

    public static async Task RunAsync(Session session)
    {
        var references = session.Subject.Open(Lineup.Nothing).MetadataReferences;
        Table.Start("Ten times the", "Build", "Sizes", "Analyzer time, ms", "Growth", "MB added");
        foreach (var input in Scaling.All)
        {
            async Task<Pass> AnalyzeAsync(Contender contender, int size) =>
                (await Pass.RunAsync(input.Create(size, references), contender)).Detached;

            // Allocations hardly vary, so those of the driver alone are taken once, after a warm-up.
            int[] sizes = [input.Size, input.Size * Growth];
            var idle = await Rounds.RunAsync(sizes, warmUps: 1, count: 1, size => AnalyzeAsync(Lineup.Nothing, size));
            foreach (var build in session.Lineup.Builds)
            {
                var passes = await Rounds.RunAsync(sizes, warmUps: 1, session.Runs, size => AnalyzeAsync(build, size));
                double Time(int size) => passes[size].Median(pass => pass.AnalyzerTime);
                double Memory(int size) => passes[size].Median(pass => pass.Megabytes) - idle[size].Single().Megabytes;
                Table.Row(
                    input.Name,
                    build.Name,
                    string.Join(", ", sizes),
                    string.Join(", ", sizes.Select(size => $"{Time(size):F1}")),
                    passes[sizes[1]].Over(passes[sizes[0]], pass => pass.AnalyzerTime).AsTimes(),
                    string.Join(", ", sizes.Select(size => $"{Memory(size):F1}")));
            }
        }
    }
}
