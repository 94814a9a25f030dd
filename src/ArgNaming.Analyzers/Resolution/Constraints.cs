using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>Checks <c>where</c> clauses, which take a generic method out of overload resolution.</summary>
internal static class Constraints
{
    public static bool AreMet(
        ImmutableArray<ITypeParameterSymbol> parameters, IReadOnlyList<ITypeSymbol> arguments, Compilation compilation)
    {
        ITypeSymbol ValueOf(ITypeParameterSymbol variable) =>
            variable.Ordinal < arguments.Count ? arguments[variable.Ordinal] : variable;

        bool IsWithin(ITypeSymbol argument, ITypeSymbol bound) =>
            TypeShape.IsSound(bound)
            && Derives(argument, TypeShape.Substitute(bound, ValueOf, compilation), compilation);

        return parameters.All(parameter =>
        {
            var argument = arguments[parameter.Ordinal];
            return IsOfRightKind(argument, parameter)
                && parameter.ConstraintTypes.All(bound => IsWithin(argument, bound));
        });
    }

    /// <summary>
    /// Whether <paramref name="other"/> takes every list of type arguments that <paramref name="overload"/> does.
    /// </summary>
    public static bool AreNoTighter(Overload other, Overload overload, Compilation compilation) =>
        other.TypeParameters.Length == overload.TypeParameters.Length
        && AreMet(other.TypeParameters, overload.TypeParameters, compilation);

    private static bool IsOfRightKind(ITypeSymbol type, ITypeParameterSymbol parameter) =>
        type is not ({ IsRefLikeType: true } or { TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer })
        && (!parameter.HasReferenceTypeConstraint || type.IsReferenceType)
        && (!parameter.HasValueTypeConstraint || (type.IsValueType && !type.IsNullableStruct()))
        && (!parameter.HasUnmanagedTypeConstraint || type.IsUnmanagedType)
        && (!parameter.HasConstructorConstraint || CanBeCreated(type));

    private static bool CanBeCreated(ITypeSymbol type) => type switch
    {
        { IsValueType: true } or ITypeParameterSymbol { HasConstructorConstraint: true } => true,
        INamedTypeSymbol { IsAbstract: false } named => named.InstanceConstructors.Any(IsPublicAndParameterless),
        _ => false,
    };

    private static bool IsPublicAndParameterless(IMethodSymbol constructor) =>
        constructor is { Parameters.IsEmpty: true, DeclaredAccessibility: Accessibility.Public };

    private static bool Derives(ITypeSymbol type, ITypeSymbol bound, Compilation compilation) =>
        compilation.ClassifyConversion(type, bound) switch
        {
            { IsImplicit: false } => false,
            { IsIdentity: true } or { IsReference: true } => true,
            { IsBoxing: true } => !type.IsNullableStruct(),
            _ => false,
        };
}
