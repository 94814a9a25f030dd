using System.Globalization;
using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Baseline.Model;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>Splits a baseline file into lines and reads each on its own, so that a bad one costs only itself.</summary>
internal sealed class BaselineReader
{
    private const int MaxProblems = 100;

    private static readonly string[] ConflictMarkers = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];

    // A byte-order mark inside a line is where one file was appended to another.
    private static readonly char[] LineEnds = ['\n', '\r', '\u0085', '\u2028', '\u2029', '\uFEFF'];

    private readonly string _text;
    private readonly LineParser _parser;
    private readonly List<ApiMember> _members = [];
    private readonly List<BaselineProblem> _problems = [];
    private bool _isNewer;
    private int _lineStart;

    private BaselineReader(string text) => (_text, _parser) = (text, new LineParser(text));

    public static BaselineFile Read(string path, BaselineKind kind, SourceText? source, CancellationToken cancellationToken)
    {
        if (source is null || source.Length > BaselineFormat.MaxFileLength)
        {
            var cause = source is null ? "the file cannot be opened as text" : TooLong("file", BaselineFormat.MaxFileLength);
            return new BaselineFile(path, kind, [], [new BaselineProblem(Span: default, Place: default, cause)]) { IsRefused = true };
        }

        // UTF-16 without a byte-order mark arrives as UTF-8 with a NUL beside each letter. Positions no longer fit such a file.
        var text = source.ToString();
        var hasNuls = text.IndexOf('\0') >= 0;
        var reader = new BaselineReader(hasNuls ? text.Replace("\0", "") : text);
        reader.ReadLines(path, kind, cancellationToken);
        return new BaselineFile(path, kind, reader._members, reader._problems) { CanBeEdited = !hasNuls && !reader._isNewer };
    }

    /// <summary>Whether the text would be read as one line of a file, unchanged.</summary>
    public static bool IsOneLine(string text) => text.Length <= BaselineFormat.MaxLineLength && text.IndexOfAny(LineEnds) < 0;

    /// <summary>The text between <paramref name="start"/> and <paramref name="end"/> without the space around it.</summary>
    public static TextSpan Trim(string text, int start, int end)
    {
        while (start < end && LineScanner.IsSpace(text[start]))
        {
            start++;
        }

        while (start < end && LineScanner.IsSpace(text[end - 1]))
        {
            end--;
        }

        return TextSpan.FromBounds(start, end);
    }

    private static string TooLong(string what, int limit) => FormattableString.Invariant($"the {what} is longer than the limit of {limit:N0} characters");

    private void ReadLines(string path, BaselineKind kind, CancellationToken cancellationToken)
    {
        for (int start = 0, number = 0; start < _text.Length;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var end = _text.IndexOfAny(LineEnds, start) is >= 0 and var found ? found : _text.Length;
            if (Trim(_text, start, end) is { IsEmpty: false } span)
            {
                ReadLine(new BaselineLine(path, kind, span, number));
            }

            start = end + 1;
            if (end < _text.Length && _text[end] != '\uFEFF' && !(_text[end] == '\r' && start < _text.Length && _text[start] == '\n'))
            {
                number++;
                _lineStart = start;
            }
        }
    }

    private void ReadLine(BaselineLine line)
    {
        var start = line.Span.Start;
        if (line.Span.Length > BaselineFormat.MaxLineLength)
        {
            Report(line, start, TooLong("line", BaselineFormat.MaxLineLength));
        }
        else if (_text[start] == '#')
        {
            ReadComment(line);
        }
        else if (_text[start] is '<' or '|' or '=' or '>' && IsConflictMarker(start))
        {
            Report(line, start, "this is a merge-conflict marker; resolve the conflict");
        }
        else if (_parser.Parse(line) is { } member)
        {
            _members.Add(member);
        }
        else if (_parser.Failure is var (position, cause))
        {
            Report(line, position < line.Span.End ? position : start, cause);
        }
    }

    private bool IsConflictMarker(int start) => ConflictMarkers.Any(marker => string.CompareOrdinal(_text, start, marker, indexB: 0, marker.Length) == 0);

    private void ReadComment(BaselineLine line)
    {
        var comment = _text.Substring(line.Span.Start, Math.Min(line.Span.Length, 80));
        if (comment.IndexOf("ArgNaming", StringComparison.OrdinalIgnoreCase) >= 0
            && Regex.Match(comment, @"^#\s*ArgNaming\s+baseline\s+([0-9]+)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant) is { Success: true } header
            && header.Groups[1].Value is var version
            && !(int.TryParse(version, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number <= BaselineFormat.Version))
        {
            _isNewer = true;
            Report(line, line.Span.Start, FormattableString.Invariant($"format version {version} is newer than version {BaselineFormat.Version}, which this release reads; update ArgNaming"));
        }
    }

    private void Report(BaselineLine line, int position, string cause)
    {
        if (_problems.Count <= MaxProblems)
        {
            var place = new LinePositionSpan(new LinePosition(line.Number, position - _lineStart), new LinePosition(line.Number, line.Span.End - _lineStart));
            var text = _problems.Count < MaxProblems ? cause : FormattableString.Invariant($"{cause} (only the first {MaxProblems + 1} problems of a file are reported)");
            _problems.Add(new BaselineProblem(TextSpan.FromBounds(position, line.Span.End), place, text));
        }
    }
}
