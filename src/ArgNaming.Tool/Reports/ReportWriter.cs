using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Suppressions;

namespace ArgNaming.Tool.Reports;

/// <summary>Writes results in the format and to the place that the user chose.</summary>
internal sealed class ReportWriter
{
    /// <summary>A slip of the hand, as in <c>check -o Shop.sln</c>, must not cost one of these.</summary>
    private static readonly string[] Inputs =
        [".cs", ".razor", ".cshtml", ".csproj", ".props", ".targets", ".sln", ".slnx", ".slnf", ".dll", ".nupkg"];

    private readonly string? _file;
    private readonly Terminal _terminal;

    public ReportWriter(string format, string? file, Terminal terminal)
    {
        Format = format.ToLowerInvariant();
        _file = file is null ? null : terminal.FullPath(file);
        _terminal = terminal;
        if (file is not null && IsInput(file))
        {
            throw new UnusableInputException(file, "the results would replace an input; name another file");
        }

        if (file is not null && Path.GetDirectoryName(_file) is { } folder && !Directory.Exists(folder))
        {
            throw new UnusableInputException(file, "cannot write: its folder does not exist");
        }
    }

    public static IReadOnlyList<string> Formats { get; } = ["text", "json", "sarif", "github", "markdown"];

    /// <summary>One of <see cref="Formats"/>.</summary>
    public string Format { get; }

    public void Write(Report report)
    {
        var shown = report with { Findings = [.. report.Findings.Select(finding => finding.From(_terminal))] };
        if (Format == "text" && _file is null && _terminal.OutputIsTerminal)
        {
            TerminalFormat.Write(shown, _terminal);
            return;
        }

        Write(Format switch
        {
            "json" => JsonFormat.Write(shown),
            "sarif" => SarifFormat.Write(shown),
            "github" => GitHubFormat.Write(shown),
            "markdown" => MarkdownFormat.Write(shown),
            _ => string.Concat(shown.Findings.SelectMany(PlainLines).Select(line => Printable.Of(line) + "\n")),
        });
        foreach (var note in report.Notes)
        {
            _terminal.Errors.WriteLine(Printable.Of(note));
        }
    }

    /// <summary>For a command that lays out a format itself.</summary>
    public void Write(string text)
    {
        if (_file is null)
        {
            _terminal.Output.Write(text);
            _terminal.Output.Flush();
        }
        else
        {
            AtomicFile.Write(_file, text);
        }
    }

    private static bool IsInput(string file) =>
        Inputs.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)
        || BaselineFormat.KindOf(file) is not null
        || SuppressionFile.HasName(file);

    /// <summary>MSBuild's format, which editors and CI systems know.</summary>
    private static IEnumerable<string> PlainLines(ReportedFinding finding) =>
    [
        finding.Headline,
        .. finding.Details.Select(detail => $"    {detail}"),
    ];
}
