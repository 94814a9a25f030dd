using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds <c>#if</c> branches that may give a member other attributes or a wider audience.</summary>
internal static class InactiveHeaders
{
    public static async Task<bool> MayExposeAsync(Sight sight, ISymbol member)
    {
        var friends = await sight.FindAsync("InternalsVisibleTo").ConfigureAwait(false);
        return friends.Exists(mention => mention.Kind == MentionKind.Inactive)
            || Declarations(member, sight.CancellationToken).Any(HasInactiveHeader);
    }

    private static IEnumerable<SyntaxNode> Declarations(ISymbol member, CancellationToken cancellationToken)
    {
        for (var symbol = member; symbol is not null; symbol = symbol.ContainingType)
        {
            foreach (var reference in symbol.DeclaringSyntaxReferences)
            {
                yield return reference.GetSyntax(cancellationToken);
            }
        }
    }

    private static bool HasInactiveHeader(SyntaxNode declaration)
    {
        var end = declaration is TypeDeclarationSyntax { OpenBraceToken: { RawKind: not 0 } brace }
            ? brace.SpanStart
            : declaration.ChildNodes().OfType<BaseParameterListSyntax>().FirstOrDefault()?.Span.End;
        var header = TextSpan.FromBounds(declaration.FullSpan.Start, end ?? declaration.Span.End);
        return declaration.DescendantTrivia(header)
            .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
            .Any(branch => !IsWholeDeclaration(branch));
    }

    /// <summary>A neighbour that is switched off stands in the same trivia, and says nothing about this one.</summary>
    private static bool IsWholeDeclaration(SyntaxTrivia branch) =>
        branch.ToString().TrimEnd() is "" or [.., '}' or ';'];
}
