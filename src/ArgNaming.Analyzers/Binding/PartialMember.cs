namespace ArgNaming.Analyzers.Binding;

/// <summary>The two halves of a partial method, constructor or indexer.</summary>
internal static class PartialMember
{
    /// <summary>The defining half and then the implementing one. Any other member is its own only part.</summary>
    public static IEnumerable<ISymbol> Parts(ISymbol member)
    {
        var definition = OtherPart(member, "PartialDefinitionPart") ?? member;
        return OtherPart(definition, "PartialImplementationPart") is { } implementation
            ? [definition, implementation]
            : [definition];
    }

    // Roslyn 4.8 has these properties for methods only; partial indexers came later.
    private static ISymbol? OtherPart(ISymbol member, string property)
    {
        var type = member is IPropertySymbol ? typeof(IPropertySymbol) : typeof(IMethodSymbol);
        return type.IsInstanceOfType(member) ? type.GetProperty(property)?.GetValue(member) as ISymbol : null;
    }
}
