using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool.Fixing;

/// <summary>What one fix makes of a finding.</summary>
internal sealed record Proposal(Fix Fix, FixSite Site, FixResult Result)
{
    public bool IsTakenBy(Choice? choice) =>
        Result is Offer offer && offer.Key == choice?.Key && choice.Accepts(offer.Risk);
}

/// <summary>A finding as a person sees it, with every target's copy as the fixes take it.</summary>
internal sealed record Finding(ReportedFinding Shown, List<Reported> Copies)
{
    public string Rule => Shown.Rule.Id;

    /// <summary>Sorted by place. Each is tied to <paramref name="solution"/>, in which its file is unchanged.</summary>
    public static async Task<List<Finding>> MergeAsync(
        IEnumerable<ProjectFinding> findings, Solution solution, CancellationToken cancellation)
    {
        var all = findings.Select(finding => (Shown: finding.ToReported(), Source: finding)).ToList();
        var sources = all.ToLookup(one => one.Shown.Key, one => one.Source);
        var merged = Report.Merge(all.Select(one => one.Shown)).ConvertAll(shown => new Finding(shown, []));
        foreach (var (shown, copies) in merged)
        {
            foreach (var (diagnostic, project) in sources[shown.Key])
            {
                if (project.GetDocument(diagnostic.Location.SourceTree) is { } file && !IsFromPackage(file))
                {
                    copies.Add(new Reported(await SourceFile.FindAsync(solution, file.Id, cancellation), diagnostic));
                }
            }
        }

        return merged;
    }

    public bool IsFor(Fix fix) => fix.FixableDiagnosticIds.Contains(Rule);

    /// <summary>What the light bulb would offer, best first, and what it would not.</summary>
    public async Task<List<Proposal>> ProposeAsync(CancellationToken cancellation)
    {
        var proposals = new List<Proposal>();
        foreach (var site in await FixSite.LoadAsync(Copies.Take(1), cancellation))
        {
            foreach (var fix in Fixes.All.Where(IsFor))
            {
                proposals.AddRange((await fix.ProposeAsync(site)).Select(result => new Proposal(fix, site, result)));
            }
        }

        return proposals;
    }

    /// <summary>A package's source files lie in a cache that every solution on the machine shares.</summary>
    private static bool IsFromPackage(Document file) =>
        file.Project.Property("NuGetPackageRoot") is { } root
        && file.FilePath?.StartsWith(root, StringComparison.OrdinalIgnoreCase) == true;
}
