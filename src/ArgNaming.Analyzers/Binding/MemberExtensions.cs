namespace ArgNaming.Analyzers.Binding;

/// <summary>Reads methods and indexers alike: Roslyn gives them no common interface.</summary>
internal static class MemberExtensions
{
    public static ImmutableArray<IParameterSymbol> Parameters(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.Parameters,
        IPropertySymbol property => property.Parameters,
        _ => ImmutableArray<IParameterSymbol>.Empty,
    };

    public static ISymbol? Overridden(this ISymbol member) => member switch
    {
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        _ => null,
    };

    /// <summary>The virtual or abstract member at the root of an override, and any other member itself.</summary>
    public static ISymbol Introducer(this ISymbol member)
    {
        while (member.Overridden() is { } parent)
        {
            member = parent;
        }

        return member;
    }

    /// <summary>The member as declared: without type arguments, and an extension method in its static form.</summary>
    public static ISymbol Definition(this ISymbol member) =>
        ((member as IMethodSymbol)?.ReducedFrom ?? member).OriginalDefinition;

    /// <summary>Whether this is the <c>this</c> parameter of an extension method in its static form.</summary>
    public static bool IsReceiver(this IParameterSymbol parameter) =>
        parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null } };

    public static int IndexOfName(this ImmutableArray<IParameterSymbol> parameters, string name)
    {
        for (var i = 0; i < parameters.Length; i++)
        {
            if (parameters[i].Name == name)
            {
                return i;
            }
        }

        return -1;
    }
}
