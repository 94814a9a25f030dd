using System.Collections.Concurrent;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Turns the symbols of one compilation into <see cref="ApiMember"/>s.</summary>
internal sealed class MemberReader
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

    /// <summary>The members of a visible type that belong in a baseline.</summary>
    public List<ApiMember> ReadAll(INamedTypeSymbol type)
    {
        var members = new List<ApiMember>();
        foreach (var symbol in type.GetMembers())
        {
            if (PublicSurface.Includes(symbol) && Read(symbol) is { } member)
            {
                members.Add(member);
            }
        }

        return members;
    }

    /// <summary>Null for a member that no line could describe: a half-typed one, or one from metadata with names that C# cannot write.</summary>
    public ApiMember? Read(ISymbol member)
    {
        var declared = member.Parameters();
        if (member.ContainingType is not { } container)
        {
            return null;
        }

        var parameters = ImmutableArray.CreateBuilder<ApiParameter>(declared.Length);
        foreach (var parameter in declared)
        {
            if (!SyntaxFacts.IsValidIdentifier(parameter.MetadataName) || Type(parameter.Type) is not { } type)
            {
                return null;
            }

            parameters.Add(new ApiParameter(parameter.Name, type, Traits(parameter)));
        }

        var name = member is IMethodSymbol method ? (method.MethodKind == MethodKind.Constructor ? container.Name : method.Name) : ApiMember.IndexerName;
        return new ApiMember(Name(container), name, TypeParameterCount(member), parameters.MoveToImmutable()) { Symbol = member };
    }

    /// <summary>The type's <see cref="CanonicalType"/>, or null where it is unresolved in source or nested too deeply.</summary>
    public string? Type(ITypeSymbol type) => _types.TryGetValue(type, out var known) ? known : _types[type] = Spell(type, depth: 1);

    private static ParameterTraits Traits(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.None => ParameterTraits.None,
            RefKind.Ref or RefKind.Out => ParameterTraits.ByReference,
            _ => ParameterTraits.ByReference | ParameterTraits.In,
        }
        | (parameter.IsOptional ? ParameterTraits.Optional : ParameterTraits.None)
        | (parameter.IsParams ? ParameterTraits.Params : ParameterTraits.None)
        | (parameter.IsReceiver() ? ParameterTraits.Receiver : ParameterTraits.None);

    private static string Marked(string spelled, ITypeSymbol type) =>
        type.TypeKind == TypeKind.Error ? spelled : spelled + (type.IsValueType ? CanonicalType.Value : CanonicalType.Reference);

    private string Name(INamedTypeSymbol type) => _names.GetOrAdd(
        type.OriginalDefinition,
        static type => string.Join(".", WellKnownTypes.Path(type).Select(part => CanonicalType.WithArity(part.Name, (part as INamedTypeSymbol)?.Arity ?? 0))));

    private string? Spell(ITypeSymbol type, int depth) => depth > BaselineFormat.MaxNesting ? null : type switch
    {
        IDynamicTypeSymbol => CanonicalType.OfBuiltIn("dynamic"),
        ITypeParameterSymbol parameter => Marked(CanonicalType.OfTypeParameter(TypeParameterCount(parameter.ContainingSymbol?.ContainingSymbol) + parameter.Ordinal), type),
        IArrayTypeSymbol array => Spell(array.ElementType, depth + 1) is { } element ? CanonicalType.OfArray(element, array.Rank) : null,
        IPointerTypeSymbol pointer => Spell(pointer.PointedAtType, depth + 1) is { } target ? target + "*" + CanonicalType.Value : null,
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
            return Spell(value, value is INamedTypeSymbol { Name: "Nullable" } ? depth + 1 : depth) is { } plain ? CanonicalType.WithMark(plain, CanonicalType.Nullable) : null;
        }

        if (WellKnownTypes.TupleElements(type) is { } elements)
        {
            return SpellAll(elements, depth) is { } spelled ? CanonicalType.OfTuple(spelled) : null;
        }

        return TypeParameterCount(type) == 0 ? Marked(Name(type), type)
            : SpellAll(WellKnownTypes.Path(type).OfType<INamedTypeSymbol>().SelectMany(part => part.TypeArguments), depth) is { } arguments
                ? Marked(CanonicalType.OfGeneric(Name(type), arguments), type)
                : null;
    }

    private string? SpellFunctionPointer(IMethodSymbol signature, int depth)
    {
        var kinds = signature.Parameters.Select(parameter => parameter.RefKind).Append(signature.RefKind);
        return SpellAll(signature.Parameters.Select(parameter => parameter.Type).Append(signature.ReturnType), depth) is { } types
            ? CanonicalType.OfFunctionPointer(types.Zip(kinds, (type, kind) => kind == RefKind.None ? type : "&" + type))
            : null;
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
