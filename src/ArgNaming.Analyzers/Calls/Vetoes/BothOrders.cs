using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>An author who compares the values first, or also writes the expected order, has both in mind.</summary>
internal static class BothOrders
{
    /// <summary>A comparison may explain the order of a call's operands, but not what a text says of them.</summary>
    public static bool AreInMind(Proposal proposal)
    {
        var list = proposal.Table.List;
        return proposal is { Kind: ProposalKind.Reorder, Places: [{ Kind: PlaceKind.Parameter }, ..] }
            && (Surroundings.Guards(list).Any(guard => Compares(guard, proposal.Values))
                || Surroundings.Nearby(list).Any(other => HasExpectedOrder(other, proposal)));
    }

    /// <summary><c>low &gt; high</c>, <c>first.CompareTo(second) &gt; 0</c>. Equality says nothing of order.</summary>
    private static bool Compares(SyntaxNode condition, Value[] values)
    {
        int Mentions(SyntaxNode node) =>
            values.Count(value => node.DescendantNodesAndSelf().Any(part => Value.AreSame(part, value.Syntax)));
        bool Weighs(BinaryExpressionSyntax comparison) =>
            comparison.Right is LiteralExpressionSyntax
            || (Mentions(comparison.Left) > 0 && Mentions(comparison.Right) > 0);

        return condition.DescendantNodesAndSelf().Any(node => node switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } comparison =>
                Mentions(comparison) > 1 && Weighs(comparison),
            IsPatternExpressionSyntax { Pattern: RelationalPatternSyntax } => Mentions(node) > 1,
            InvocationExpressionSyntax => Phrase.Of(CalleeOf(node) ?? "").Has(Sense.Converse) && Mentions(node) > 1,
            _ => false,
        });
    }

    private static bool IsSameCall(SyntaxNode other, SyntaxNode list) =>
        other.RawKind == list.RawKind
        && other != list
        && CalleeOf(other.Parent) == CalleeOf(list.Parent)
        && !RazorOutput.AreSeparatePieces(other, list);

    private static bool HasExpectedOrder(SyntaxNode other, Proposal proposal)
    {
        // Two loops may well use one name for two variables.
        IEnumerable<ISymbol?> Variables(SyntaxNode value) =>
            value.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Select(proposal.Table.SymbolOf);
        bool IsSameValue(SyntaxNode? left, SyntaxNode right) => Value.AreSame(left, right)
            && Variables(left!).SequenceEqual(Variables(right), SymbolEqualityComparer.Default);

        var entries = other.ChildNodes().Select(entry => (entry as ArgumentSyntax)?.Expression ?? entry);
        return IsSameCall(other, proposal.Table.List) && proposal.Values
            .Select((value, step) => IsSameValue(entries.ElementAtOrDefault(proposal.Target(step)), value.Syntax))
            .All(isThere => isThere);
    }

    private static string? CalleeOf(SyntaxNode? call) => call switch
    {
        InvocationExpressionSyntax invocation => ValueName.Of(invocation.Expression)?.Name,
        ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
        _ => null,
    };
}
