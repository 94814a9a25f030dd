using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Reads the overloads in <c>#if</c> branches that no project of the solution compiles.</summary>
internal static class InactiveOverloads
{
    /// <summary>Whether one of them could take the call, and the edit could matter to that.</summary>
    public static bool MayNotice(
        CallSyntax call, ISymbol callee, ImmutableArray<TextChange> changes, SolutionSearch search)
    {
        var names = callee.Definition().Parameters().Select(parameter => parameter.Name).ToList();
        var receivers = names.Count - callee.Parameters().Length;
        var edited = Enumerable.Range(start: 0, call.Count)
            .Where(i => changes.Any(change => call[i].Node.Span.Contains(change.Span.Start)))
            .Select(i => i + receivers);

        // A name that both overloads have in the same place cannot choose between them. A cast or a move can.
        bool IsHarmless(BaseParameterListSyntax other) => changes.All(CapturedText.OnlyNames) && edited.All(i =>
            other.Parameters.ElementAtOrDefault(i)?.Identifier.ValueText == names.ElementAtOrDefault(i));
        return search.Find(SolutionSearch.WordOf(callee), file => file.HasDirectives)
            .Where(mention => mention.Kind == MentionKind.Inactive && MayBeMemberOf(callee.ContainingType, mention))
            .Select(ParametersAfter)
            .Any(other => other is not null && MayTake(other, call.Count + receivers) && !IsHarmless(other));
    }

    private static bool MayBeMemberOf(INamedTypeSymbol type, Mention mention)
    {
        // A whole part of the type may be switched off, in a file of its own.
        var outer = mention.Token.Parent?.AncestorsAndSelf().OfType<TypeDeclarationSyntax>()
            .FirstOrDefault(declaration => declaration.Span.Contains(mention.Span));
        return Ancestry.SelfAndBases(type).Any(each =>
            outer is null ? mention.File.Has(each.Name) : each.Name == outer.Identifier.ValueText);
    }

    /// <summary>The parameter list that the word heads, if the text after it reads as one.</summary>
    private static BaseParameterListSyntax? ParametersAfter(Mention mention)
    {
        var text = mention.File.Text;
        var start = mention.Next == '<' ? text.IndexOf('(', mention.Span.End) : mention.Span.End;
        BaseParameterListSyntax? parsed = mention.Next switch
        {
            '(' or '<' when start >= 0 => SyntaxFactory.ParseParameterList(text, start, consumeFullText: false),
            '[' => SyntaxFactory.ParseBracketedParameterList(text, start, consumeFullText: false),
            _ => null,
        };
        return parsed?.Parameters.Any(parameter => parameter.ContainsDiagnostics) == false ? parsed : null;
    }

    private static bool MayTake(BaseParameterListSyntax list, int count)
    {
        static bool IsParams(ParameterSyntax parameter) => parameter.Modifiers.Any(SyntaxKind.ParamsKeyword);
        var required = list.Parameters.Count(parameter => parameter.Default is null && !IsParams(parameter));
        return count >= required && (count <= list.Parameters.Count || list.Parameters.Any(IsParams));
    }
}
