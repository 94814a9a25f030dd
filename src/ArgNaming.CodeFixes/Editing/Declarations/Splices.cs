namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>
/// Edits to one file that may lie inside each other: a rewritten call can hold another, or a parameter of the member.
/// The outer edit renders its parts, and gets them with the inner edits applied.
/// </summary>
internal sealed class Splices(SourceText text)
{
    private readonly List<(TextSpan Span, Lazy<string> Text)> _edits = [];

    public List<TextChange> Changes => [.. Outermost(new TextSpan(start: 0, text.Length))];

    /// <summary>Insertions at one position come out in the order in which they were added.</summary>
    public void Insert(int position, string added)
    {
        var span = new TextSpan(position, length: 0);
        var earlier = _edits.Find(edit => edit.Span == span).Text?.Value;
        _edits.RemoveAll(edit => edit.Span == span);
        Replace(span, earlier + added);
    }

    public void Replace(TextSpan span, string replacement) => Replace(span, () => replacement);

    /// <summary>Written once, when all edits are known, however many layouts the edit around it tries.</summary>
    public void Replace(TextSpan span, Func<string> write) => _edits.Add((span, new Lazy<string>(write)));

    public string Render(TextSpan span) => Render(text, span, Outermost(span));

    /// <summary>A piece of a text, after changes that lie inside it.</summary>
    public static string Render(SourceText text, TextSpan span, IEnumerable<TextChange> changes)
    {
        var inside = changes.Select(change =>
            new TextChange(new TextSpan(change.Span.Start - span.Start, change.Span.Length), change.NewText!));
        return SourceText.From(text.ToString(span)).WithChanges(inside.ToList()).ToString();
    }

    private IEnumerable<TextChange> Outermost(TextSpan span)
    {
        var end = span.Start;
        var inside = _edits.Where(edit => span.Contains(edit.Span))
            .OrderBy(edit => edit.Span.Start)
            .ThenByDescending(edit => edit.Span.IsEmpty ? int.MaxValue : edit.Span.Length);
        foreach (var edit in inside.Where(edit => edit.Span.Start >= end))
        {
            end = edit.Span.End;
            yield return new TextChange(edit.Span, edit.Text.Value);
        }
    }
}
