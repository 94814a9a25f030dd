using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>
/// One name is no proof where the value may also serve the place that it is in, or the author has chosen what goes into
/// the place that it is named for.
/// </summary>
internal static class OneName
{
    public static bool IsNotEnough(Proposal proposal)
    {
        var (table, own, meant) = (proposal.Table, proposal.Places[0], proposal.Places[^1]);
        if (proposal.Kind is ProposalKind.Reorder or ProposalKind.Replace)
        {
            return false;
        }

        if (table.Call?.Arguments.Any(argument => argument.IsNamed && proposal.Path.Contains(argument.Index)) != false)
        {
            return true;
        }

        var isNameOf = meant.TakesParameterName && NameOf.Is(proposal.Values[0].Syntax);
        var goesByName = meant.Kind is PlaceKind.Parameter or PlaceKind.EmptyList && !isNameOf;
        if (proposal.Kind == ProposalKind.Clash || !goesByName)
        {
            return false;
        }

        if (MayServe(proposal) || (proposal.Values[0].Receiver is not null && IsConstant(proposal.Values[0], table)))
        {
            return true;
        }

        return proposal.EndsInEmptyPlace
            ? !own.Parameter!.IsOptional && proposal.Values.Length == 1 && meant.Kind != PlaceKind.EmptyList
            : IsRelative(own) || IsRelative(meant) || meant.Phrase.IsJust(Sense.Vague) || IsChosen(proposal);
    }

    /// <summary>Its place has a like name or takes anything. A wider type serves unless the other is empty.</summary>
    private static bool MayServe(Proposal proposal)
    {
        var (own, meant) = (proposal.Places[0], proposal.Places[1]);
        if (!HaveOneType(own.Type, meant.Type))
        {
            var isOfMeantType = HaveOneType(proposal.Table.TypeOf(proposal.Values[0].Syntax), meant.Type);
            return !(isOfMeantType && proposal.EndsInEmptyPlace && own.Type is { IsReferenceType: true });
        }

        return own.TakesAnything || own.IsVariantOf(meant) || own.Name is "value" or "expected" or "actual" or [_];
    }

    private static bool HaveOneType(ITypeSymbol? one, ITypeSymbol? other) =>
        SymbolEqualityComparer.Default.Equals(one?.WithoutNullable(), other?.WithoutNullable());

    /// <summary>One step's destination is the next step's source, and one node's child is another's parent.</summary>
    private static bool IsRelative(Place place) =>
        place.Phrase.Terms.Any(term => term.Root.Length == 1 || term.Has(Sense.Relative));

    /// <summary>
    /// The other place holds <c>this</c>, a named constant, or something that mentions it. Or the value is a member,
    /// whose name says what it is to its owner, and nothing as telling as a literal is in its way.
    /// </summary>
    private static bool IsChosen(Proposal proposal)
    {
        var holder = proposal.Values[1].Syntax;
        if (holder is LiteralExpressionSyntax)
        {
            return !holder.IsKind(SyntaxKind.NullLiteralExpression) && IsOfItsKind(proposal);
        }

        var wanted = proposal.Places[1].Phrase.Without(proposal.Places[0].Phrase);
        bool Mentions(SyntaxToken token) =>
            token.IsKind(SyntaxKind.IdentifierToken) && wanted.Any(Phrase.Of(token.ValueText).HasLike);

        return proposal.Values[0].Name?.Owner is not null
            || holder is ThisExpressionSyntax
            || holder.DescendantTokens().Any(Mentions)
            || IsConstant(proposal.Values[1], proposal.Table);
    }

    /// <summary>A <c>preferredLanguage</c> is a language, and so may well be the <c>fallbackLanguage</c>.</summary>
    private static bool IsOfItsKind(Proposal proposal) =>
        proposal.Places[0].Phrase.Terms is [.., var noun]
        && !noun.Has(Sense.Vague) && proposal.Values[0].Phrase.Has(noun);

    /// <summary><c>Icons.Header</c> and <c>Timeout.Infinite</c> say what they are, and not where they go.</summary>
    private static bool IsConstant(Value value, ScoreTable table) =>
        table.SymbolOf(value.Syntax) is { IsStatic: true };
}
