using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>
/// Two places often take one value on purpose: a grey, an empty range, a move that stays. A repeat counts only where
/// the places are made to differ, or the caller has forgotten the counterpart.
/// </summary>
internal static class Coincidence
{
    /// <summary>How often each member mentions each name, so that a long one is read once.</summary>
    private static readonly ConditionalWeakTable<SyntaxNode, ILookup<string, SyntaxToken>> Mentions = new();

    public static bool MayBeMeant(Proposal proposal) =>
        proposal.Kind == ProposalKind.Replace
        && (IsPattern(proposal) || IsPassedToo(proposal) || !IsSuspect(proposal));

    private static bool IsSuspect(Proposal proposal) =>
        !proposal.Places[0].IsVariantOf(proposal.Places[1]) && (ShouldDiffer(proposal) || IsForgotten(proposal));

    /// <summary>One value for three places is a grey. Beside a constant coordinate, it is a projection.</summary>
    private static bool IsPattern(Proposal proposal)
    {
        var (values, places) = (proposal.Table.Values, proposal.Table.Places);
        bool IsFixedAxis(Value value, int i) => places[i].Name.Length == 1 && value.Syntax is LiteralExpressionSyntax;

        return values.Count(value => Value.AreSame(value.Syntax, proposal.Values[0].Syntax)) > 2
            || (proposal.Places[0].Name.Length == 1 && values.Where(IsFixedAxis).Any());
    }

    private static bool IsPassedToo(Proposal proposal) =>
        NamesIn(proposal.Table.List).Any(token => token.ValueText == proposal.Replacement.New);

    /// <summary>The value fits its twin's place, and the places are a pair or take two members of one object.</summary>
    private static bool ShouldDiffer(Proposal proposal)
    {
        var (one, other) = (proposal.Places[0].Phrase, proposal.Places[1].Phrase);
        var (own, others) = (one.Without(other), other.Without(one));
        var (table, wrong, twin) = (proposal.Table, proposal.Path[0], proposal.Path[1]);
        if (table.Score(twin, twin) - table.Score(wrong, wrong) < Moves.LeastGain || IsEnd(own) || IsEnd(others))
        {
            return false;
        }

        // Two keys never coincide, but an object's name often stands in for its display name.
        var (old, noun) = (proposal.Replacement.Old, one.Terms[^1]);
        var isMember = old.Parent is MemberAccessExpressionSyntax access && access.Name == old;
        var mayStandIn = isMember && !noun.Has(Sense.Identifier) && table.SymbolOf(old) is { IsStatic: false };
        var isPair = (own, others) is ([var word], [var opposite])
            && (word.Excludes(opposite) || (noun.IsLike(other.Terms[^1]) && !mayStandIn));
        var isMove = one.Has(Sense.Direction) && other.Has(Sense.Direction);
        var staysOnPurpose = isMove && (Remarks.Exist(table.List) || Reversal.RebuildsItsSource(proposal));
        return (isPair || (isMember && own.Length == one.Terms.Length)) && !staysOnPurpose;
    }

    /// <summary>The end of a range, which may be empty.</summary>
    private static bool IsEnd(Term[] difference) =>
        difference is [var word] && word.Has(Sense.Lower | Sense.Upper) && !word.Has(Sense.Converse);

    /// <summary>Whether the caller declares the counterpart of its own accord, and then never uses it.</summary>
    private static bool IsForgotten(Proposal proposal)
    {
        var list = proposal.Table.List;
        if (list.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is not { } caller)
        {
            return false;
        }

        var all = Mentions.GetValue(caller, static member => NamesIn(member).ToLookup(token => token.ValueText));
        var mentions = all[proposal.Replacement.New];
        var scope = mentions.Select(ScopeOf).LastOrDefault(declarer => declarer?.Span.Contains(list.Span) == true);
        var isImposed = scope == caller && proposal.Table.Model.GetDeclaredSymbol(caller) is { } member
            && Ancestry.InheritsNames(member);
        return scope is not null && !isImposed && mentions.Count(token => scope.Span.Contains(token.Span)) == 1;
    }

    private static SyntaxNode? ScopeOf(SyntaxToken name) => name.Parent switch
    {
        ParameterSyntax parameter => parameter.Parent?.Parent,
        VariableDeclaratorSyntax variable => variable.FirstAncestorOrSelf<BlockSyntax>(),
        _ => null,
    };

    private static IEnumerable<SyntaxToken> NamesIn(SyntaxNode code) => code.DescendantTokens()
        .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent?.Parent is not NameColonSyntax);
}
