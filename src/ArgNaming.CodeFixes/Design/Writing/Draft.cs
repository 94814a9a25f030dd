using ArgNaming.CodeFixes.Design.Text;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>One file while it is being rewritten.</summary>
internal sealed class Draft(SourceFile file)
{
    public SourceFile File => file;

    public Splices Splices { get; } = new(file.Text);

    public FileStyle Style { get; } = new(file);

    /// <summary>The indentation of a declaration, or what it would be on a line of its own.</summary>
    public string IndentOf(SyntaxNode declaration) =>
        Style.StartsLine(declaration) || declaration.Parent is not TypeDeclarationSyntax parent
            ? Style.IndentAt(declaration.SpanStart)
            : IndentOf(parent) + Style.Level;

    /// <summary>Adds a declaration below another and any comment at its end, after a blank line.</summary>
    public void Append(SyntaxNode declaration, IEnumerable<string> lines)
    {
        var last = declaration.GetTrailingTrivia() is [.., var trivia] ? trivia : default;
        var isBlank = last.Kind() is SyntaxKind.EndOfLineTrivia or SyntaxKind.WhitespaceTrivia;
        var end = isBlank ? last.SpanStart : declaration.FullSpan.End;
        Splices.Insert(end, Style.Lines(["", .. lines], IndentOf(declaration)));

        // Code that followed on the same line moves to one of its own.
        if (last.IsKind(SyntaxKind.WhitespaceTrivia) && declaration.Parent is { } parent)
        {
            var closesParent = declaration.GetLastToken().GetNextToken() == parent.GetLastToken();
            Splices.Replace(last.Span, Style.NewLine + IndentOf(closesParent ? parent : declaration));
        }
    }

    /// <summary>Adds lines at the start of a block or a type, whose braces have that indentation.</summary>
    public void Prepend(SyntaxToken brace, IEnumerable<string> lines, string indent)
    {
        var next = brace.GetNextToken();
        var isEmpty = next.IsKind(SyntaxKind.CloseBraceToken) && !next.ContainsDirectives;
        var text = Style.Lines(lines, indent + Style.Level) + (isEmpty ? "" : Style.NewLine);
        if (brace.TrailingTrivia is [.., { RawKind: (int)SyntaxKind.EndOfLineTrivia } lineEnd])
        {
            Splices.Insert(lineEnd.SpanStart, text);
            return;
        }

        // The code after the brace was on its line, and moves to one of its own.
        var comments = string.Concat(Item.CommentsIn(brace.TrailingTrivia).Select(comment => " " + comment));
        var rest = Style.NewLine + (isEmpty ? indent : indent + Style.Level);
        Splices.Replace(TextSpan.FromBounds(brace.Span.End, brace.FullSpan.End), comments + text + rest);
    }
}
