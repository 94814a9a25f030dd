using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>Arrays, spans and enumerable types, seen as forms of a run of elements.</summary>
internal static class Sequences
{
    public static bool IsSpan(ITypeSymbol type) =>
        type.HasFullName("System.ReadOnlySpan") || type.HasFullName("System.Span");

    public static ITypeSymbol? ElementOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var element] } when IsSpanOrMemory(type) || IsEnumerable(type) => element,
        _ => type.AllInterfaces.FirstOrDefault(IsEnumerable)?.TypeArguments[0],
    };

    /// <summary>
    /// Whether the type says nothing but that it holds elements, unlike a class such as <c>string</c> or
    /// <c>Stack&lt;T&gt;</c>.
    /// </summary>
    public static bool IsPlainForm(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Array or TypeKind.Interface || IsSpanOrMemory(type);

    public static bool IsUntypedInterface(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Collections_IEnumerable
        || type.HasFullName("System.Collections.ICollection")
        || type.HasFullName("System.Collections.IList");

    private static bool IsSpanOrMemory(ITypeSymbol type) =>
        IsSpan(type) || type.HasFullName("System.ReadOnlyMemory") || type.HasFullName("System.Memory");

    private static bool IsEnumerable(ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
}
