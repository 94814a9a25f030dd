using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Suppressions;

/// <summary>Reads each line of a suppressions file on its own, so that a bad one costs only itself.</summary>
internal static class SuppressionReader
{
    public const string Conflict =
        "this is a merge-conflict marker; 'argnaming suppress --prune' keeps what the merged code needs";

    private const int MaxProblems = 100;
    private const int MaxFileLength = 50_000_000;

    private const string NoEntry = "expected a rule, a member and a call, as in 'ARG101 Cart.Add(int): Save(true)'";

    private static readonly string[] ConflictMarkers = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];

    private static readonly Regex Header =
        new(@"^# ?ArgNaming suppressions ([0-9]+)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex Entry = new(@"^(ARG[0-9]{3}) [^ ].*: [^ ]", RegexOptions.CultureInvariant);

    public static SuppressionFile Read(string path, SourceText? source, CancellationToken cancellationToken)
    {
        var file = new SuppressionFile();
        if (source is null || source.Length > MaxFileLength)
        {
            var cause = source is null ? "the file cannot be opened as text" : "the file is too long";
            file.Problems.Add((Location.Create(path, textSpan: default, lineSpan: default), cause));
            return file;
        }

        // UTF-16 without a byte-order mark arrives as UTF-8 with a NUL beside each letter.
        var text = SourceText.From(source.ToString().Replace("\0", ""));
        foreach (var line in text.Lines)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // A byte-order mark inside a line is where one file was appended to another.
            foreach (var part in line.ToString().Split('\uFEFF'))
            {
                if (ReadLine(part, file) is { } cause && file.Problems.Count < MaxProblems)
                {
                    var place = text.Lines.GetLinePositionSpan(line.Span);
                    file.Problems.Add((Location.Create(path, line.Span, place), cause));
                }
            }
        }

        return file;
    }

    /// <summary>Adds the line to the file. Returns what is wrong with it, or null.</summary>
    private static string? ReadLine(string written, SuppressionFile file)
    {
        var line = CodeText.SingleSpaced(written);
        if (line.Length == 0)
        {
            return null;
        }

        if (Header.Match(line) is { Success: true } header)
        {
            return ReadVersion(header.Groups[1].Value);
        }

        if (Array.Exists(ConflictMarkers, marker => line.StartsWith(marker, StringComparison.Ordinal)))
        {
            return Conflict;
        }

        var rule = Entry.Match(line).Groups[1];
        if (rule.Success && SuppressionEntry.IsPossibleFor(rule.Value))
        {
            file.Entries.Add(line);
            file.Lines.Add(line);
            return null;
        }

        file.Lines.Add(written);
        return line[0] == '#' ? null
            : rule.Success ? $"{rule.Value} cannot be suppressed here; accept a break in the baseline, or fix its cause"
            : NoEntry;
    }

    private static string? ReadVersion(string stated)
    {
        var isNumber = int.TryParse(stated, NumberStyles.None, CultureInfo.InvariantCulture, out var version);
        return isNumber && version <= SuppressionFile.Version
            ? null
            : $"format version {stated} is newer than this release reads; update ArgNaming";
    }
}
