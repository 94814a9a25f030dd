using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Releasing;

/// <summary>
/// Deletes declarations from one file as a person would: with their comments, a blank line, and the directives that
/// were there for them alone.
/// </summary>
internal sealed class DeclarationRemoval(SourceText text)
{
    private readonly SortedSet<int> _lines = [];
    private readonly List<TextSpan> _withinLines = [];

    /// <summary>Several targets' symbols may stand for one declaration.</summary>
    public static async Task<Solution> ApplyAsync(
        Solution solution, IEnumerable<ISymbol> symbols, CancellationToken token)
    {
        var edit = new SolutionEdit(solution);
        var declarations = symbols.SelectMany(symbol => symbol.DeclaringSyntaxReferences);
        foreach (var file in declarations.GroupBy(one => one.SyntaxTree.FilePath))
        {
            var tree = file.First().SyntaxTree;
            var removal = new DeclarationRemoval(await tree.GetTextAsync(token));
            foreach (var declaration in file.DistinctBy(one => one.Span).OrderBy(one => one.Span.Start))
            {
                var model = await solution.GetDocument(declaration.SyntaxTree)!.GetSemanticModelAsync(token);
                removal.Remove(await declaration.GetSyntaxAsync(token), model!);
            }

            edit.Add(tree, removal.Changes());
        }

        return await edit.ApplyAsync(token);
    }

    private static bool IsComment(SyntaxTrivia trivia) => trivia.Kind()
        is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.SingleLineDocumentationCommentTrivia
        or SyntaxKind.MultiLineCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia;

    private static bool ArePair(string above, string below) => (above.Split(' ')[0], below.Split(' ')[0]) switch
    {
        ("#if", "#endif") or ("#region", "#endregion") => true,
        ("#pragma", "#pragma") => above != below && Code(above).Replace("disable", "restore") == Code(below),
        _ => false,
    };

    private static string Code(string line) => line.Split("//")[0].Trim();

    private List<TextChange> Changes() =>
    [
        .. _lines.Select(line => text.Lines[line].SpanIncludingLineBreak)
            .Concat(_withinLines)
            .Select(span => new TextChange(span, "")),
    ];

    private void Remove(SyntaxNode declaration, SemanticModel model)
    {
        var start = StartWithComments(declaration);
        var (first, last) = (LineAt(start), LineAt(declaration.FullSpan.End - 1));
        if (IsOn(first, declaration.GetFirstToken().GetPreviousToken())
            || IsOn(last, declaration.GetLastToken().GetNextToken()))
        {
            _withinLines.Add(TextSpan.FromBounds(start, declaration.Span.End));
            return;
        }

        while (Wrapper(first, last, model) is var (above, below))
        {
            (first, last) = (above, below);
        }

        _lines.UnionWith(Enumerable.Range(first, last - first + 1));
        var neighbours = Beyond(first, step: -1).Take(1).Concat(Beyond(last, step: 1).Take(1));
        _lines.UnionWith([.. neighbours.Where(line => Read(line).Length == 0).Take(1)]);
    }

    /// <summary>A comment belongs to a declaration unless a blank line parts them.</summary>
    private int StartWithComments(SyntaxNode declaration)
    {
        var start = declaration.SpanStart;
        foreach (var comment in declaration.GetLeadingTrivia().Reverse().Where(IsComment))
        {
            start = LineAt(start) - LineAt(comment.FullSpan.End - 1) <= 1 ? comment.FullSpan.Start : start;
        }

        return start;
    }

    /// <summary>The directives around these lines, if they have nothing else between them.</summary>
    private (int Above, int Below)? Wrapper(int first, int last, SemanticModel model)
    {
        bool HasText(int line) => Read(line).Length > 0;
        bool IsNullable(int line) => Read(line).StartsWith("#nullable", StringComparison.Ordinal);
        NullableContext At(int position) => model.GetNullableContext(position) & NullableContext.Enabled;

        var (above, below) = (Beyond(first, step: -1), Beyond(last, step: 1));
        int[] nearest = [.. above.Where(HasText).Take(1), .. below.Where(HasText).Take(1)];
        if (nearest is [var opening, var closing] && ArePair(Read(opening), Read(closing)))
        {
            return (opening, closing);
        }

        // The next declaration may have such lines of its own, after a blank one.
        var (sets, restores) = (above.TakeWhile(IsNullable).ToList(), below.TakeWhile(IsNullable).ToList());
        return (sets, restores) is ([.., var top], [.., var bottom])
            && At(text.Lines[top].Start) == At(text.Lines[bottom].EndIncludingLineBreak)
                ? (top, bottom)
                : null;
    }

    /// <summary>The lines above or below that are still there, nearest first.</summary>
    private IEnumerable<int> Beyond(int line, int step)
    {
        for (line += step; line >= 0 && line < text.Lines.Count; line += step)
        {
            if (!_lines.Contains(line))
            {
                yield return line;
            }
        }
    }

    private string Read(int line) => text.Lines[line].ToString().Trim();

    private bool IsOn(int line, SyntaxToken token) => token != default && LineAt(token.SpanStart) == line;

    private int LineAt(int position) => text.Lines.IndexOf(position);
}
