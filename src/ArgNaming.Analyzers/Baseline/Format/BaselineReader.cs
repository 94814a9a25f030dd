using System.Globalization;
using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Baseline.Model;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>Splits a baseline file into lines and reads each on its own, so that a bad one costs only itself.</summary>
internal sealed class BaselineReader
{
    private const int MaxProblems = 100;

    private const string HeaderPattern = @"^#\s*ArgNaming\s+baseline\s+([0-9]+)\b";

    private const string Empty = "the file is empty, so it protects nothing; write it with 'argnaming baseline', "
        + $"or start it with the line '{BaselineFormat.Header}'";

    private static readonly string[] ConflictMarkers = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"];

    // A byte-order mark inside a line is where one file was appended to another.
    private static readonly char[] LineEnds = ['\n', '\r', '\u0085', '\u2028', '\u2029', '\uFEFF'];

    private readonly string _text;
    private readonly LineParser _parser;
    private readonly List<ApiMember> _members = [];
    private readonly List<string> _types = [];
    private readonly List<BaselineProblem> _problems = [];
    private int _version = 1;
    private bool _isNewer;
    private int _lineStart;

    private BaselineReader(string text) => (_text, _parser) = (text, new LineParser(text));

    public static BaselineFile Read(
        string path,
        BaselineKind kind,
        SourceText? source,
        CancellationToken cancellationToken)
    {
        if (source is null || source.Length > BaselineFormat.MaxFileLength)
        {
            var cause = source is null
                ? "the file cannot be opened as text"
                : TooLong("file", BaselineFormat.MaxFileLength);
            return new BaselineFile(path, kind, [], [OfWholeFile(cause)]) { IsRefused = true };
        }

        // UTF-16 without a byte-order mark arrives as UTF-8 with a NUL beside each letter.
        // Positions no longer fit such a file.
        var text = source.ToString();
        var hasNuls = text.IndexOf('\0') >= 0;
        var reader = new BaselineReader(hasNuls ? text.Replace("\0", "") : text);
        reader.ReadLines(path, kind, cancellationToken);

        // A failed command leaves an empty file behind. PublicAPI files, though, start out so.
        if (kind == BaselineKind.Own && Trim(reader._text, start: 0, reader._text.Length).IsEmpty)
        {
            reader._problems.Add(OfWholeFile(Empty));
            reader._version = BaselineFormat.Version;
        }

        return new BaselineFile(path, kind, reader._members, reader._problems)
        {
            CanBeEdited = !hasNuls && !reader._isNewer,
            Text = reader._text,
            Version = reader._version,
            ListedTypes = reader._types,
        };
    }

    /// <summary>Whether the text would be read as one line of a file, unchanged.</summary>
    public static bool IsOneLine(string text) =>
        text.Length <= BaselineFormat.MaxLineLength && text.IndexOfAny(LineEnds) < 0;

    /// <summary>A part of the text without the space around it.</summary>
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

    private static BaselineProblem OfWholeFile(string cause) => new(Span: default, Place: default, cause);

    private static string TooLong(string what, int limit) =>
        FormattableString.Invariant($"the {what} is longer than the limit of {limit:N0} characters");

    private void ReadLines(string path, BaselineKind kind, CancellationToken cancellationToken)
    {
        for (int start = 0, number = 0; start < _text.Length;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var end = _text.IndexOfAny(LineEnds, start) is >= 0 and var found ? found : _text.Length;
            if (Trim(_text, start, end) is { IsEmpty: false } span)
            {
                ReadLine(new BaselineLine(path, kind, span, number) { Version = _version });
            }

            start = end + 1;
            if (EndsNumberedLine(end))
            {
                number++;
                _lineStart = start;
            }
        }
    }

    private bool EndsNumberedLine(int position) => position < _text.Length && _text[position] switch
    {
        '\uFEFF' => false,
        '\r' => position + 1 == _text.Length || _text[position + 1] != '\n',
        _ => true,
    };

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
        else if (_parser.ListedType is { } type)
        {
            _types.Add(type);
        }
    }

    private bool IsConflictMarker(int start) =>
        ConflictMarkers.Any(marker => string.CompareOrdinal(_text, start, marker, indexB: 0, marker.Length) == 0);

    private void ReadComment(BaselineLine line)
    {
        var comment = _text.Substring(line.Span.Start, Math.Min(line.Span.Length, 80));
        if (comment.IndexOf("ArgNaming", StringComparison.OrdinalIgnoreCase) < 0)
        {
            return;
        }

        var header = Regex.Match(comment, HeaderPattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        if (!header.Success)
        {
            return;
        }

        var stated = header.Groups[1].Value;
        var isNumber = int.TryParse(stated, NumberStyles.None, CultureInfo.InvariantCulture, out var version);
        if (isNumber && version <= BaselineFormat.Version)
        {
            _version = version;
            return;
        }

        _isNewer = true;
        var known = BaselineFormat.Version.ToString(CultureInfo.InvariantCulture);
        var cause = $"format version {stated} is newer than version {known}, which this release reads";
        Report(line, line.Span.Start, cause + "; update ArgNaming");
    }

    private void Report(BaselineLine line, int position, string cause)
    {
        if (_problems.Count > MaxProblems)
        {
            return;
        }

        if (_problems.Count == MaxProblems)
        {
            var count = (MaxProblems + 1).ToString(CultureInfo.InvariantCulture);
            cause += $" (only the first {count} problems of a file are reported)";
        }

        var place = new LinePositionSpan(
            new LinePosition(line.Number, position - _lineStart),
            new LinePosition(line.Number, line.Span.End - _lineStart));
        _problems.Add(new BaselineProblem(TextSpan.FromBounds(position, line.Span.End), place, cause));
    }
}
