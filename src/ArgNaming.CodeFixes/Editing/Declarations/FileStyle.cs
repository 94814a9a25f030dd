using System.Globalization;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Declarations;

/// <summary>The habits of one file, read from its code.</summary>
internal sealed class FileStyle
{
    private const int UsualWidth = 120;
    private const int TabWidth = 4;

    private readonly SourceText _text;
    private readonly SyntaxNode _root;
    private readonly int _width;
    private bool? _usesVar;
    private bool? _usesTrailingCommas;

    public FileStyle(SourceFile file)
    {
        (_text, _root) = (file.Text, file.Model.SyntaxTree.GetRoot());
        var options = file.Document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(_root.SyntaxTree);
        options.TryGetValue("max_line_length", out var limit);
        var hasLimit = int.TryParse(limit, NumberStyles.None, CultureInfo.InvariantCulture, out var width);
        _width = hasLimit ? width : UsualWidth;

        var lineBreak = TextSpan.FromBounds(_text.Lines[0].End, _text.Lines[0].EndIncludingLineBreak);
        NewLine = lineBreak.IsEmpty ? "\n" : _text.ToString(lineBreak);

        // A type that is all on one line says nothing about indentation or braces.
        var types = All<TypeDeclarationSyntax>().Where(type => type.Members.Any(StartsLine));
        Level = types.Select(LevelIn).FirstOrDefault(level => level.Length > 0) ?? "    ";
        OpensOnSameLine = types.FirstOrDefault() is { } first && !StartsLine(first.OpenBraceToken.SpanStart);
    }

    public string NewLine { get; }

    /// <summary>One level of indentation.</summary>
    public string Level { get; }

    public bool OpensOnSameLine { get; }

    public bool UsesVar => _usesVar ??= !Mostly(
        All<LocalDeclarationStatementSyntax>().Where(local => !local.IsConst), local => !local.Declaration.Type.IsVar);

    public bool UsesTrailingCommas => _usesTrailingCommas ??= Mostly(
        All<InitializerExpressionSyntax>().Where(list => StartsLine(list.Span.End - 1)),
        list => list.Expressions.SeparatorCount == list.Expressions.Count);

    public string IndentAt(int position)
    {
        var line = _text.Lines.GetLineFromPosition(position).ToString();
        return line[..^line.TrimStart(' ', '\t').Length];
    }

    /// <summary>The text of the line up to a position.</summary>
    public string Before(int position) =>
        _text.ToString(TextSpan.FromBounds(_text.Lines.GetLineFromPosition(position).Start, position));

    public bool StartsLine(int position) => string.IsNullOrWhiteSpace(Before(position));

    public bool StartsLine(SyntaxNode node) => StartsLine(node.SpanStart);

    public bool Fits(string line) =>
        !line.Contains('\n') && line.Length + (line.Count(letter => letter == '\t') * (TabWidth - 1)) <= _width;

    /// <summary>The indentation of a declaration, or what it would be on a line of its own.</summary>
    public string IndentOf(SyntaxNode declaration) =>
        StartsLine(declaration) || declaration.Parent is not MemberDeclarationSyntax parent
            ? IndentAt(declaration.SpanStart)
            : IndentOf(parent) + Level;

    /// <summary>Each line after a line break.</summary>
    public string Lines(IEnumerable<string> lines, string indent) =>
        string.Concat(lines.Select(line => NewLine + Indented(line, indent)));

    /// <summary>The lines of a header and a body in braces, one level deeper.</summary>
    public List<string> Block(string header, IEnumerable<string> body)
    {
        string[] opening = OpensOnSameLine ? [header + " {"] : [header, "{"];
        return [.. opening, .. body.Select(line => Indented(line, Level)), "}"];
    }

    /// <summary>The same as text, to follow a header at <paramref name="indent"/>.</summary>
    public string Braces(IEnumerable<string> lines, string indent)
    {
        var block = Block(header: "", lines);
        return block[0] + Lines(block.Skip(1), indent);
    }

    private static string Indented(string line, string indent) => line is "" or ['#', ..] ? line : indent + line;

    private static bool Mostly<T>(IEnumerable<T> samples, Func<T, bool> holds) =>
        samples.Sum(sample => holds(sample) ? 1 : -1) > 0;

    private IEnumerable<T> All<T>() => _root.DescendantNodes().OfType<T>();

    private string LevelIn(TypeDeclarationSyntax type)
    {
        var (outer, inner) = (IndentAt(type.SpanStart), IndentAt(type.Members.First(StartsLine).SpanStart));
        return inner.StartsWith(outer, StringComparison.Ordinal) ? inner[outer.Length..] : "";
    }
}
