using System.Text.RegularExpressions;

namespace ArgNaming.Tool.Reports;

/// <summary><c>--format markdown</c>, for a job summary.</summary>
internal static partial class MarkdownFormat
{
    /// <summary>GitHub drops a job summary that is over 1 MiB.</summary>
    private const int MaxFindings = 1000;

    public static string Write(Report report)
    {
        var findings = report.Findings.OrderByDescending(finding => Summary.IsLikelyBug(finding.Rule)).ToList();
        List<string> lines = ["## ArgNaming", ""];
        lines.AddRange(report.Notes.SelectMany(note => new[] { Escape(note), "" }));
        if (findings.Count == 0)
        {
            return string.Join('\n', report.Notes.Count > 0 ? lines : [.. lines, "No findings.", ""]);
        }

        lines.AddRange(["| Rule | Findings | About |", "|---|--:|---|"]);
        lines.AddRange(Summary.ByRule(findings).Select(rule => $"| {rule.Id} | {rule.Count} | {Escape(rule.Title)} |"));
        lines.AddRange(["", "| Place | Rule | Message |", "|---|---|---|"]);
        lines.AddRange(findings.Take(MaxFindings).Select(Row));
        if (findings.Count > MaxFindings)
        {
            lines.AddRange(["", $"Only the first {MaxFindings:N0} are listed."]);
        }

        return string.Join('\n', value: [.. lines, ""]);
    }

    /// <summary>The text as it must be written to show unchanged, also in a table's cell.</summary>
    public static string Escape(string text) => Marks().Replace(Printable.Of(text), mark => mark.Value switch
    {
        "<" => "&lt;",
        ">" => "&gt;",
        "&" => "&amp;",
        var other => $@"\{other}",
    });

    private static string Row(ReportedFinding finding)
    {
        var message = string.Join("<br>", finding.Details.Prepend(finding.MessageWithState).Select(Escape));
        return $"| {Escape(finding.Origin)} | {finding.Rule.Id} | {message} |";
    }

    [GeneratedRegex(@"[\\`*_\[\]<>&|~$]")]
    private static partial Regex Marks();
}
