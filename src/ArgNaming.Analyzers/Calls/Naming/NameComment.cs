using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>A comment beside an argument that holds nothing but the name of one of the call's parameters.</summary>
internal readonly record struct NameComment(SyntaxTrivia Trivia, IParameterSymbol Parameter)
{
    /// <summary>Whether any comment is close enough to an argument to be worth reading.</summary>
    public static bool MayExist(CallSyntax syntax)
    {
        var text = syntax.List.SyntaxTree.GetText();
        for (var i = 0; i < syntax.Count; i++)
        {
            if (MayExist(syntax, i, text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The comment that names the argument's parameter, or else another that could take its value.</summary>
    public static NameComment? Of(Call call, CallArgument argument)
    {
        if (!MayExist(call.Syntax, argument.Index, call.Syntax.List.SyntaxTree.GetText()))
        {
            return null;
        }

        NameComment? misleading = null;
        foreach (var trivia in TriviaOf(call.Syntax, argument.Index).Where(IsComment))
        {
            // `/* weeks */`, `/*weeks:*/`, `/*overwrite=*/` and `// max size` all count.
            var name = trivia.ToString().Trim('/', '*', ' ', '\t', ':', '=', '@').Replace(" ", "");
            if (Words.AreSameName(name, argument.Parameter.Name))
            {
                return new NameComment(trivia, argument.Parameter);
            }

            if (OtherParameter(call, argument, name) is { } named)
            {
                misleading ??= new NameComment(trivia, named);
            }
        }

        return misleading;
    }

    public static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.MultiLineCommentTrivia or SyntaxKind.SingleLineCommentTrivia;

    /// <summary>The trivia that a reader takes to belong to the argument, whichever token Roslyn gave it to.</summary>
    public static IEnumerable<SyntaxTrivia> TriviaOf(CallSyntax syntax, int index)
    {
        var argument = syntax[index].Node;
        var (before, after) = (syntax.TokenBefore(index), syntax.TokenAfter(index));
        var startsLine = EndsLine(before);
        var trivia = argument.GetLeadingTrivia().Concat(argument.GetTrailingTrivia());
        if (!startsLine)
        {
            trivia = before.TrailingTrivia.Concat(trivia);
        }

        // At the end of a line, a comment speaks of an argument only if that has the line to itself.
        var last = LastPunctuation(after);
        var isFirstOnLine = startsLine || (index == 0 && after.IsKind(SyntaxKind.CommaToken));
        var isLastOnLine = EndsLine(last) && !EndsLine(argument.GetLastToken());
        return isFirstOnLine && isLastOnLine ? trivia.Concat(last.TrailingTrivia) : trivia;
    }

    private static IParameterSymbol? OtherParameter(Call call, CallArgument argument, string name)
    {
        var written = call.Parameters.Skip(call.FirstWritten);
        var named = written.FirstOrDefault(other => Words.AreSameName(name, other.Name));
        var takesValue = named is not null && call.Model.ClassifyConversion(argument.Expression, named.Type).IsImplicit;
        return takesValue ? named : null;
    }

    /// <summary>
    /// Whether the argument has trivia of its own, or there is room for a comment around the commas beside it.
    /// It reads the text, because asking a node for its trivia means walking down to its tokens.
    /// </summary>
    private static bool MayExist(CallSyntax syntax, int index, SourceText text)
    {
        const int ShortestComment = 4;
        var span = syntax[index].Node.FullSpan;
        if (span.IsEmpty)
        {
            return false;
        }

        var from = index == 0 ? syntax.List.FullSpan.Start : syntax[index - 1].Node.FullSpan.End;
        var to = index + 1 < syntax.Count ? syntax[index + 1].Node.FullSpan.Start : span.End;
        var hasRoomBeside = span.Start - from > ShortestComment || to - span.End > ShortestComment;
        return hasRoomBeside || IsTrivia(text[span.Start]) || IsTrivia(text[span.End - 1]);
    }

    private static bool IsTrivia(char letter) => letter == '/' || char.IsWhiteSpace(letter);

    /// <summary>The comma or bracket after an argument, or the semicolon that follows the bracket.</summary>
    private static SyntaxToken LastPunctuation(SyntaxToken after)
    {
        var next = after.IsKind(SyntaxKind.CommaToken) ? default : after.GetNextToken();
        return next.IsKind(SyntaxKind.SemicolonToken) ? next : after;
    }

    private static bool EndsLine(SyntaxToken token) => token.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
}
