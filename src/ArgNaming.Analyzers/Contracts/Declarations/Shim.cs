using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>Recognises deprecation shims by their shape, which survives into metadata and fits hand-written ones too.</summary>
internal static class Shim
{
    public static bool IsShim(ISymbol member) =>
        HasMarker(member) || ExtendsItsNamesake(member) ? member.IsObsolete() : HasIn(member) && member.IsObsolete() && TakesItsNamesakeByIn(member.Definition());

    /// <summary>Whether the member ends in <c>params Marker[] _</c>, which is all that sets a marker overload apart from its target.</summary>
    public static bool HasMarker(ISymbol member) => member.Parameters() is [.., { IsParams: true, Type: IArrayTypeSymbol } last] && IsDiscard(last);

    /// <summary>The member that a shim stands in for: it takes the same types, under other names. Null for what is no shim.</summary>
    public static ISymbol? Target(ISymbol member)
    {
        var shim = member.Definition();
        if (!IsShim(shim))
        {
            return null;
        }

        var parameters = WithoutMarkers(shim);
        var overload = HasMarker(shim) || HasIn(shim) ? FindTarget(shim, shim.ContainingType, parameters) : null;
        return overload ?? (shim is IMethodSymbol { IsExtensionMethod: true } && !parameters.IsEmpty ? FindTarget(shim, parameters[0].Type, parameters.RemoveAt(0)) : null);
    }

    /// <summary>The parameters that callers use. Optional markers may stand before the last one, to rank one shim below another.</summary>
    public static ImmutableArray<IParameterSymbol> WithoutMarkers(ISymbol member)
    {
        var parameters = member.Parameters();
        if (!HasMarker(member))
        {
            return parameters;
        }

        var marker = ((IArrayTypeSymbol)parameters[^1].Type).ElementType;
        var count = parameters.Length - 1;
        while (count > 0 && parameters[count - 1] is { IsOptional: true } last && IsDiscard(last) && SymbolEqualityComparer.Default.Equals(last.Type, marker))
        {
            count--;
        }

        return ImmutableArray.Create(parameters, start: 0, count);
    }

    private static bool IsDiscard(IParameterSymbol parameter) => parameter.Name.All(letter => letter == '_');

    private static bool ExtendsItsNamesake(ISymbol member) =>
        member.Definition() is IMethodSymbol { IsExtensionMethod: true, Parameters: [var receiver, ..] } method
        && receiver.Type.GetMembers(method.Name).Any(target => !target.IsStatic && target.Parameters().Length >= method.Parameters.Length - 1);

    /// <summary>Where there is no room for a marker, a shim differs by an <c>in</c>, which loses to its target whenever both fit.</summary>
    private static bool TakesItsNamesakeByIn(ISymbol shim) => FindTarget(shim, shim.ContainingType, shim.Parameters())?.Parameters().Length == shim.Parameters().Length;

    private static bool HasIn(ISymbol member) => member.Parameters().Any(parameter => parameter.RefKind == RefKind.In);

    private static ISymbol? FindTarget(ISymbol shim, ITypeSymbol type, ImmutableArray<IParameterSymbol> parameters)
    {
        var typeParameters = (shim as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty;
        var arity = parameters.Length == WithoutMarkers(shim).Length ? typeParameters.Length : typeParameters.Length - TypeArity(type);

        // A target may have gained optional parameters since the shim was written, so the shortest fit is the one.
        return type.GetMembers(shim.Name)
            .Where(candidate => candidate.Kind == shim.Kind && ((candidate as IMethodSymbol)?.Arity ?? 0) == arity && !SymbolEqualityComparer.Default.Equals(candidate, shim))
            .Where(candidate => !(HasMarker(candidate) && candidate.IsObsolete()))
            .Where(candidate => Mirrors(parameters, arity == 0 ? candidate : ((IMethodSymbol)candidate).Construct([.. typeParameters.Skip(typeParameters.Length - arity)])))
            .OrderBy(candidate => candidate.Parameters().Length)
            .ThenBy(candidate => candidate.Parameters().Zip(parameters, (current, former) => current.RefKind != former.RefKind).Count(differs => differs))
            .FirstOrDefault()?.OriginalDefinition;
    }

    /// <summary>An extension shim declares the type parameters of its receiver before those of its target.</summary>
    private static int TypeArity(ITypeSymbol type)
    {
        var arity = 0;
        for (var current = type as INamedTypeSymbol; current is not null; current = current.ContainingType)
        {
            arity += current.TypeArguments.Count(argument => argument.TypeKind == TypeKind.TypeParameter);
        }

        return arity;
    }

    private static bool Mirrors(ImmutableArray<IParameterSymbol> parameters, ISymbol target) =>
        target.Parameters() is var current && current.Length >= parameters.Length
        && current.All(parameter => parameter.Ordinal < parameters.Length
            ? PassesAlike(parameters[parameter.Ordinal], parameter) && SymbolEqualityComparer.Default.Equals(parameter.Type, parameters[parameter.Ordinal].Type)
            : parameter.IsOptional || parameter.IsParams);

    private static bool PassesAlike(IParameterSymbol former, IParameterSymbol current) =>
        former.RefKind == current.RefKind || (former.RefKind == RefKind.In && current.RefKind == RefKind.None);
}
