using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Where the same values also stand in the expected order, the author has both orders in mind.</summary>
internal static class Mirrors
{
    public static bool StandNearby(Suspect suspect, SemanticModel model, CancellationToken cancellationToken)
    {
        var list = suspect.List;
        return Surroundings.Nearby(list)
            .Where(other => other.RawKind == list.RawKind && other != list)
            .Where(other => CalleeName(other) == CalleeName(list))
            .Where(other => !RazorOutput.AreSeparatePieces(other, list))
            .Any(other => HasExpectedOrder(other, suspect, model, cancellationToken));
    }

    private static bool HasExpectedOrder(
        SyntaxNode other, Suspect suspect, SemanticModel model, CancellationToken cancellationToken)
    {
        // Two loops may well use one name for two variables.
        IEnumerable<ISymbol?> Variables(SyntaxNode value) => value.DescendantNodesAndSelf()
            .OfType<IdentifierNameSyntax>()
            .Select(name => model.GetSymbolInfo(name, cancellationToken).Symbol);
        bool IsSameValue(SyntaxNode left, SyntaxNode right) =>
            Spellings.AreSame(left, right)
            && Variables(left).SequenceEqual(Variables(right), SymbolEqualityComparer.Default);

        var entries = other.ChildNodes()
            .Select(entry => entry is ArgumentSyntax argument ? argument.Expression : entry)
            .ToList();
        return suspect.Indexes.Max() < entries.Count
            && Enumerable.Range(start: 0, suspect.Cycle.Length)
                .All(i => IsSameValue(entries[suspect.TargetIndex(i)], suspect.Cycle[i].Value));
    }

    private static string? CalleeName(SyntaxNode list) => list.Parent switch
    {
        InvocationExpressionSyntax invocation => ValueName.Of(invocation.Expression)?.Name,
        ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
        _ => null,
    };
}
