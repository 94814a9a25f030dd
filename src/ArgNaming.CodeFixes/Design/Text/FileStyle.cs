using System.Globalization;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Design.Text;

/// <summary>The habits of one file, read from its code.</summary>
internal sealed class FileStyle
{
    private const int UsualWidth = 120;
    private const int TabWidth = 4;

    private readonly SourceText _text;
    private readonly int _width;

    public FileStyle(SourceFile file)
    {
        _text = file.Text;
        var tree = file.Model.SyntaxTree;
        var nodes = tree.GetRoot().DescendantNodes().ToList();
        var options = file.Document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(tree);
        options.TryGetValue("max_line_length", out var limit);
        var hasLimit = int.TryParse(limit, NumberStyles.None, CultureInfo.InvariantCulture, out var width);
        _width = hasLimit ? width : UsualWidth;

        var lineBreak = TextSpan.FromBounds(_text.Lines[0].End, _text.Lines[0].EndIncludingLineBreak);
        NewLine = lineBreak.IsEmpty ? "\n" : _text.ToString(lineBreak);

        var types = nodes.OfType<TypeDeclarationSyntax>().Where(type => type.Members.Any(StartsLine)).ToList();
        Level = types.Select(LevelIn).FirstOrDefault(level => level.Length > 0) ?? "    ";
        OpensOnSameLine = types is [var first, ..] && !StartsLine(first.OpenBraceToken.SpanStart);

        var locals = nodes.OfType<LocalDeclarationStatementSyntax>().Where(local => !local.IsConst);
        UsesVar = !Mostly(locals, local => !local.Declaration.Type.IsVar);

        var methods = nodes.OfType<MethodDeclarationSyntax>().Where(HasOneStatement);
        UsesArrows = Mostly(methods, method => method.ExpressionBody is not null);

        var initializers = nodes.OfType<InitializerExpressionSyntax>().Where(list => StartsLine(list.Span.End - 1));
        UsesTrailingCommas = Mostly(initializers, list => list.Expressions.SeparatorCount == list.Expressions.Count);
    }

    public string NewLine { get; }

    /// <summary>One level of indentation.</summary>
    public string Level { get; }

    public bool OpensOnSameLine { get; }

    public bool UsesVar { get; }

    public bool UsesArrows { get; }

    public bool UsesTrailingCommas { get; }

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

    /// <summary>What goes between a header and its first line: the opening brace, where the file puts it.</summary>
    public string Open(string indent) => OpensOnSameLine ? " {" : NewLine + indent + "{";

    /// <summary>Each line after a line break. Empty lines get no indentation.</summary>
    public string Lines(IEnumerable<string> lines, string indent) =>
        string.Concat(lines.Select(line => NewLine + (line.Length == 0 ? "" : indent + line)));

    /// <summary>Braces around lines, to follow a header at <paramref name="indent"/>.</summary>
    public string Braces(IEnumerable<string> lines, string indent) =>
        Open(indent) + Lines(lines, indent + Level) + NewLine + indent + "}";

    private static bool Mostly<T>(IEnumerable<T> samples, Func<T, bool> holds) =>
        samples.Sum(sample => holds(sample) ? 1 : -1) > 0;

    private static bool HasOneStatement(MethodDeclarationSyntax method) =>
        method is { ExpressionBody: not null }
            or { Body.Statements: [ReturnStatementSyntax or ExpressionStatementSyntax] };

    private string LevelIn(TypeDeclarationSyntax type)
    {
        var (outer, inner) = (IndentAt(type.SpanStart), IndentAt(type.Members.First(StartsLine).SpanStart));
        return inner.StartsWith(outer, StringComparison.Ordinal) ? inner[outer.Length..] : "";
    }
}
