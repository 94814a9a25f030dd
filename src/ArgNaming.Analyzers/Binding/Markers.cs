namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// Signs that something reads a member by reflection, or generates code from it. No list of frameworks is complete,
/// so every attribute counts but those that only compilers, debuggers and analyzers read.
/// </summary>
internal static class Markers
{
    private static readonly string[] InertNamespaces =
    [
        "System", "System.Diagnostics", "System.Diagnostics.CodeAnalysis", "System.Diagnostics.Contracts",
        "System.Runtime.CompilerServices", "System.Runtime.Versioning", "ArgNaming",
    ];

    private static readonly string[] InertAttributes =
    [
        "System.ComponentModel.EditorBrowsableAttribute", "System.Reflection.DefaultMemberAttribute",
        "System.Runtime.InteropServices.StructLayoutAttribute", "System.Runtime.InteropServices.OptionalAttribute",
        "System.Runtime.InteropServices.InAttribute", "System.Runtime.InteropServices.OutAttribute",
        "System.Runtime.InteropServices.DefaultParameterValueAttribute",
    ];

    private static readonly string[] PlainNamespaces =
    [
        "System", "System.Collections", "System.Collections.Generic", "System.Collections.Concurrent",
        "System.Collections.Immutable", "System.Collections.ObjectModel", "System.IO", "System.Linq", "System.Text",
        "System.Threading", "System.Threading.Tasks",
    ];

    /// <summary>
    /// An attribute on the member, its parameters or its type, or on what it overrides or implements.
    /// </summary>
    public static INamedTypeSymbol? Find(ISymbol member) => Ancestry.Overridden(member)
        .Concat(Ancestry.Implemented(member, member.ContainingType))
        .Prepend(member)
        .Select(each => OnMember(each) ?? OnType(each.ContainingType))
        .FirstOrDefault(marker => marker is not null);

    /// <summary>An attribute on the member itself, its result or its parameters.</summary>
    public static INamedTypeSymbol? OnMember(ISymbol member)
    {
        var onResult = (member as IMethodSymbol)?.GetReturnTypeAttributes() ?? ImmutableArray<AttributeData>.Empty;
        var onParameters = member.Parameters().SelectMany(parameter => parameter.GetAttributes());
        var attributes = member.GetAttributes().Concat(onResult).Concat(onParameters);
        return IsPlain(member.ContainingType) ? null : First(attributes);
    }

    /// <summary>An attribute on the type, on a type around it, or on a base class.</summary>
    public static INamedTypeSymbol? OnType(INamedTypeSymbol type)
    {
        var attributes = Ancestry.SelfAndBases(type)
            .Where(each => !IsPlain(each))
            .SelectMany(each => each.GetAttributes());
        return First(attributes) ?? (type.ContainingType is { } outer ? OnType(outer) : null);
    }

    /// <summary>A base class from a library, which may look its subclass's members up by convention.</summary>
    public static INamedTypeSymbol? LibraryBase(INamedTypeSymbol type) => Ancestry.SelfAndBases(type.BaseType)
        .FirstOrDefault(parent => parent.DeclaringSyntaxReferences.IsEmpty && !IsPlain(parent));

    /// <summary>Whether this is a core type of .NET, which reads no parameter of what it is given.</summary>
    public static bool IsPlain(INamedTypeSymbol? type) => IsIn(type, PlainNamespaces);

    private static INamedTypeSymbol? First(IEnumerable<AttributeData> attributes) =>
        attributes.Select(attribute => attribute.AttributeClass).FirstOrDefault(type => !IsInert(type));

    private static bool IsInert(INamedTypeSymbol? attribute) =>
        IsIn(attribute, InertNamespaces) || Array.Exists(InertAttributes, attribute.HasFullName);

    private static bool IsIn(INamedTypeSymbol? type, string[] namespaces) =>
        type is not null && Array.Exists(namespaces, type.ContainingNamespace.HasFullName);
}
