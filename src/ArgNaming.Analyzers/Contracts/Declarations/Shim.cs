using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>
/// Recognises deprecation shims by their shape, which survives into metadata and fits hand-written ones too.
/// </summary>
internal static class Shim
{
    /// <summary>What follows a type's name in the name of the class that the fix puts its extension shims in.</summary>
    public const string ClassSuffix = "RenameShims";

    public static bool IsShim(ISymbol member)
    {
        if (HasMarker(member) || ExtendsItsNamesake(member))
        {
            return member.IsObsolete();
        }

        return HasIn(member) && member.IsObsolete() && TakesItsNamesakeByIn(member.Definition());
    }

    /// <summary>Whether the member ends in <c>params Marker[] _</c>, which sets it apart from its target.</summary>
    public static bool HasMarker(ISymbol member) =>
        member.Parameters() is [.., { IsParams: true, Type: IArrayTypeSymbol } last] && IsDiscard(last);

    /// <summary>The member that a shim stands in for: the same types, under other names. Null for no shim.</summary>
    public static ISymbol? Target(ISymbol member)
    {
        var shim = member.Definition();
        if (!IsShim(shim))
        {
            return null;
        }

        var parameters = WithoutMarkers(shim);
        var isOverload = HasMarker(shim) || HasIn(shim);
        if (isOverload && FindTarget(shim, shim.ContainingType, parameters, TypeParameters(shim)) is { } overload)
        {
            return overload;
        }

        return shim is IMethodSymbol { IsExtensionMethod: true } extension && !parameters.IsEmpty
            ? FindTarget(shim, Extended(extension), parameters.RemoveAt(0), TargetTypeParameters(extension))
            : null;
    }

    /// <summary>The type whose member an extension method, in its static form, can stand in for.</summary>
    public static ITypeSymbol Extended(IMethodSymbol extension) =>
        Self(extension)?.ConstraintTypes[0] ?? extension.Parameters[0].Type;

    /// <summary>
    /// An interface's shim takes <c>this TSelf self</c> with <c>where TSelf : class, IStore</c>, so that it never
    /// boxes a struct. This is that type parameter, or null for an extension method of any other form.
    /// </summary>
    public static ITypeParameterSymbol? Self(IMethodSymbol extension) =>
        extension.Parameters[0].Type is ITypeParameterSymbol { HasReferenceTypeConstraint: true } self
        && self is { TypeParameterKind: TypeParameterKind.Method, ConstraintTypes: [{ TypeKind: TypeKind.Interface }] }
            ? self
            : null;

    /// <summary>The parameters that callers use. Optional markers before the last one rank a shim lower.</summary>
    public static ImmutableArray<IParameterSymbol> WithoutMarkers(ISymbol member)
    {
        var parameters = member.Parameters();
        if (!HasMarker(member))
        {
            return parameters;
        }

        var marker = ((IArrayTypeSymbol)parameters[^1].Type).ElementType;
        var count = parameters.Length - 1;
        while (count > 0 && IsOptionalMarker(parameters[count - 1], marker))
        {
            count--;
        }

        return ImmutableArray.Create(parameters, start: 0, count);
    }

    private static bool IsOptionalMarker(IParameterSymbol parameter, ITypeSymbol marker) =>
        parameter.IsOptional && IsDiscard(parameter) && AreSame(parameter.Type, marker);

    private static bool IsDiscard(IParameterSymbol parameter) => parameter.Name.All(letter => letter == '_');

    private static bool ExtendsItsNamesake(ISymbol member) =>
        member.Definition() is IMethodSymbol { IsExtensionMethod: true, Parameters.Length: > 0 } method
        && Extended(method).GetMembers(method.Name)
            .Any(target => !target.IsStatic && target.Parameters().Length >= method.Parameters.Length - 1);

    /// <summary>Without room for a marker, a shim differs by an <c>in</c>, which loses whenever both fit.</summary>
    private static bool TakesItsNamesakeByIn(ISymbol shim) =>
        FindTarget(shim, shim.ContainingType, shim.Parameters(), TypeParameters(shim)) is { } target
        && target.Parameters().Length == shim.Parameters().Length;

    private static bool HasIn(ISymbol member) => member.Parameters().Any(parameter => parameter.RefKind == RefKind.In);

    private static ISymbol? FindTarget(
        ISymbol shim,
        ITypeSymbol type,
        ImmutableArray<IParameterSymbol> parameters,
        ITypeSymbol[] typeArguments)
    {
        // A target may have gained optional parameters since the shim was written, so the shortest fit is the one.
        return type.GetMembers(shim.Name)
            .Where(candidate => CanBeTarget(candidate, shim))
            .Where(candidate => TypeParameters(candidate).Length == typeArguments.Length)
            .Where(candidate => Mirrors(parameters, Construct(candidate, typeArguments)))
            .OrderBy(candidate => candidate.Parameters().Length)
            .ThenBy(candidate => CountOtherRefKinds(parameters, candidate))
            .FirstOrDefault()?.OriginalDefinition;
    }

    private static bool CanBeTarget(ISymbol candidate, ISymbol shim)
    {
        var isAnotherShim = HasMarker(candidate) && candidate.IsObsolete();
        return candidate.Kind == shim.Kind && !isAnotherShim && !AreSame(candidate, shim);
    }

    private static ISymbol Construct(ISymbol member, ITypeSymbol[] typeArguments) =>
        typeArguments.Length == 0 ? member : ((IMethodSymbol)member).Construct(typeArguments);

    private static int CountOtherRefKinds(ImmutableArray<IParameterSymbol> parameters, ISymbol target) =>
        parameters.Where((former, index) => former.RefKind != target.Parameters()[index].RefKind).Count();

    private static ITypeSymbol[] TypeParameters(ISymbol member) =>
        member is IMethodSymbol method ? [.. method.TypeParameters] : [];

    /// <summary>An extension shim declares the type parameters of its receiver before those of its target.</summary>
    private static ITypeSymbol[] TargetTypeParameters(IMethodSymbol extension)
    {
        var ofReceiver = 0;
        for (var type = Extended(extension) as INamedTypeSymbol; type is not null; type = type.ContainingType)
        {
            ofReceiver += type.TypeArguments.Count(argument => argument.TypeKind == TypeKind.TypeParameter);
        }

        var self = Self(extension);
        return [.. extension.TypeParameters.Where(parameter => !AreSame(parameter, self)).Skip(ofReceiver)];
    }

    private static bool Mirrors(ImmutableArray<IParameterSymbol> parameters, ISymbol target) =>
        target.Parameters().Length >= parameters.Length
        && target.Parameters().All(current => current.Ordinal < parameters.Length
            ? PassesAlike(parameters[current.Ordinal], current)
            : current.IsOptional || current.IsParams);

    private static bool PassesAlike(IParameterSymbol former, IParameterSymbol current)
    {
        var addsIn = former.RefKind == RefKind.In && current.RefKind == RefKind.None;
        return AreSame(former.Type, current.Type) && (former.RefKind == current.RefKind || addsIn);
    }

    private static bool AreSame(ISymbol one, ISymbol? other) => SymbolEqualityComparer.Default.Equals(one, other);
}
