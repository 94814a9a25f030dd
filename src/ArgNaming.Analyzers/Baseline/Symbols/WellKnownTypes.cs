using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Recognises the types that C# has syntax for by name, which works without their assemblies too.</summary>
internal static class WellKnownTypes
{
    public static string? Keyword(INamedTypeSymbol type) =>
        type.Arity == 0 && CanonicalType.Keyword(type.Name) is { } keyword && IsInSystem(type) ? keyword : null;

    public static ITypeSymbol? NullableValue(INamedTypeSymbol type) =>
        type is { Name: "Nullable", TypeArguments: [var value] } && IsInSystem(type) ? value : null;

    /// <summary>The element types of a tuple of two or more, or null.</summary>
    public static List<ITypeSymbol>? TupleElements(INamedTypeSymbol type)
    {
        if (!IsValueTuple(type) || type.Arity < 2)
        {
            return null;
        }

        var elements = new List<ITypeSymbol>();
        for (; type.TypeArguments is [_, _, _, _, _, _, _, var rest]; type = (INamedTypeSymbol)rest)
        {
            if (!IsValueTuple(rest))
            {
                return null;
            }

            elements.AddRange(type.TypeArguments.Take(7));
        }

        elements.AddRange(type.TypeArguments);
        return elements;
    }

    /// <summary>The namespaces and types that make up a type's full name, outermost first.</summary>
    public static Stack<ISymbol> Path(INamedTypeSymbol type)
    {
        var path = new Stack<ISymbol>();
        ISymbol? part = type;
        for (; part is INamedTypeSymbol or INamespaceSymbol { IsGlobalNamespace: false }; part = part.ContainingSymbol)
        {
            path.Push(part);
        }

        return path;
    }

    /// <summary>The type arguments of a type and of those around it, outermost first.</summary>
    public static IEnumerable<ITypeSymbol> AllTypeArguments(INamedTypeSymbol type) =>
        Path(type).OfType<INamedTypeSymbol>().SelectMany(part => part.TypeArguments);

    /// <summary>The type parameters in scope within a member, as <see cref="CanonicalType"/> numbers them.</summary>
    public static IEnumerable<ITypeParameterSymbol> AllTypeParameters(ISymbol member) => Path(member.ContainingType)
        .OfType<INamedTypeSymbol>()
        .SelectMany(type => type.TypeParameters)
        .Concat((member as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty);

    private static bool IsValueTuple(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "ValueTuple", Arity: > 0 } && IsInSystem(type);

    private static bool IsInSystem(ITypeSymbol type) =>
        type.ContainingSymbol is INamespaceSymbol space && space.HasFullName("System");
}
