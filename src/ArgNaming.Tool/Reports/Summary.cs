namespace ArgNaming.Tool.Reports;

/// <summary>Counts findings for a person, with the likely bugs first.</summary>
internal static class Summary
{
    /// <summary>The rules that point at a wrong value or a broken caller, rather than at how code reads.</summary>
    private static readonly string[] LikelyBugs =
        ["ARG102", "ARG106", "ARG107", "ARG301", "ARG302", "ARG304", "ARG305", "ARG404", "ARG601", "ARG602"];

    public static bool IsLikelyBug(DiagnosticDescriptor rule) => LikelyBugs.Contains(rule.Id);

    /// <summary>As <c>--rule</c> takes them.</summary>
    public static string[] RulesOfLikelyBugs(IEnumerable<ReportedFinding> findings) =>
        [.. LikelyBugs.Intersect(findings.Select(finding => finding.Rule.Id))];

    public static IEnumerable<(string Id, string Title, int Count)> ByRule(IEnumerable<ReportedFinding> findings) =>
        from finding in findings
        group finding.Rule by finding.Rule.Id into same
        let rule = same.First()
        orderby IsLikelyBug(rule) descending, same.Count() descending, rule.Id
        select (rule.Id, IsLikelyBug(rule) ? $"{rule.Title} (likely a bug)" : $"{rule.Title}", same.Count());

    public static IEnumerable<(string Name, int Bugs, int Count)> ByProject(IEnumerable<ReportedFinding> findings) =>
        from finding in findings
        where finding.Project is not null
        group finding.Rule by finding.Project into same
        let bugs = same.Count(IsLikelyBug)
        orderby bugs descending, same.Count() descending, same.Key
        select (same.Key, bugs, same.Count());
}
