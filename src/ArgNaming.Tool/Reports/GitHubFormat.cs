namespace ArgNaming.Tool.Reports;

/// <summary><c>--format github</c>: workflow commands, which show as annotations.</summary>
internal static class GitHubFormat
{
    /// <summary>GitHub shows only the first ten of a kind in each step, so the likely bugs go first.</summary>
    public static string Write(Report report) => string.Concat(report.Findings
        .OrderByDescending(finding => Summary.IsLikelyBug(finding.Rule))
        .Select(finding => $"::{Kind(finding)} {string.Join(',', Properties(finding))}::{Message(finding)}\n"));

    private static string Kind(ReportedFinding finding) =>
        finding is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Warning } ? finding.SeverityName : "notice";

    private static IEnumerable<string> Properties(ReportedFinding finding)
    {
        yield return $"file={Property(finding.Path)}";
        if (finding.Place is { Start: var start, End: var end })
        {
            yield return $"line={start.Line + 1},col={start.Character + 1}";

            // The runner drops the columns of a range over several lines.
            yield return start.Line == end.Line ? $"endColumn={end.Character + 1}" : $"endLine={end.Line + 1}";
        }

        yield return $"title={finding.Rule.Id}";
    }

    private static string Message(ReportedFinding finding)
    {
        var lines = finding.Details.Prepend($"{finding.Rule.Id}: {finding.MessageWithState}");
        return Printable.Of(Data(string.Join('\n', lines)));
    }

    /// <summary>A message keeps its colons: the runner reads it to the line's end, and decodes none.</summary>
    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Printable.Of(Data(text).Replace(":", "%3A").Replace(",", "%2C"));
}
