using ArgNaming.Tool.Reports;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Diffing;

/// <summary>The result of comparing two releases.</summary>
/// <param name="Path">The new release, as the user named it.</param>
/// <param name="Problems">The lines of baseline files that could not be read.</param>
/// <param name="Changes">The changes.</param>
internal sealed record Diff(string Path, List<ReportedFinding> Problems, List<ApiChange> Changes)
{
    public IEnumerable<ReportedFinding> Findings => Problems.Concat(Breaks.Select(Reported));

    /// <summary>The findings in MSBuild's format.</summary>
    public IEnumerable<string> Lines => Problems.Select(LineOf).Concat(Breaks.Select(LineOf));

    private IEnumerable<ApiChange> Breaks => Changes
        .Where(change => change.Rule is not null)
        .OrderBy(change => change.Line?.Path, StringComparer.Ordinal)
        .ThenBy(change => change.Line?.Number)
        .ThenBy(LineOf, StringComparer.Ordinal);

    public static string LineOf(ReportedFinding problem) =>
        $"{problem.Origin}: warning {problem.Rule.Id}: {problem.Message}";

    public string LineOf(ApiChange change)
    {
        var origin = change.Line is { } line ? $"{line.Path}({line.Number + 1})" : Path;
        return $"{origin}: warning {change.Rule!.Id}: {change.Text}";
    }

    private ReportedFinding Reported(ApiChange change)
    {
        LinePosition? start = change.Line is { } line ? new LinePosition(line.Number, character: 0) : null;
        return new ReportedFinding(change.Rule!, DiagnosticSeverity.Warning, change.Line?.Path ?? Path, change.Text)
        {
            Place = start is { } place ? new LinePositionSpan(place, place) : null,
        };
    }
}
