namespace ArgNaming.Analyzers.Binding;

/// <summary>The members whose place a member takes.</summary>
internal static class Ancestry
{
    /// <summary>What it overrides, nearest first.</summary>
    public static IEnumerable<ISymbol> Overridden(ISymbol member)
    {
        for (var parent = member.Overridden(); parent is not null; parent = parent.Overridden())
        {
            yield return parent;
        }
    }

    /// <summary>The type and then its base classes. An array starts with the latter.</summary>
    public static IEnumerable<INamedTypeSymbol> SelfAndBases(ITypeSymbol? start)
    {
        for (var type = start as INamedTypeSymbol ?? start?.BaseType; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    /// <summary>The interface members that it implements for <paramref name="type"/>, by the compiler's map.</summary>
    public static IEnumerable<ISymbol> Implemented(ISymbol member, INamedTypeSymbol type)
    {
        if (Named(member) is [_, ..] named)
        {
            return named;
        }

        return type.AllInterfaces
            .SelectMany(contract => contract.GetMembers(member.Name))
            .Where(contract => Implements(member, contract, type));
    }

    /// <summary>What an explicit implementation names.</summary>
    public static ImmutableArray<ISymbol> Named(ISymbol member) => member switch
    {
        IMethodSymbol method => ImmutableArray<ISymbol>.CastUp(method.ExplicitInterfaceImplementations),
        IPropertySymbol property => ImmutableArray<ISymbol>.CastUp(property.ExplicitInterfaceImplementations),
        _ => ImmutableArray<ISymbol>.Empty,
    };

    public static bool InheritsNames(ISymbol member) =>
        member.IsOverride || Implemented(member, member.ContainingType).Any();

    private static bool Implements(ISymbol member, ISymbol contract, INamedTypeSymbol type) =>
        contract.Parameters().Length == member.Parameters().Length
        && SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(contract), member);
}
