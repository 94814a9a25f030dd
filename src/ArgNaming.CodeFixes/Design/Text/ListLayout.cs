using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Text;

/// <summary>Writes a list on one line, or with an item on each.</summary>
internal static class ListLayout
{
    public static string Flat(IEnumerable<Item> items, string indent) =>
        string.Join(", ", items.Select(item => item.At(indent)));

    public static bool HaveComments(IEnumerable<Item> items) => items.Any(item => item.Comments.Count > 0);

    /// <summary>A line for each item, without the indentation of its first line.</summary>
    public static List<string> Stacked(IReadOnlyList<Item> items, string indent, string end, FileStyle style)
    {
        var lines = new List<string>();
        for (var i = 0; i < items.Count; i++)
        {
            var isLast = i == items.Count - 1;
            var code = items[i].At(indent) + (isLast ? end : ",");

            // A comment at the end of a line would swallow whatever follows a closing bracket.
            var canTrail = items[i].Comments.Count == 1 && !(isLast && end == ")");
            lines.AddRange(canTrail && style.Fits(indent + code)
                ? [$"{code} {items[i].Comments[0]}"]
                : [.. items[i].Comments, code]);
        }

        return lines;
    }

    /// <summary>Round brackets, with the items on lines of their own one level below.</summary>
    public static string Wrapped(IReadOnlyList<Item> items, string indent, FileStyle style) =>
        "(" + style.Lines(Stacked(items, indent + style.Level, ")", style), indent + style.Level);

    /// <summary>The start and then the list, on one line if it fits.</summary>
    public static string Fitting(string start, IReadOnlyList<Item> items, string indent, FileStyle style) =>
        $"{start}({Flat(items, indent)})" is var flat && style.Fits(indent + flat)
            ? flat
            : start + Wrapped(items, indent, style);

    /// <summary>The indentation of a list that has a line for each element, or null for any other list.</summary>
    public static string? StackedIndent(IReadOnlyList<SyntaxNode> elements, FileStyle style) =>
        elements.Count > 1 && elements.Skip(1).All(style.StartsLine) ? style.IndentAt(elements[1].SpanStart) : null;

    /// <summary>Round brackets with a line for each item, which start where the old elements did.</summary>
    public static string Restacked(IReadOnlyList<Item> items, SyntaxNode oldFirst, string indent, FileStyle style)
    {
        var text = style.Lines(Stacked(items, indent, ")", style), indent);
        return "(" + (style.StartsLine(oldFirst) ? text : text.TrimStart());
    }
}
