namespace ArgNaming.CodeFixes.Calls.Commenting;

/// <summary>Edits to the comments in an argument list.</summary>
internal static class Comments
{
    /// <summary>Removes a comment with the space that set it off, or with its line if it had one to itself.</summary>
    public static TextChange Remove(SyntaxTrivia comment, SourceText text)
    {
        var line = text.Lines.GetLineFromPosition(comment.SpanStart);
        var (start, end) = (comment.SpanStart, comment.Span.End);
        while (start > line.Start && char.IsWhiteSpace(text[start - 1]))
        {
            start--;
        }

        while (end < line.End && char.IsWhiteSpace(text[end]))
        {
            end++;
        }

        var span = (StartsLine: start == line.Start, EndsLine: end == line.End) switch
        {
            (StartsLine: true, EndsLine: true) => line.SpanIncludingLineBreak,
            (StartsLine: false, EndsLine: true) => TextSpan.FromBounds(start, end),
            (StartsLine: false, EndsLine: false) when text[end] is ',' or ')' or ']' => TextSpan.FromBounds(start, end),
            _ => TextSpan.FromBounds(comment.SpanStart, end),
        };
        return new TextChange(span, "");
    }
}
