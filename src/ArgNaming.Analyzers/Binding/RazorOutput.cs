using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// Reads the C# that the Razor compiler makes of a <c>.razor</c> or <c>.cshtml</c> file. It copies the person's code
/// in among its own, under <c>#line</c> directives that lead back to that file.
/// </summary>
internal static class RazorOutput
{
    /// <summary>
    /// Whether the tree is such a file: <c>Index_razor.g.cs</c>, <c>Index.razor.g.cs</c> of old, or Visual Studio's
    /// <c>Index.razor.ide.g.cs</c>, which may have a token for its project before the <c>.ide</c>.
    /// </summary>
    public static bool Is(SyntaxTree tree)
    {
        var path = tree.FilePath;
        var isGenerated = path is [.., '.', 'g', '.', 'c', 's'];
        return isGenerated && (HasEnding(path, "razor.g.cs") || HasEnding(path, "cshtml.g.cs") || IsOfEditor(path));
    }

    /// <summary>The path of the Razor file, which heads its output. Null for any other tree.</summary>
    public static string? SourcePath(SyntaxTree tree) =>
        Is(tree) && tree.GetCompilationUnitRoot().GetFirstDirective() is PragmaChecksumDirectiveTriviaSyntax checksum
            ? checksum.File.ValueText
            : null;

    /// <summary>Whether a node of Razor's output was copied from the Razor file.</summary>
    public static bool IsCopied(SyntaxNode node)
    {
        var (tree, span) = (node.SyntaxTree, node.Span);
        return !span.IsEmpty && IsMapped(tree, span.End - 1) && IsMapped(tree, span.Start) && !IsOutputCall(node);
    }

    /// <summary>
    /// Whether Razor has put a second copy of the code into an expression tree, as it does for <c>@bind-Value</c>.
    /// </summary>
    public static bool IsRepeatedInExpressionTree(SyntaxNode node)
    {
        if (!Is(node.SyntaxTree) || node.FirstAncestorOrSelf<StatementSyntax>() is not { Parent: { } block } statement)
        {
            return false;
        }

        var copied = node.AncestorsAndSelf()
            .OfType<ExpressionSyntax>()
            .LastOrDefault(IsCopied);
        var lambda = $"() => {copied}";

        // Value, ValueChanged and ValueExpression are set one after the other.
        return copied is not null && block.ChildNodes()
            .SkipWhile(sibling => sibling != statement)
            .Take(3)
            .Any(sibling => sibling.ToString().Contains(lambda));
    }

    /// <summary>
    /// Whether two nodes are in different pieces of one stretch of markup. Razor makes them statements of one block,
    /// but they were not written as steps of one procedure, nor as the branches of a choice.
    /// </summary>
    public static bool AreSeparatePieces(SyntaxNode one, SyntaxNode other)
    {
        if (!Is(one.SyntaxTree) || BlockOf(one) is not { } block || block != BlockOf(other))
        {
            return false;
        }

        var (start, end) = (Math.Min(one.SpanStart, other.SpanStart), Math.Max(one.SpanStart, other.SpanStart));
        return block.DescendantTrivia(TextSpan.FromBounds(start, end))
            .Any(trivia => trivia.IsKind(SyntaxKind.LineDirectiveTrivia) && trivia.SpanStart > start);
    }

    private static SyntaxNode? BlockOf(SyntaxNode node) => node.FirstAncestorOrSelf<StatementSyntax>()?.Parent;

    private static bool HasEnding(string path, string ending) =>
        path.Length > ending.Length
        && path[path.Length - ending.Length - 1] is '_' or '.'
        && path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static bool IsOfEditor(string path) =>
        path.EndsWith(".ide.g.cs", StringComparison.Ordinal)
        && FileName(path).ToUpperInvariant().Split('.').Skip(1).Any(part => part is "RAZOR" or "CSHTML");

    /// <summary>What <c>_Imports.razor</c> says is copied into every component, and counts only in its own.</summary>
    private static bool IsMapped(SyntaxTree tree, int position)
    {
        if (tree.GetLineVisibility(position) == LineVisibility.Hidden)
        {
            return false;
        }

        var place = tree.GetMappedLineSpan(new TextSpan(position, length: 0));
        return place.HasMappedPath && FileName(place.Path) == FileName(SourcePath(tree) ?? place.Path);
    }

    private static string FileName(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>Older Razor compilers map the whole of the call that prints an expression.</summary>
    private static bool IsOutputCall(SyntaxNode node)
    {
        if (node is not InvocationExpressionSyntax { Parent: ExpressionStatementSyntax })
        {
            return false;
        }

        var first = node.GetFirstToken();
        var prints = first.Text is "Write" or "WriteLiteral"
            || first.Text.StartsWith("__builder", StringComparison.Ordinal);
        return prints && first.ContainsDirectives;
    }
}
