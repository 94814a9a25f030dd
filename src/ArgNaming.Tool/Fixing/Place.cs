using System.Globalization;
using System.Text.RegularExpressions;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool.Fixing;

/// <summary>A value of <c>--at</c>: a file or folder, perhaps with a line and a column, counted from 1.</summary>
internal sealed partial record Place(string Path, int? Line = null, int? Column = null)
{
    /// <summary>Also reads a place as a finding shows it: <c>Cart.cs(12,5)</c>.</summary>
    public static Place Parse(string text)
    {
        var parts = Pattern().Match(text).Groups;
        int? Number(string name) =>
            parts[name].Success ? int.Parse(parts[name].Value, CultureInfo.InvariantCulture) : null;

        return Number("line") is { } line ? new Place(parts["path"].Value, line, Number("column")) : new Place(text);
    }

    /// <summary>The same with a full path. The end of a path will do where it fits one file.</summary>
    public Place Among(IEnumerable<Project> projects, Terminal terminal)
    {
        var exact = this with { Path = System.IO.Path.TrimEndingDirectorySeparator(terminal.FullPath(Path)) };
        var files = projects.SelectMany(FilesOf).Distinct().ToList();
        var end = $"/{Path.Replace('\\', '/')}";
        var fitting = files.Where(file => EndsWith(file, end)).Select(terminal.Relative).ToList();
        return fitting switch
        {
            _ when files.Exists(exact.Holds) => exact,
            [var only] => this with { Path = terminal.FullPath(only) },
            [] => throw new UnusableInputException(Path, "--at names no file of the projects"),
            _ => throw UnusableInputException.Listing(Path, "name one of these", fitting),
        };
    }

    public bool IsIn(Project project) => FilesOf(project).Any(Holds);

    public bool Holds(ReportedFinding finding) =>
        Holds(finding.Path) && Fits(Line, finding.Place?.Start.Line) && Fits(Column, finding.Place?.Start.Character);

    public override string ToString() => string.Join(':', new object?[] { Path, Line, Column }.OfType<object>());

    private bool Holds(string file) =>
        file.StartsWith(Path, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase)
        && (file.Length == Path.Length || file[Path.Length] is '/' or '\\');

    private static bool Fits(int? number, int? index) => number is null || number == index + 1;

    private static bool EndsWith(string file, string end) =>
        file.Replace('\\', '/').EndsWith(end, StringComparison.Ordinal);

    private static IEnumerable<string> FilesOf(Project project) =>
        project.Documents.Concat(project.AdditionalDocuments).Select(file => file.FilePath).OfType<string>();

    [GeneratedRegex(@"^(?<path>.+?)[:(](?<line>[0-9]{1,9})([:,](?<column>[0-9]{1,9}))?\)?:?$")]
    private static partial Regex Pattern();
}
