using System.Globalization;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Finds the symbol of a shipped parameter's type, so that the compiler can say what it converts to.</summary>
/// <param name="compilation">The compilation to look in.</param>
/// <param name="member">The member whose type parameters the type may use.</param>
internal sealed class TypeResolver(Compilation compilation, ISymbol member)
{
    /// <summary>Null for tuples and pointers, and for a type that this target framework lacks.</summary>
    public ITypeSymbol? Resolve(string canonical)
    {
        var plain = CanonicalType.WithoutMark(canonical);
        var type = plain switch
        {
            [.., ']'] => ResolveArray(plain),
            ['{', .., '}'] => ResolveTypeParameter(int.Parse(plain[1..^1], CultureInfo.InvariantCulture)),
            [.., '>'] => ResolveGeneric(plain),
            [] or [.., ')' or '*'] => null,
            _ => Find(CanonicalType.NameOfKeyword(plain) ?? plain),
        };
        return canonical is [.., CanonicalType.Nullable] && type is { IsValueType: true } ? compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(type) : type;
    }

    private static IEnumerable<string> Split(string list)
    {
        for (int start = 0, end = 0, depth = 0; end <= list.Length; end++)
        {
            if (end == list.Length || (depth == 0 && list[end] == ','))
            {
                yield return list[start..end];
                start = end + 1;
            }
            else
            {
                depth += list[end] is '<' or '(' or '[' ? 1 : list[end] is '>' or ')' or ']' ? -1 : 0;
            }
        }
    }

    private IArrayTypeSymbol? ResolveArray(string type) =>
        type.LastIndexOf('[') is var open && Resolve(type[..open]) is { } element ? compilation.CreateArrayTypeSymbol(element, type.Length - open - 1) : null;

    private ITypeSymbol? ResolveTypeParameter(int index) =>
        WellKnownTypes.Path(member.ContainingType).OfType<INamedTypeSymbol>().SelectMany(type => type.TypeParameters)
            .Concat((member as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty).ElementAtOrDefault(index);

    private INamedTypeSymbol? ResolveGeneric(string type)
    {
        var name = CanonicalType.Definition(type);
        var arguments = Split(type[(name.Length + 1)..^1]).Select(Resolve).ToList();
        return Find(name) is { } definition && definition.Arity == arguments.Count && !arguments.Contains(null) ? definition.Construct([.. arguments!]) : null;
    }

    private INamedTypeSymbol? Find(string name)
    {
        INamespaceOrTypeSymbol? current = compilation.GlobalNamespace;
        foreach (var part in name.Split('.'))
        {
            current = current?.GetMembers(part.Split('`')[0]).OfType<INamespaceOrTypeSymbol>()
                .FirstOrDefault(candidate => candidate.MetadataName == part && candidate.DeclaredAccessibility != Accessibility.Internal);
        }

        return current as INamedTypeSymbol;
    }
}
