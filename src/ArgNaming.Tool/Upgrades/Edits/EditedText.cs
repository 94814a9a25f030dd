using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades.Edits;

/// <summary>Translates between places in the user's text and in the text with some changes.</summary>
internal sealed class EditedText(IEnumerable<TextChange> changes)
{
    public IReadOnlyList<TextChange> Changes { get; } = [.. changes.OrderBy(change => change.Span)];

    /// <summary>Where the character at <paramref name="position"/> ends up.</summary>
    public int Forward(int position) =>
        position + Changes.TakeWhile(change => change.Span.End <= position).Sum(Growth);

    public TextSpan Forward(TextSpan span) =>
        new(Forward(span.Start), Math.Max(Forward(span.End) - Forward(span.Start), 0));

    /// <summary>The same change in the edited text.</summary>
    public TextChange Forward(TextChange change) =>
        new(new TextSpan(Forward(change.Span.Start), change.Span.Length), change.NewText!);

    /// <summary>Where the new text of one of the changes stands.</summary>
    public TextSpan Written(TextChange change) => new(
        change.Span.Start + Changes.TakeWhile(earlier => earlier != change).Sum(Growth),
        change.NewText!.Length);

    /// <summary>Where an edited position came from. One in new text counts as the place of its change.</summary>
    public int Back(int position)
    {
        foreach (var change in Changes.TakeWhile(change => change.Span.Start < position))
        {
            position = Math.Max(position - Growth(change), change.Span.Start);
        }

        return position;
    }

    public TextSpan Back(TextSpan span) => TextSpan.FromBounds(Back(span.Start), Back(span.End));

    private static int Growth(TextChange change) => change.NewText!.Length - change.Span.Length;
}
