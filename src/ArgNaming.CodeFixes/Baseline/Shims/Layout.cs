namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// Puts new lines into a file with the indentation, braces and line ends of the code around a member.
/// In the lines that it is given, each leading tab stands for one level.
/// </summary>
internal sealed class Layout
{
    private readonly SourceText _text;
    private readonly string _newLine;
    private readonly string _level;
    private readonly bool _opensOnSameLine;

    public Layout(RenamedMember member, SourceText text)
    {
        _text = text;
        var line = text.Lines.GetLineFromPosition(member.List.SpanStart);
        line = line.EndIncludingLineBreak > line.End ? line : text.Lines[0];
        _newLine = line.EndIncludingLineBreak > line.End ? text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak)) : "\n";

        var type = member.TypeDeclaration;
        var outer = IndentOf(type);
        var inner = type.Members.Select(IndentOf).FirstOrDefault(indent => indent.Length > outer.Length);
        _level = inner?[outer.Length..] ?? (outer.Contains("\t") ? "\t" : "    ");

        // A type that is all on one line says nothing about braces.
        _opensOnSameLine = type.OpenBraceToken is { RawKind: not 0 } brace && !StartsLine(brace.SpanStart) && StartsLine(type.CloseBraceToken.SpanStart);
    }

    public IEnumerable<string> Block(string header, IEnumerable<string> body) =>
        [.. _opensOnSameLine ? [header + " {"] : new[] { header, "{" }, .. body.Select(line => line is "" or ['#', ..] ? line : "\t" + line), "}"];

    /// <summary>Adds the lines below a declaration, after a blank line.</summary>
    public TextChange After(MemberDeclarationSyntax declaration, IEnumerable<string> lines)
    {
        var end = declaration.FullSpan.End;
        var indent = StartsLine(declaration.SpanStart) || declaration.Parent is not MemberDeclarationSyntax parent ? IndentOf(declaration) : IndentOf(parent) + _level;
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
        if (type.CloseBraceToken.RawKind == 0)
        {
            var block = Render(Block("", lines), indent);
            return new TextChange(type.SemicolonToken.Span, block[(_opensOnSameLine ? indent.Length : 0)..^_newLine.Length]);
        }

        var brace = type.CloseBraceToken.SpanStart;
        var text = (type.Members.Any() || type.CloseBraceToken.ContainsDirectives ? _newLine : "") + Render(lines, indent + _level);
        return StartsLine(brace)
            ? new TextChange(new TextSpan(TrimBack(brace), length: 0), text)
            : new TextChange(TextSpan.FromBounds(TrimBack(brace), brace), _newLine + text + indent);
    }

    private string Render(IEnumerable<string> lines, string indent) => string.Concat(lines.Select(line =>
    {
        var code = line.TrimStart('\t');
        return (code is "" or ['#', ..] ? code : indent + string.Concat(Enumerable.Repeat(_level, line.Length - code.Length)) + code) + _newLine;
    }));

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
