using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool.Upgrades;

/// <summary>The findings of an upgrade as a report shows them.</summary>
internal sealed class UpgradeReport
{
    private readonly SolutionUpgrade _upgrade;

    /// <param name="upgrade">What was found.</param>
    /// <param name="isApplied">Whether the edits are made, so that places are those in the edited files.</param>
    public UpgradeReport(SolutionUpgrade upgrade, bool isApplied)
    {
        _upgrade = upgrade;
        var findings = (
            from file in upgrade.Files
            from finding in file.Upgrade?.Findings ?? []
            let location = file.Upgrade!.Locate(finding, isApplied)
            select (finding.Fix, Shown: Show(finding, location, file.Project))).ToList();
        var ofProjects = upgrade.ProjectErrors.Select(found => Show(found.Project, found.Error));
        Mended = Report.Merge(findings.Where(one => one.Fix is not null).Select(one => one.Shown));
        Left = Report.Merge(findings.Where(one => one.Fix is null).Select(one => one.Shown).Concat(ofProjects));
    }

    /// <summary>Those that <c>--apply</c> settles. The last detail of each is the edited call.</summary>
    public List<ReportedFinding> Mended { get; }

    public List<ReportedFinding> Left { get; }

    /// <summary>What could not be compared.</summary>
    public IEnumerable<string> Gaps()
    {
        if (_upgrade.Files.Sum(file => file.OldErrorCount) is > 0 and var errors)
        {
            yield return $"The code has {Report.Count(errors, "error")} with both versions, which may hide findings.";
        }

        if (_upgrade.Files.Sum(file => file.Upgrade?.HiddenCount) is > 0 and int hidden)
        {
            yield return $"{Report.Count(hidden, "call")} can only be compared once the code compiles (--from).";
        }
    }

    private static ReportedFinding Show(Project project, Diagnostic error) =>
        Show(new Finding(UpgradeRules.Broken, Span: default, Comparison.Describe(error)), Location.None, project);

    private static ReportedFinding Show(Finding finding, Location location, Project project) =>
        new ProjectFinding(Diagnostic.Create(finding.Rule, location, finding.Message), project).ToReported() with
        {
            Severity = finding.Severity,
            Details = [.. Details(finding)],
        };

    private static IEnumerable<string> Details(Finding finding)
    {
        (string Label, string? Text)[] lines =
        [
            ("call:", finding.Old is { } old ? FileUpgrade.Show(old.Site, old.Member) : null),
            ("before:", finding.Old?.Describe()),
            ("after:", finding.After),
            ("left:", finding.Refusal),
            ("fix:", finding.Fix),
        ];
        return lines.Where(line => line.Text is not null).Select(line => $"{line.Label,-8}{line.Text}");
    }
}
