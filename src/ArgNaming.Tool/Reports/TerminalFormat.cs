using Microsoft.CodeAnalysis.Text;
using Spectre.Console;

namespace ArgNaming.Tool.Reports;

/// <summary><c>--format text</c> for a person: each finding with its code, a summary, and what to run next.</summary>
internal static class TerminalFormat
{
    /// <summary>How much of a long line is shown on each side of the mark's start.</summary>
    private const int Reach = 70;

    public static void Write(Report report, Terminal terminal)
    {
        var console = terminal.StyledOutput();
        var sources = new Dictionary<string, SourceText?>();
        foreach (var finding in report.Findings.OrderByDescending(finding => Summary.IsLikelyBug(finding.Rule)))
        {
            if (!sources.TryGetValue(finding.Path, out var source))
            {
                source = sources[finding.Path] = Read(terminal.FullPath(finding.Path));
            }

            WriteFinding(console, finding, source);
        }

        var rules = Summary.ByRule(report.Findings);
        WriteTable(console, ["Rule", "Findings", ""], [.. rules.Select(rule => Row(rule.Id, rule.Count, rule.Title))]);
        var projects = Summary.ByProject(report.Findings).Select(one => Row(one.Name, one.Count, $"{one.Bugs}"));
        WriteTable(console, ["Project", "Findings", "Likely bugs"], [.. projects]);
        foreach (var note in report.Notes)
        {
            console.MarkupLine(Plain(note));
        }

        foreach (var (command, purpose) in report.NextSteps)
        {
            var isOurs = command.StartsWith("argnaming ", StringComparison.Ordinal);
            var typed = terminal.IsLocalTool && isOurs ? $"dotnet {command}" : command;
            console.MarkupLine($"\n{Plain(purpose)}:\n  [bold]{Plain(typed)}[/]");
        }
    }

    private static void WriteFinding(IAnsiConsole console, ReportedFinding finding, SourceText? source)
    {
        var color = finding switch
        {
            { IsSuppressed: true } => "grey",
            { Severity: DiagnosticSeverity.Error } => "red",
            { Severity: DiagnosticSeverity.Warning } => "yellow",
            _ => "blue",
        };
        var rule = $"[{color}]{finding.SeverityName} {finding.Rule.Id}[/]";
        console.MarkupLine($"[bold]{Plain(finding.Origin)}[/]: {rule}: {Plain(finding.MessageWithState)}");
        if (finding.Place is { } place && place.Start.Line < source?.Lines.Count)
        {
            var (before, marked, after) = Split(source.Lines[place.Start.Line].ToString(), place);
            var number = $"{place.Start.Line + 1,6}";
            var carets = new string('^', Math.Max(Width(marked), 1));
            console.MarkupLine($"[grey]{number} |[/] {Plain(before)}[{color}]{Plain(marked)}[/]{Plain(after)}");
            console.MarkupLine($"[grey]{"",6} |[/] {new string(' ', Width(before))}[{color}]{carets}[/]");
        }

        foreach (var detail in finding.Details)
        {
            console.MarkupLine($"    {Plain(detail)}");
        }

        console.WriteLine();
    }

    private static (string Before, string Marked, string After) Split(string line, LinePositionSpan place)
    {
        var start = Math.Min(place.Start.Character, line.Length);
        var limit = Math.Min(start + Reach, line.Length);
        var end = place.End.Line == place.Start.Line ? Math.Clamp(place.End.Character, start, limit) : limit;
        var before = line[..start].TrimStart();
        return (
            before.Length > Reach ? $"...{before[^Reach..]}" : before,
            line[start..end],
            limit < line.Length ? $"{line[end..limit]}..." : line[end..]);
    }

    private static string[] Row(string name, int count, string remark) => [Plain(name), $"{count:N0}", Plain(remark)];

    private static void WriteTable(IAnsiConsole console, string[] headings, string[][] rows)
    {
        if (rows.Length == 0)
        {
            return;
        }

        var grid = new Grid().AddColumn().AddColumn(new GridColumn().RightAligned()).AddColumn();
        grid.AddRow([.. headings.Select(heading => $"[bold]{heading}[/]")]);
        Array.ForEach(rows, row => grid.AddRow(row));
        console.Write(grid);
        console.WriteLine();
    }

    /// <summary>Null for a generated file, which is on no disk. A finding is of use without its code.</summary>
    private static SourceText? Read(string path)
    {
        try
        {
            return SourceText.From(File.ReadAllText(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static int Width(string text) => Printable.Of(text).GetCellWidth();

    private static string Plain(string text) => Markup.Escape(Printable.Of(text));
}
