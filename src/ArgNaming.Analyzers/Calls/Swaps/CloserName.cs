using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>
/// A caller may have an input with the very name of a place, and pass it nowhere. Then the values are no mix-up of its
/// own inputs: code that descends a tree passes <c>(child, node)</c> for <c>(node, parentNode)</c>.
/// </summary>
internal static class CloserName
{
    public static bool IsPassedOver(Suspect suspect, SemanticModel model, CancellationToken cancellationToken)
    {
        var unpassed = suspect.Cycle.Select(slot => slot.Name).Where(name => !IsPassed(name, suspect)).ToList();
        if (unpassed.Count == 0)
        {
            return false;
        }

        // One of another type could not have been passed, so leaving it out was no choice.
        return suspect.Cycle.Any(slot => Siblings(slot.Value, model, cancellationToken)
            .Any(sibling => unpassed.Exists(name => Words.AreSameName(name, sibling.Name))));
    }

    private static bool IsPassed(string name, Suspect suspect)
    {
        bool IsMention(SyntaxToken token) =>
            Words.AreSameName(token.ValueText, name) && token.Parent?.Parent is not NameColonSyntax;

        return suspect.List.DescendantTokens().Any(IsMention);
    }

    /// <summary>
    /// The inputs of the value's type that come with it: the parameters beside a parameter, or the properties beside
    /// one that is read from an options parameter.
    /// </summary>
    private static IEnumerable<ISymbol> Siblings(
        SyntaxNode value, SemanticModel model, CancellationToken cancellationToken)
    {
        ISymbol? SymbolOf(SyntaxNode node) => model.GetSymbolInfo(node, cancellationToken).Symbol;
        static bool AreSame(ITypeSymbol one, ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

        var isOption = value is MemberAccessExpressionSyntax access
            && SymbolOf(access.Expression) is IParameterSymbol owner
            && Words.Of(owner.Type.Name).Any(word => word is "options" or "parameters" or "arguments");
        return SymbolOf(value) switch
        {
            IParameterSymbol parameter => parameter.ContainingSymbol.Parameters()
                .Where(other => AreSame(other.Type, parameter.Type)),
            IPropertySymbol property when isOption => property.ContainingType.GetMembers()
                .Where(member => member is IPropertySymbol other && AreSame(other.Type, property.Type)),
            _ => [],
        };
    }
}
