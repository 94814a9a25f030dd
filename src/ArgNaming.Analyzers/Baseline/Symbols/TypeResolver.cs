using System.Globalization;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Finds the symbol of a shipped parameter's type.</summary>
/// <param name="compilation">The compilation to look in.</param>
/// <param name="member">The member whose type parameters the type may use.</param>
internal sealed class TypeResolver(Compilation compilation, ISymbol member)
{
    /// <summary>The type that a <see cref="CanonicalType.Definition"/> or a keyword names, unless internal.</summary>
    public static INamedTypeSymbol? Find(Compilation compilation, string definition)
    {
        INamespaceOrTypeSymbol? current = compilation.GlobalNamespace;
        foreach (var part in (CanonicalType.NameOfKeyword(definition) ?? definition).Split('.'))
        {
            current = current?.GetMembers(part.Split('`')[0])
                .OfType<INamespaceOrTypeSymbol>()
                .FirstOrDefault(one => one.MetadataName == part && one.DeclaredAccessibility != Accessibility.Internal);
        }

        return current as INamedTypeSymbol;
    }

    /// <summary>Null for function pointers, and for a type that this target framework lacks.</summary>
    public ITypeSymbol? Resolve(string canonical)
    {
        var plain = CanonicalType.WithoutMark(canonical);
        ITypeSymbol? type = plain switch
        {
            [] => null,
            [.., ']'] => ResolveArray(plain),
            [.., '*'] => Resolve(plain[..^1]) is { } target ? compilation.CreatePointerTypeSymbol(target) : null,
            ['{', .., '}'] => ResolveTypeParameter(int.Parse(plain[1..^1], CultureInfo.InvariantCulture)),
            [.., ')'] => ResolveParts(plain) is [_, _, ..] parts ? compilation.CreateTupleTypeSymbol(parts) : null,
            [.., '>'] => ResolveGeneric(plain),
            _ => Find(compilation, plain),
        };
        var isNullableValue = canonical is [.., CanonicalType.Nullable] && type is { IsValueType: true };
        return isNullableValue ? compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(type!) : type;
    }

    private IArrayTypeSymbol? ResolveArray(string type)
    {
        var open = type.LastIndexOf('[');
        var rank = type.Length - open - 1;
        return Resolve(type[..open]) is { } element ? compilation.CreateArrayTypeSymbol(element, rank) : null;
    }

    private ITypeParameterSymbol? ResolveTypeParameter(int index) =>
        WellKnownTypes.AllTypeParameters(member).ElementAtOrDefault(index);

    /// <summary>Empty where any part is unknown.</summary>
    private ImmutableArray<ITypeSymbol> ResolveParts(string type)
    {
        var parts = CanonicalType.Parts(type).Select(Resolve).ToList();
        return (parts.Contains(null) ? [] : parts.OfType<ITypeSymbol>()).ToImmutableArray();
    }

    private INamedTypeSymbol? ResolveGeneric(string type)
    {
        var arguments = ResolveParts(type);
        var definition = Find(compilation, CanonicalType.Definition(type));
        var fits = !arguments.IsEmpty && definition?.Arity == arguments.Length;
        return fits ? definition!.Construct([.. arguments]) : null;
    }
}
