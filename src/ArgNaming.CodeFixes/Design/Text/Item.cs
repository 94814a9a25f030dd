using System.Text.RegularExpressions;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Design.Text;

/// <summary>An argument, a parameter or an assignment in a list, with the comments that belong to it.</summary>
/// <param name="At">Its text, given the indentation of the line that it starts on.</param>
/// <param name="Comments">The comments around it, which follow it wherever it goes.</param>
internal sealed record Item(Func<string, string> At, IReadOnlyList<string> Comments)
{
    public static Item Of(string text) => new(_ => text, []);

    /// <summary>Code that exists. Its later lines move with the first, unless a string spans them.</summary>
    public static Item Of(SyntaxNode node, TextSpan span, Splices splices, FileStyle style)
    {
        var isRigid = node.DescendantTokens(span).Any(token => token.Text.Contains('\n')) || node.ContainsDirectives;
        var lineStart = $@"(?<=\n){style.IndentAt(span.Start)}(?=[^\r\n])";
        return isRigid
            ? Verbatim(span, splices)
            : new Item(indent => Regex.Replace(splices.Render(span), lineStart, indent), []);
    }

    public static Item Verbatim(TextSpan span, Splices splices) => new(_ => splices.Render(span), []);

    /// <summary>The comments of a list's element. One after a comma belongs to the line that it is on.</summary>
    public static List<string> CommentsOf(SyntaxNode element)
    {
        var (before, after) = (element.GetFirstToken().GetPreviousToken(), element.GetLastToken().GetNextToken());
        return [.. Draft.CommentsIn(
        [
            .. EndsLine(before) ? default : before.TrailingTrivia,
            .. element.GetLeadingTrivia(),
            .. element.GetTrailingTrivia(),
            .. after.LeadingTrivia,
            .. EndsLine(after) ? after.TrailingTrivia : default,
        ])];

        static bool EndsLine(SyntaxToken token) =>
            token.IsKind(SyntaxKind.CommaToken) && token.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
    }

    public Item After(string prefix) => this with { At = indent => prefix + At(indent) };
}
