using ArgNaming.Tool.Upgrades.Calls;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades.Edits;

/// <summary>A way to write a call for the new version. It adds no line.</summary>
/// <param name="Changes">In order, at their places in the user's text.</param>
/// <param name="Origins">One for each argument of the edited call.</param>
internal sealed record CallEdit(IReadOnlyList<TextChange> Changes, IReadOnlyList<ArgumentOrigin> Origins)
{
    /// <summary>Texts that are inserted at one place are joined in the order given.</summary>
    public static CallEdit Of(IEnumerable<TextChange> changes, IEnumerable<ArgumentOrigin> origins)
    {
        var joined = changes.GroupBy(change => change.Span, change => change.NewText)
            .Select(texts => new TextChange(texts.Key, string.Concat(texts)));
        return new CallEdit([.. joined.OrderBy(change => change.Span)], [.. origins]);
    }
}
