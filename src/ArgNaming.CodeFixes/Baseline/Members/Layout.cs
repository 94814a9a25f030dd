namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>
/// Puts new lines into a file with the indentation, braces and line ends of the code around a member.
/// In the lines that it is given, each leading tab stands for one level.
/// </summary>
internal sealed class Layout
{
    private readonly DeclaredMember _member;
    private readonly SourceText _text;
    private readonly string _newLine;
    private readonly string _level;
    private readonly bool _opensOnSameLine;

    public Layout(DeclaredMember member)
    {
        _member = member;
        _text = member.List.SyntaxTree.GetText();
        _newLine = LineEnd(_text.Lines.GetLineFromPosition(member.List.SpanStart)) ?? LineEnd(_text.Lines[0]) ?? "\n";

        var type = member.TypeDeclaration;
        var outer = IndentOf(type);
        var inner = type.Members.Select(IndentOf).FirstOrDefault(indent => indent.Length > outer.Length);
        _level = inner?[outer.Length..] ?? (outer.Contains("\t") ? "\t" : "    ");

        // A type that is all on one line says nothing about braces.
        var spansLines = HasBraces(type) && StartsLine(type.CloseBraceToken.SpanStart);
        _opensOnSameLine = spansLines && !StartsLine(type.OpenBraceToken.SpanStart);
    }

    public static bool HasBraces(BaseTypeDeclarationSyntax type) => !type.CloseBraceToken.IsKind(SyntaxKind.None);

    public IEnumerable<string> Block(string header, IEnumerable<string> body)
    {
        string[] opening = _opensOnSameLine ? [header + " {"] : [header, "{"];
        return [.. opening, .. body.Select(line => IsNeverIndented(line) ? line : "\t" + line), "}"];
    }

    /// <summary>Adds an overload below the member, or last in the type where that is a primary constructor.</summary>
    public TextChange Beside(IEnumerable<string> lines)
    {
        var declaration = _member.Declaration;
        var carried = Directives.Carry(_member, declaration.Span.End - 1, lines);
        return declaration is TypeDeclarationSyntax type ? Inside(type, carried) : After(declaration, carried);
    }

    /// <summary>Adds the lines below a declaration, after a blank line.</summary>
    public TextChange After(MemberDeclarationSyntax declaration, IEnumerable<string> lines)
    {
        var end = declaration.FullSpan.End;
        var indent = !StartsLine(declaration.SpanStart) && declaration.Parent is MemberDeclarationSyntax parent
            ? IndentOf(parent) + _level
            : IndentOf(declaration);
        var text = _newLine + Render(lines, indent);
        if (_text.Lines.GetLineFromPosition(end).Start == end)
        {
            return new TextChange(new TextSpan(end, length: 0), text);
        }

        // More code follows on the line, or the file ends without a line break.
        var rest = end == _text.Length ? "" : IndentOf(declaration);
        return new TextChange(TextSpan.FromBounds(TrimBack(end), end), _newLine + text + rest);
    }

    /// <summary>Adds the lines as the last members of a type, and gives it braces if it has none.</summary>
    public TextChange Inside(TypeDeclarationSyntax type, IEnumerable<string> lines)
    {
        var indent = IndentOf(type);
        if (!HasBraces(type))
        {
            var block = Render(Block("", lines), indent);
            var start = _opensOnSameLine ? indent.Length : 0;
            return new TextChange(type.SemicolonToken.Span, block[start..^_newLine.Length]);
        }

        var brace = type.CloseBraceToken.SpanStart;
        var hasContent = type.Members.Any() || type.CloseBraceToken.ContainsDirectives;
        var text = (hasContent ? _newLine : "") + Render(lines, indent + _level);
        return StartsLine(brace)
            ? new TextChange(new TextSpan(TrimBack(brace), length: 0), text)
            : new TextChange(TextSpan.FromBounds(TrimBack(brace), brace), _newLine + text + indent);
    }

    private static bool IsNeverIndented(string line) => line is "" or ['#', ..];

    private string Render(IEnumerable<string> lines, string indent) => string.Concat(lines.Select(line =>
    {
        var code = line.TrimStart('\t');
        var levels = string.Concat(Enumerable.Repeat(_level, line.Length - code.Length));
        return (IsNeverIndented(code) ? code : indent + levels + code) + _newLine;
    }));

    private string? LineEnd(TextLine line) => line.EndIncludingLineBreak > line.End
        ? _text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak))
        : null;

    private string IndentOf(SyntaxNode node)
    {
        var line = _text.Lines.GetLineFromPosition(node.SpanStart).ToString();
        return line[..^line.TrimStart(' ', '\t').Length];
    }

    private bool StartsLine(int position) => TrimBack(position) == _text.Lines.GetLineFromPosition(position).Start;

    private int TrimBack(int position)
    {
        while (position > 0 && _text[position - 1] is ' ' or '\t')
        {
            position--;
        }

        return position;
    }
}
