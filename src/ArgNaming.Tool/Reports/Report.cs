namespace ArgNaming.Tool.Reports;

/// <summary>What a command has to say. The findings are shown in the order given.</summary>
internal sealed record Report(IReadOnlyList<ReportedFinding> Findings)
{
    /// <summary>Sentences for a person. Formats that a program reads leave them to standard error.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>More fields for the JSON, beside <c>findings</c>.</summary>
    public IReadOnlyDictionary<string, object> Fields { get; init; } = new Dictionary<string, object>();

    /// <summary>What a terminal ends with.</summary>
    public IReadOnlyList<(string Command, string Purpose)> NextSteps { get; init; } = [];

    /// <summary>Sorts by place. A finding that several targets or projects share is kept once.</summary>
    public static List<ReportedFinding> Merge(IEnumerable<ReportedFinding> findings) =>
    [
        .. findings
            .OrderBy(finding => finding.Path, StringComparer.Ordinal)
            .ThenBy(finding => finding.Place?.Start)
            .ThenBy(finding => finding.Rule.Id, StringComparer.Ordinal)
            .ThenBy(finding => finding.Message, StringComparer.Ordinal)
            .ThenBy(finding => finding.IsSuppressed)
            .ThenByDescending(finding => finding.Severity)
            .DistinctBy(finding => finding.Key),
    ];

    /// <summary><c>1 finding</c>, <c>2 findings</c>.</summary>
    public static string Count(int count, string one, string? many = null) =>
        count == 1 ? $"1 {one}" : $"{count:N0} {many ?? one + "s"}";
}
