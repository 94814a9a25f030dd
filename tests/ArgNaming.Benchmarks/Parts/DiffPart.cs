namespace ArgNaming.Benchmarks.Parts;

/// <summary><c>argnaming diff</c> beside ApiCompat, on releases that changed many overloads.</summary>
internal static class DiffPart
{
    private static readonly (string Name, string Old, string New)[] Pairs =
        [("MSTest.TestFramework", "3.11.1", "4.0.1"), ("NUnit", "4.4.0", "4.6.1")];

    public static async Task RunAsync(Session session)
    {
        var (tool, apiCompat) = (await Programs.ToolAsync(), await Programs.PeerAsync("apicompat"));
        var folder = await DownloadAsync(session);
        async Task<ProgramRun> TimeAsync(string program, string old, string @new)
        {
            string[] arguments = program == tool
                ? ["diff", old, @new]
                : ["package", @new, "--baseline-package", old, "--enable-rule-cannot-change-parameter-name"];
            var run = await Programs.TimeAsync(program, folder, arguments);

            // Both exit with 1 for the breaks that these releases have.
            return run.Outcome.ExitCode == 1 ? run : throw new InvalidOperationException(run.Outcome.Output);
        }

        var runs = await Rounds.RunAsync([tool, apiCompat], warmUps: 0, session.Runs, async program =>
        {
            var round = new List<ProgramRun>();
            foreach (var (name, old, @new) in Pairs)
            {
                round.Add(await TimeAsync(program, PackageFile(name, old), PackageFile(name, @new)));
            }

            return round;
        });

        Table.Start(["Comparing", .. Pairs.Select(pair => $"{pair.Name}, s"), "Over ApiCompat", "By CPU time"]);
        foreach (var samples in runs)
        {
            Table.Row(
            [
                Path.GetFileName(samples.Key),
                .. Pairs.Select((_, i) => $"{samples.Median(round => round[i].Seconds):F1}"),
                samples.Over(runs[apiCompat], round => round.Sum(run => run.Seconds)).AsTimes(),
                samples.Over(runs[apiCompat], round => round.Sum(run => run.CpuSeconds)).AsTimes(),
            ]);
        }
    }

    private static string PackageFile(string name, string version) =>
        $"packages/{name}/{version}/{name}.{version}.nupkg".ToLowerInvariant();

    private static async Task<string> DownloadAsync(Session session)
    {
        var folder = Directory.CreateDirectory(Path.Combine(session.Subject.Folder, "diff")).FullName;
        var items = Pairs.Select(pair =>
            $"""<PackageDownload Include="{pair.Name}" Version="[{pair.Old}];[{pair.New}]" />""");
        await File.WriteAllTextAsync(Path.Combine(folder, "Download.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>{string.Concat(items)}</ItemGroup>
            </Project>
            """);
        (await Shell.DotnetAsync(folder, "restore", "--packages", "packages")).Succeeded();
        return folder;
    }
}
