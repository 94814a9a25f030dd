using System.Collections.Concurrent;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Reads the members that calls on a type can reach elsewhere, as if the type itself declared them.</summary>
internal sealed class StandInReader(MemberReader reader)
{
    private readonly ConcurrentDictionary<INamespaceSymbol, ILookup<string, IMethodSymbol>> _extensions =
        new(SymbolEqualityComparer.Default);

    /// <summary>The public extension methods of a name that a namespace of the assembly declares.</summary>
    public IEnumerable<IMethodSymbol> ExtensionsIn(INamespaceSymbol space, string name) =>
        _extensions.GetOrAdd(space, FindExtensions)[name];

    /// <summary>An extension of a base type or an interface counts too, as does one in the global namespace.</summary>
    public IEnumerable<ApiMember> Extensions(ApiMember member)
    {
        if (member.Symbol is not IMethodSymbol { MethodKind: MethodKind.Ordinary })
        {
            return [];
        }

        var type = member.InheritedBy ?? member.Symbol.ContainingType;
        INamespaceSymbol[] spaces = [type.ContainingNamespace, type.ContainingAssembly.GlobalNamespace];
        var standIns =
            from space in spaces.Distinct<INamespaceSymbol>(SymbolEqualityComparer.Default)
            from extension in ExtensionsIn(space, member.Name)
            where extension.Parameters.Length > 1
            from receiver in SelfAndAncestors(type)
            where HaveSameDefinition(Shim.Extended(extension), receiver)
            select OfExtension(extension, receiver, type);
        return standIns.OfType<ApiMember>();
    }

    /// <summary>An override can have no overload shim of its own. That of the member it overrides serves it.</summary>
    public IEnumerable<ApiMember> InheritedShims(ApiMember member) =>
        from overriding in member.Symbol!.ContainingType.GetMembers(member.Symbol.Name)
        where overriding.IsOverride
        from type in SelfAndAncestors(overriding.ContainingType).Skip(1)
        from shim in type.GetMembers(overriding.Name)
        where Shim.Target(shim) is { } target && HaveSameDefinition(target, overriding.Introducer())
        let inherited = reader.Read(shim)
        where inherited is not null
        let parameters = ShimSignature.WithoutMarkers(inherited.Parameters)
        select new ApiMember(member.Container, member.Name, TypeReader.TypeParameterCount(overriding), parameters)
        {
            Declared = reader.Read(shim.OriginalDefinition),
        };

    /// <summary>The members of a name that each of a type's base types declares, nearest first.</summary>
    public IEnumerable<List<ApiMember>> Inherited(INamedTypeSymbol type, string name) =>
        from parent in BaseTypes(type)
        let namesakes = parent.GetMembers(name).Where(PublicSurface.Includes)
        select namesakes.Select(namesake => OfInherited(namesake, type)).OfType<ApiMember>().ToList();

    /// <summary>The types whose members a type inherits, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> BaseTypes(INamedTypeSymbol type)
    {
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            yield return parent;
        }

        foreach (var contract in type.AllInterfaces.Where(_ => type.TypeKind == TypeKind.Interface))
        {
            yield return contract;
        }
    }

    private static IEnumerable<INamedTypeSymbol> SelfAndAncestors(INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }

        // An interface's shim would box a struct, and change the copy.
        foreach (var contract in type.AllInterfaces.Where(_ => !type.IsValueType || type.IsReadOnly))
        {
            yield return contract;
        }
    }

    private static bool HaveSameDefinition(ISymbol one, ISymbol other) =>
        SymbolEqualityComparer.Default.Equals(one.OriginalDefinition, other.OriginalDefinition);

    private static ILookup<string, IMethodSymbol> FindExtensions(INamespaceSymbol space) => space.GetTypeMembers()
        .Where(type => type is { IsStatic: true, DeclaredAccessibility: Accessibility.Public })
        .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
        .Where(method => method is { IsExtensionMethod: true, DeclaredAccessibility: Accessibility.Public })
        .ToLookup(method => method.Name);

    /// <summary>Type parameters without a substitute are numbered on from those of the type.</summary>
    private ApiMember Redeclare(
        ApiMember declared,
        IEnumerable<ApiParameter> parameters,
        string?[] substitutes,
        INamedTypeSymbol type)
    {
        var count = TypeReader.TypeParameterCount(type);
        var variables = WellKnownTypes.AllTypeParameters(declared.Symbol!).ToList();
        for (var i = 0; i < substitutes.Length; i++)
        {
            var mark = variables[i].IsValueType ? CanonicalType.Value : CanonicalType.Reference;
            substitutes[i] ??= CanonicalType.OfTypeParameter(count++) + mark;
        }

        var retyped = parameters.Select(one => one with { Type = CanonicalType.Substitute(one.Type, substitutes) });
        return new ApiMember(reader.Types.Name(type), declared.Name, count, retyped.ToImmutableArray())
        {
            Declared = declared,
            Returns = declared.Returns,
        };
    }

    private ApiMember? OfInherited(ISymbol inherited, INamedTypeSymbol type)
    {
        if (reader.Read(inherited.OriginalDefinition) is not { } declared)
        {
            return null;
        }

        var arguments = WellKnownTypes.AllTypeArguments(inherited.ContainingType).Select(reader.Types.Read).ToArray();
        string?[] substitutes = [.. arguments, .. new string?[declared.TypeParameterCount - arguments.Length]];
        return arguments.Contains(null) ? null : Redeclare(declared, declared.Parameters, substitutes, type);
    }

    /// <summary>The type parameters that the extension's receiver fixes give way to the type's.</summary>
    private ApiMember? OfExtension(IMethodSymbol extension, INamedTypeSymbol receiver, INamedTypeSymbol type)
    {
        var substitutes = new string?[extension.Arity];
        if (Shim.Self(extension) is { } self)
        {
            if (type.IsValueType)
            {
                return null;
            }

            substitutes[self.Ordinal] = reader.Types.Read(receiver);
        }

        var extended = WellKnownTypes.AllTypeArguments((INamedTypeSymbol)Shim.Extended(extension));
        var pairs = extended.Zip(WellKnownTypes.AllTypeArguments(receiver), (left, right) => (left, right));
        foreach (var (declared, actual) in pairs)
        {
            if (declared is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } parameter)
            {
                substitutes[parameter.Ordinal] = reader.Types.Read(actual);
            }
            else if (!SymbolEqualityComparer.Default.Equals(declared, actual))
            {
                return null;
            }
        }

        return reader.Read(extension) is { } shim
            ? Redeclare(shim, ShimSignature.WithoutMarkers(shim.Parameters).Skip(1), substitutes, type)
            : null;
    }
}
