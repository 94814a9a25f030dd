namespace ArgNaming.Tests.Docs;

/// <summary>A rule as one release had it. The severity is spelled as in the tracking files.</summary>
internal sealed record TrackedRule(string Id, string Severity, string Notes);

/// <param name="Name">As in <c>0.1</c>. Null for today's rules, with the unshipped ones.</param>
/// <param name="Rules">Every rule that the release has, by ID.</param>
internal sealed record Release(string? Name, Dictionary<string, TrackedRule> Rules);

/// <summary>Reads AnalyzerReleases.*.md. The build holds those files to the descriptors (RS2000 to RS2008).</summary>
internal static class ReleaseTracking
{
    private const string ReleaseHeading = "## Release ";

    /// <summary>Oldest first, and last today's rules.</summary>
    public static List<Release> Read() => Parse(
        Repository.Read("src/ArgNaming.Analyzers/AnalyzerReleases.Shipped.md"),
        Repository.Read("src/ArgNaming.Analyzers/AnalyzerReleases.Unshipped.md"));

    public static List<Release> Parse(string shipped, string unshipped)
    {
        var releases = new List<Release>();
        var rules = new Dictionary<string, TrackedRule>();
        foreach (var section in shipped.Split(ReleaseHeading).Skip(1).OrderBy(VersionOf))
        {
            rules = Apply(section, rules);
            releases.Add(new Release(VersionOf(section).ToString(fieldCount: 2), rules));
        }

        // A rule that a patch release adds must not surprise those who named its minor release.
        return [.. releases.DistinctBy(release => release.Name), new Release(Name: null, Apply(unshipped, rules))];
    }

    private static Version VersionOf(string section) => Version.Parse(section.Split('\n')[0]);

    private static Dictionary<string, TrackedRule> Apply(string section, Dictionary<string, TrackedRule> before)
    {
        var rules = new Dictionary<string, TrackedRule>(before);
        foreach (var table in section.Split("### ").Skip(1))
        {
            var rows = table.Split('\n').Where(line => line.StartsWith("ARG", StringComparison.Ordinal));
            foreach (var cells in rows.Select(row => row.Split('|', StringSplitOptions.TrimEntries)))
            {
                if (table.StartsWith("Removed", StringComparison.Ordinal))
                {
                    rules.Remove(cells[0]);
                }
                else
                {
                    // A new rule's severity and a changed rule's new one are in the same column.
                    rules[cells[0]] = new TrackedRule(cells[0], Severity: cells[2], Notes: cells[^1]);
                }
            }
        }

        return rules;
    }
}
