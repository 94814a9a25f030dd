using ArgNaming.Analyzers.Baseline.Format;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Changes to the lines of one baseline file. Every other character stays, and a sorted file stays sorted.</summary>
internal sealed class LineEdits(SourceText text, BaselineKind kind)
{
    private readonly Dictionary<TextSpan, string?> _replaced = [];
    private readonly SortedSet<string> _added = new(StringComparer.Ordinal);

    public SourceText Text { get; } = text;

    public void Add(string line) => _added.Add(line);

    /// <summary>Null deletes the line.</summary>
    public void Replace(BaselineLine line, string? newText) => _replaced[line.Span] = newText;

    public SourceText Apply()
    {
        var whole = Text.ToString();
        var entries = Text.Lines.Select(line => new Entry(line, BaselineReader.Trim(whole, line.Start, line.End)))
            .Where(entry => !entry.Span.IsEmpty && whole[entry.Span.Start] != '#').ToList();
        var changes = new List<TextChange>();
        var kept = Rewrite(entries, changes);

        // What is left shares its line with something else, in a file that was appended to another.
        changes.AddRange(_replaced.Select(pair => new TextChange(pair.Key, pair.Value ?? "")));
        _added.ExceptWith(kept.Select(entry => entry.Text));
        changes.AddRange(kept.Count == 0 ? Append(whole, changes) : Insert(kept));
        return Text.WithChanges(changes.OrderBy(change => change.Span));
    }

    /// <summary>Replaces and deletes, and gives the entries that keep their place.</summary>
    private List<Entry> Rewrite(List<Entry> entries, List<TextChange> changes)
    {
        var isSorted = entries.Zip(entries.Skip(1), (one, next) => string.CompareOrdinal(one.Text, next.Text) <= 0).All(inOrder => inOrder);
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
            var isInOrder = (kept.Count == 0 || string.CompareOrdinal(kept[^1].Text, newText) <= 0) && (untouched.Count == 0 || string.CompareOrdinal(newText, untouched.Peek().Text) <= 0);
            if (newText is not null && (isInOrder || !isSorted) && present.Add(newText))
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

    /// <summary>A line goes after the one that precedes it in sorted order, which also finds its neighbours in an unsorted file.</summary>
    private IEnumerable<TextChange> Insert(List<Entry> entries)
    {
        var sorted = entries.OrderBy(entry => entry.Text, StringComparer.Ordinal).ToList();
        var texts = sorted.ConvertAll(entry => entry.Text);
        var lineEnd = LineEnd();
        return _added.GroupBy(line => ~texts.BinarySearch(line, StringComparer.Ordinal)).Select(lines => lines.Key == 0
            ? new TextChange(new TextSpan(StartWithComment(sorted[0]), 0), string.Concat(lines.Select(line => line + lineEnd)))
            : new TextChange(new TextSpan(sorted[lines.Key - 1].Line.End, 0), string.Concat(lines.Select(line => lineEnd + line))));
    }

    private TextChange[] Append(string whole, List<TextChange> changes)
    {
        var needsHeader = kind == BaselineKind.Own && BaselineReader.Trim(whole, start: 0, whole.Length).IsEmpty;
        var endsInsideLine = !Text.Lines[^1].Span.IsEmpty && !changes.Exists(change => change.Span == Text.Lines[^1].Span);
        var lineEnd = LineEnd();
        var lines = (needsHeader ? _added.Prepend(BaselineFormat.Header) : _added).Select(line => line + lineEnd);
        return _added.Count == 0 ? [] : [new TextChange(new TextSpan(whole.Length, 0), (endsInsideLine ? lineEnd : "") + string.Concat(lines))];
    }

    /// <summary>A comment right above a line belongs to it, unless it is part of the file's heading.</summary>
    private int StartWithComment(Entry entry)
    {
        var first = entry.Line.LineNumber;
        while (first > 0 && Text.Lines[first - 1].ToString().TrimStart('\uFEFF', ' ', '\t') is ['#', ..] comment && !comment.StartsWith(BaselineFormat.Header, StringComparison.Ordinal))
        {
            first--;
        }

        var isHeading = first == 0 || Text.Lines[first - 1].ToString().Contains(BaselineFormat.Header);
        return isHeading ? entry.Line.Start : Text.Lines[first].Start;
    }

    private string LineEnd() => Text.Lines.Count > 1 ? Text.ToString(TextSpan.FromBounds(Text.Lines[0].End, Text.Lines[1].Start)) : "\n";

    private sealed record Entry(TextLine Line, TextSpan Span)
    {
        public string Text { get; init; } = Line.Text!.ToString(Span);
    }
}
