using System.Diagnostics;

namespace ArgNaming.Benchmarks.Parts;

/// <summary>The time to list the fixes for a seeded rename, after a keystroke and the analysis of its file.</summary>
internal static class LightBulbPart
{
    private const int SitesPerRule = 5;

    public static async Task RunAsync(Session session)
    {
        Table.Start("Light bulb", "Rule", "Sites", "With a fix", "Median site, ms", "Slowest site, ms");
        foreach (var build in session.Lineup.Builds)
        {
            foreach (var seed in SeededRename.All)
            {
                var contender = build with { Baseline = seed.Baseline };
                var sites = await SeedAsync(session.Subject.Open(contender), contender, seed);
                var listings = await Rounds.RunAsync(
                    sites, warmUps: 1, session.Runs, site => ListAsync(site, contender, seed.Id));
                var times = listings.Select(samples => samples.Median(listing => listing.Elapsed)).ToList();
                Table.Row(
                    build.Name,
                    seed.Id,
                    $"{sites.Count}",
                    $"{listings.Count(samples => samples.First().Actions > 0)}",
                    times is [] ? "" : $"{Estimate.Of(times).Median:F1}",
                    times is [] ? "" : $"{times.Max():F1}");
            }
        }
    }

    /// <summary>Files with one finding each, picked by a fixed seed.</summary>
    private static async Task<List<Document>> SeedAsync(Project project, Contender contender, SeededRename seed)
    {
        var documents = project.Documents.OrderBy(document => document.Name, StringComparer.Ordinal).ToArray();
        new Random(Seed: 1).Shuffle(documents);
        var sites = new List<Document>();
        foreach (var document in documents.TakeWhile(_ => sites.Count < SitesPerRule))
        {
            if (await seed.ApplyAsync(document) is { } site && await FindAsync(site, contender, seed.Id) is not null)
            {
                sites.Add(site);
            }
        }

        return sites;
    }

    private static async Task<Diagnostic?> FindAsync(Document document, Contender contender, string id) =>
        (await Pass.RunAsync(document, contender)).Findings.FirstOrDefault(finding => finding.Id == id);

    private static async Task<(int Actions, double Elapsed)> ListAsync(Document site, Contender contender, string id)
    {
        var document = await Pass.AfterKeystrokeAsync(site);
        var finding = (await FindAsync(document, contender, id))!;
        var (actions, clock) = (0, Stopwatch.StartNew());
        foreach (var fix in contender.FixesFor(id))
        {
            actions += (await FixAll.ListAsync(fix, document, finding)).Count;
        }

        return (actions, clock.Elapsed.TotalMilliseconds);
    }
}
