using System.Collections.Concurrent;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Gives the types of one compilation their <see cref="CanonicalType"/>.</summary>
internal sealed class TypeReader
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, string> _names = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, string?> _types = new(SymbolEqualityComparer.Default);

    /// <summary>The number of type parameters in scope within a type or method.</summary>
    public static int TypeParameterCount(ISymbol? symbol)
    {
        var count = 0;
        for (; symbol is not (null or INamespaceSymbol); symbol = symbol.ContainingSymbol)
        {
            count += (symbol as INamedTypeSymbol)?.Arity ?? (symbol as IMethodSymbol)?.Arity ?? 0;
        }

        return count;
    }

    /// <summary>Null where the type is unresolved in source or nested too deeply.</summary>
    public string? Read(ITypeSymbol type) =>
        _types.TryGetValue(type, out var known) ? known : _types[type] = Spell(type, depth: 1);

    /// <summary>The type as an <see cref="ApiMember.Container"/>.</summary>
    public string Name(INamedTypeSymbol type) => _names.GetOrAdd(
        type.OriginalDefinition,
        static type => string.Join(".", WellKnownTypes.Path(type).Select(WithArity)));

    private static string WithArity(ISymbol part) =>
        CanonicalType.WithArity(part.Name, (part as INamedTypeSymbol)?.Arity ?? 0);

    private static string Marked(string spelled, ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Error } => spelled,
        { IsValueType: true } => spelled + CanonicalType.Value,
        _ => spelled + CanonicalType.Reference,
    };

    private static int NumberOf(ITypeParameterSymbol parameter) =>
        TypeParameterCount(parameter.ContainingSymbol?.ContainingSymbol) + parameter.Ordinal;

    private string? Spell(ITypeSymbol type, int depth) => depth > CanonicalType.MaxNesting ? null : type switch
    {
        IDynamicTypeSymbol => CanonicalType.OfBuiltIn("dynamic"),
        ITypeParameterSymbol parameter => Marked(CanonicalType.OfTypeParameter(NumberOf(parameter)), type),
        IArrayTypeSymbol array =>
            Spell(array.ElementType, depth + 1) is { } element ? CanonicalType.OfArray(element, array.Rank) : null,
        IPointerTypeSymbol pointer =>
            Spell(pointer.PointedAtType, depth + 1) is { } target ? target + "*" + CanonicalType.Value : null,
        IFunctionPointerTypeSymbol { Signature: var signature } => SpellFunctionPointer(signature, depth),

        // Metadata names a type from an absent assembly in full. Source only has what was typed.
        IErrorTypeSymbol { ContainingAssembly: null or ISourceAssemblySymbol } => null,
        INamedTypeSymbol named => SpellNamed(named, depth),
        _ => null,
    };

    private string? SpellNamed(INamedTypeSymbol type, int depth)
    {
        if (WellKnownTypes.Keyword(type) is { } keyword)
        {
            return CanonicalType.OfBuiltIn(keyword);
        }

        if (WellKnownTypes.NullableValue(type) is { } value)
        {
            var plain = Spell(value, value is INamedTypeSymbol { Name: "Nullable" } ? depth + 1 : depth);
            return plain is null ? null : CanonicalType.WithMark(plain, CanonicalType.Nullable);
        }

        if (WellKnownTypes.TupleElements(type) is { } elements)
        {
            return SpellAll(elements, depth) is { } spelled ? CanonicalType.OfTuple(spelled) : null;
        }

        if (TypeParameterCount(type) == 0)
        {
            return Marked(Name(type), type);
        }

        var arguments = SpellAll(WellKnownTypes.AllTypeArguments(type), depth);
        return arguments is null ? null : Marked(CanonicalType.OfGeneric(Name(type), arguments), type);
    }

    private string? SpellFunctionPointer(IMethodSymbol signature, int depth)
    {
        var kinds = signature.Parameters.Select(parameter => parameter.RefKind).Append(signature.RefKind);
        var parts = signature.Parameters.Select(parameter => parameter.Type).Append(signature.ReturnType);
        var types = SpellAll(parts, depth)?.Zip(kinds, (type, kind) => kind == RefKind.None ? type : "&" + type);
        return types is null ? null : CanonicalType.OfFunctionPointer(types);
    }

    private List<string>? SpellAll(IEnumerable<ITypeSymbol> types, int depth)
    {
        var all = new List<string>();
        foreach (var type in types)
        {
            if (Spell(type, depth + 1) is not { } spelled)
            {
                return null;
            }

            all.Add(spelled);
        }

        return all;
    }
}
