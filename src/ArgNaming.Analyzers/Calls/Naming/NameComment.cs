using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>A comment beside an argument that holds nothing but the name of one of the call's parameters.</summary>
internal readonly record struct NameComment(SyntaxTrivia Trivia, IParameterSymbol Parameter)
{
    /// <summary>The comment that names the argument's parameter, or else another that could take its value.</summary>
    public static NameComment? Of(Call call, CallArgument argument)
    {
        if (!NearbyComments.MayExist(call.Syntax, argument.Index))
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

    /// <summary>The comma or bracket after an argument, or the semicolon that follows the bracket.</summary>
    private static SyntaxToken LastPunctuation(SyntaxToken after)
    {
        var next = after.IsKind(SyntaxKind.CommaToken) ? default : after.GetNextToken();
        return next.IsKind(SyntaxKind.SemicolonToken) ? next : after;
    }

    private static bool EndsLine(SyntaxToken token) => token.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
}
