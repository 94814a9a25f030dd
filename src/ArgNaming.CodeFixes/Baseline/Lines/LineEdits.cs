using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>Changes the lines of one baseline file. Every other character stays, and so does sorted order.</summary>
internal sealed class LineEdits(SourceText text, BaselineKind kind)
{
    private readonly Dictionary<TextSpan, string?> _replaced = [];
    private readonly SortedSet<string> _added = new(StringComparer.Ordinal);

    public SourceText Text { get; } = text;

    private string LineEnd =>
        Text.Lines.Count > 1 ? Text.ToString(TextSpan.FromBounds(Text.Lines[0].End, Text.Lines[1].Start)) : "\n";

    public void Add(string line) => _added.Add(line);

    /// <summary>Null deletes the line.</summary>
    public void Replace(BaselineLine line, string? newText) => _replaced[line.Span] = newText;

    public SourceText Apply()
    {
        var whole = Text.ToString();
        var entries = Text.Lines
            .Select(line => new Entry(line, BaselineReader.Trim(whole, line.Start, line.End)))
            .Where(entry => !entry.Span.IsEmpty && whole[entry.Span.Start] != '#')
            .ToList();
        var changes = new List<TextChange>();
        var kept = Rewrite(entries, changes);

        // What is left shares its line with something else, in a file that was appended to another.
        changes.AddRange(_replaced.Select(pair => new TextChange(pair.Key, pair.Value ?? "")));
        _added.ExceptWith(kept.Select(entry => entry.Text));
        changes.AddRange(kept.Count == 0 ? Append(whole, changes) : Insert(kept));
        return Text.WithChanges(changes.OrderBy(change => change.Span));
    }

    private static bool AreInOrder(string? first, string? second) =>
        first is null || second is null || string.CompareOrdinal(first, second) <= 0;

    /// <summary>Replaces and deletes, and gives the entries that keep their place.</summary>
    private List<Entry> Rewrite(List<Entry> entries, List<TextChange> changes)
    {
        var texts = entries.ConvertAll(entry => entry.Text);
        var isSorted = texts.Zip(texts.Skip(1), AreInOrder).All(inOrder => inOrder);
        var untouched = new Queue<Entry>(entries.Where(entry => !_replaced.ContainsKey(entry.Span)));
        var present = new HashSet<string>(untouched.Select(entry => entry.Text), StringComparer.Ordinal);
        var kept = new List<Entry>();
        foreach (var entry in entries)
        {
            if (!_replaced.TryGetValue(entry.Span, out var newText))
            {
                kept.Add(untouched.Dequeue());
                continue;
            }

            _replaced.Remove(entry.Span);
            var (previous, next) = (kept.LastOrDefault()?.Text, untouched.FirstOrDefault()?.Text);
            var canStay = !isSorted || (AreInOrder(previous, newText) && AreInOrder(newText, next));
            if (newText is not null && canStay && present.Add(newText))
            {
                changes.Add(new TextChange(entry.Span, newText));
                kept.Add(entry with { Text = newText });
                continue;
            }

            changes.Add(new TextChange(entry.Line.SpanIncludingLineBreak, ""));
            _added.UnionWith(newText is null ? [] : [newText]);
        }

        return kept;
    }

    /// <summary>A line follows the one before it in sorted order, which finds neighbours in any file.</summary>
    private IEnumerable<TextChange> Insert(List<Entry> entries)
    {
        var sorted = entries.OrderBy(entry => entry.Text, StringComparer.Ordinal).ToList();
        var texts = sorted.ConvertAll(entry => entry.Text);
        foreach (var lines in _added.GroupBy(line => ~texts.BinarySearch(line, StringComparer.Ordinal)))
        {
            var block = string.Join(LineEnd, lines);
            yield return lines.Key == 0
                ? new TextChange(new TextSpan(StartWithComment(sorted[0]), length: 0), block + LineEnd)
                : new TextChange(new TextSpan(sorted[lines.Key - 1].Line.End, length: 0), LineEnd + block);
        }
    }

    private TextChange[] Append(string whole, List<TextChange> changes)
    {
        if (_added.Count == 0)
        {
            return [];
        }

        var needsHeader = kind == BaselineKind.Own && BaselineReader.Trim(whole, start: 0, whole.Length).IsEmpty;
        var last = Text.Lines[^1].Span;
        var endsInsideLine = !last.IsEmpty && !changes.Exists(change => change.Span == last);
        var lines = needsHeader ? _added.Prepend(BaselineFormat.Header) : _added;
        var block = (endsInsideLine ? LineEnd : "") + string.Join(LineEnd, lines) + LineEnd;
        return [new TextChange(new TextSpan(whole.Length, length: 0), block)];
    }

    /// <summary>A comment right above a line belongs to it, unless it is part of the file's heading.</summary>
    private int StartWithComment(Entry entry)
    {
        var first = entry.Line.LineNumber;
        while (first > 0 && IsComment(first - 1) && !IsHeader(first - 1))
        {
            first--;
        }

        var isHeading = first == 0 || IsHeader(first - 1);
        return isHeading ? entry.Line.Start : Text.Lines[first].Start;
    }

    private bool IsComment(int line) => Text.Lines[line].ToString().TrimStart('\uFEFF', ' ', '\t') is ['#', ..];

    private bool IsHeader(int line) => Text.Lines[line].ToString().Contains("# ArgNaming baseline ");

    private sealed record Entry(TextLine Line, TextSpan Span)
    {
        public string Text { get; init; } = Line.Text!.ToString(Span);
    }
}
