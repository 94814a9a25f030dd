namespace ArgNaming.Benchmarks.Parts;

/// <summary><c>argnaming upgrade</c> beside <c>argnaming check</c>, where every project uses the package.</summary>
internal static class UpgradePart
{
    private const string Old = "public class Prices { public static int Round(int amount, int step = 1) => amount; }";
    private const string New = "public class Prices { public static int Round(int cents, int step = 5) => cents; }";

    private static readonly string[] Commands = ["check", "upgrade Prices@2.0.0"];

    public static async Task RunAsync(Session session)
    {
        var tool = await Programs.ToolAsync();
        Table.Start("Solution", "Command", "Time, s", "Over check", "CPU, s", "Over check", "Peak MB");
        foreach (var (projects, typesEach) in new[] { (1, 100), (10, 20) })
        {
            var folder = Path.Combine(session.Subject.Folder, $"upgrade-{projects}");
            var file = await GenerateAsync(folder, projects, typesEach);
            var runs = await Rounds.RunAsync(Commands, warmUps: 1, session.Runs, async command =>
            {
                // Both have findings here.
                var run = await Programs.TimeAsync(tool, folder, [.. command.Split(' '), file]);
                return run.Outcome.ExitCode == 1 ? run : throw new InvalidOperationException(run.Outcome.Output);
            });
            foreach (var samples in runs)
            {
                Table.Row(
                    $"{projects} x {typesEach} files",
                    samples.Key,
                    $"{samples.Median(run => run.Seconds):F1}",
                    samples.Over(runs["check"], run => run.Seconds).AsTimes(),
                    $"{samples.Median(run => run.CpuSeconds):F1}",
                    samples.Over(runs["check"], run => run.CpuSeconds).AsTimes(),
                    $"{samples.Median(run => run.Megabytes):F0}");
            }
        }
    }

    /// <summary>Each project gets one call that the new version breaks, and one that it changes.</summary>
    private static async Task<string> GenerateAsync(string folder, int projects, int typesEach)
    {
        LocalPackage.Write(Path.Combine(folder, "feed"), "Prices", "1.0.0", Old);
        LocalPackage.Write(Path.Combine(folder, "feed"), "Prices", "2.0.0", New);
        await File.WriteAllTextAsync(Path.Combine(folder, "nuget.config"), """
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><clear /><add key="feed" value="feed" /></packageSources>
              <packageSourceMapping><clear /></packageSourceMapping>
            </configuration>
            """);
        await File.WriteAllTextAsync(
            Path.Combine(folder, "Directory.Build.props"),
            """<Project><ItemGroup><PackageReference Include="Prices" Version="1.0.0" /></ItemGroup></Project>""");
        foreach (var number in Enumerable.Range(start: 0, projects))
        {
            var sources = Directory.CreateDirectory(Path.Combine(folder, $"Part{number}")).FullName;
            await File.WriteAllTextAsync(
                Path.Combine(sources, "Bill.cs"),
                "class Bill { int Total(int net) => Prices.Round(amount: net, step: 10) + Prices.Round(net); }");
        }

        return await GeneratedSolution.WriteAsync(folder, projects, typesEach);
    }
}
