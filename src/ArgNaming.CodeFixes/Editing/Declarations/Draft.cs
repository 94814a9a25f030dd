using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>One file while declarations are added to it or rewritten, in the style that it has.</summary>
internal sealed class Draft(SourceFile file)
{
    public SourceFile File => file;

    public Splices Splices { get; } = new(file.Text);

    public FileStyle Style { get; } = new(file);

    public static IEnumerable<string> CommentsIn(IEnumerable<SyntaxTrivia> trivia) => trivia
        .Where(piece => piece.Kind() is not (SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia))
        .Select(piece => piece.ToFullString().TrimEnd());

    public void AddTo(SolutionEdit edit) => edit.Add(file.Model.SyntaxTree, Splices.Changes);

    /// <summary>Adds an overload below its member, or last in the type where that is a primary constructor.</summary>
    public void AppendOverload(DeclaredMember member, IEnumerable<string> lines)
    {
        var carried = Directives.Carry(member.Model, member.List.SpanStart, member.Declaration.Span.End - 1, lines);
        if (member.Declaration is TypeDeclarationSyntax type)
        {
            AppendMember(type, carried);
        }
        else
        {
            Append(member.Declaration, carried);
        }
    }

    /// <summary>Adds the lines as the last member of a type, and gives it braces if it has none.</summary>
    public void AppendMember(TypeDeclarationSyntax type, IEnumerable<string> lines)
    {
        var (indent, brace) = (Style.IndentOf(type), type.CloseBraceToken);
        if (brace.IsKind(SyntaxKind.None))
        {
            Splices.Replace(type.SemicolonToken.Span, Style.Braces(lines, indent));
            return;
        }

        var end = brace.SpanStart;
        while (char.IsWhiteSpace(file.Text[end - 1]))
        {
            end--;
        }

        var hasContent = end != type.OpenBraceToken.Span.End;
        var text = Style.Lines(hasContent ? lines.Prepend("") : lines, indent + Style.Level);
        Splices.Replace(TextSpan.FromBounds(end, brace.SpanStart), text + Style.NewLine + indent);
    }

    /// <summary>Adds a declaration below another and any comment at its end, after a blank line.</summary>
    public void Append(SyntaxNode declaration, IEnumerable<string> lines)
    {
        var last = declaration.GetTrailingTrivia() is [.., var trivia] ? trivia : default;
        var isBlank = last.Kind() is SyntaxKind.EndOfLineTrivia or SyntaxKind.WhitespaceTrivia;
        var end = isBlank ? last.SpanStart : declaration.FullSpan.End;
        Splices.Insert(end, Style.Lines(["", .. lines], Style.IndentOf(declaration)));

        // Code that followed on the same line moves to one of its own.
        if (last.IsKind(SyntaxKind.WhitespaceTrivia) && declaration.Parent is { } parent)
        {
            var closesParent = declaration.GetLastToken().GetNextToken() == parent.GetLastToken();
            Splices.Replace(last.Span, Style.NewLine + Style.IndentOf(closesParent ? parent : declaration));
        }
    }

    /// <summary>Adds lines at the start of a block, whose braces have that indentation.</summary>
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
        var comments = string.Concat(CommentsIn(brace.TrailingTrivia).Select(comment => " " + comment));
        var rest = Style.NewLine + (isEmpty ? indent : indent + Style.Level);
        Splices.Replace(TextSpan.FromBounds(brace.Span.End, brace.FullSpan.End), comments + text + rest);
    }
}
