namespace ArgNaming.Analyzers.Binding;

/// <summary>Which types take <c>null</c>, and what a <c>Nullable&lt;T&gt;</c> holds.</summary>
internal static class NullableTypes
{
    public static bool IsNullableStruct(this ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static bool TakesNull(this ITypeSymbol type) => type.IsReferenceType || type.IsNullableStruct();

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.IsNullableStruct() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;
}
