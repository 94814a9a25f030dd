using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Decides which members another assembly can call, alike for source and for metadata.</summary>
internal static class PublicSurface
{
    // C# 14, which Roslyn 4.8 has no name for.
    private const TypeKind ExtensionBlock = (TypeKind)14;

    public static IEnumerable<INamedTypeSymbol> Types(IAssemblySymbol assembly)
    {
        var pending = new Stack<INamespaceOrTypeSymbol>([assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            var current = pending.Pop();
            foreach (var inner in current is INamespaceSymbol space ? space.GetMembers() : current.GetTypeMembers())
            {
                if (inner is INamespaceSymbol || IsVisibleInParent(inner))
                {
                    pending.Push(inner);
                }
            }

            if (current is INamedTypeSymbol { TypeKind: not ExtensionBlock } type)
            {
                yield return type;
            }
        }
    }

    /// <summary>
    /// False for an extension block too: its members count in the static form that the compiler adds to the enclosing
    /// class.
    /// </summary>
    public static bool IsVisible(INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.ContainingType)
        {
            if (current.TypeKind == ExtensionBlock || !IsVisibleInParent(current))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether another assembly can call a member of a visible type with an argument list.</summary>
    public static bool Includes(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => true,
        IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor } method =>
            IsVisibleInParent(method) && !IsCompilerDetail(method),
        IPropertySymbol { IsIndexer: true } indexer => IsVisibleInParent(indexer),
        _ => false,
    };

    /// <summary>
    /// The symbol under which a baseline lists a member: its definition, the declaring half of a partial, an extension
    /// member's static form.
    /// </summary>
    public static ISymbol Listed(ISymbol member)
    {
        var definition = member.Definition();
        definition = (definition as IMethodSymbol)?.PartialDefinitionPart ?? definition;
        if (definition.ContainingType is not { TypeKind: ExtensionBlock, ContainingType: { } outer }
            || definition.Locations is not [{ IsInSource: true } place, ..])
        {
            return definition;
        }

        return outer.GetMembers(definition.Name).FirstOrDefault(form => form.Locations.Contains(place)) ?? definition;
    }

    // Nobody outside can derive from a sealed class to reach its protected members.
    private static bool IsVisibleInParent(ISymbol symbol) => symbol.DeclaredAccessibility switch
    {
        Accessibility.Public => true,
        Accessibility.Protected or Accessibility.ProtectedOrInternal =>
            symbol.ContainingType is { IsSealed: false, IsStatic: false },
        _ => false,
    };

    private static bool IsCompilerDetail(IMethodSymbol method) =>
        IsDelegatePlumbing(method)
        || IsWrittenByRecord(method)
        || IsExtensionAccessorOrOperator(method)
        || IsImpliedByStruct(method);

    /// <summary>Goes by the base type's name: without the framework, Roslyn takes a delegate for a class.</summary>
    private static bool IsDelegatePlumbing(IMethodSymbol method) =>
        method.Name is WellKnownMemberNames.InstanceConstructorName or "BeginInvoke" or "EndInvoke"
        && method.ContainingType.BaseType.HasFullName("System.MulticastDelegate");

    /// <summary>These names are fixed, except that <c>Deconstruct</c> repeats the constructor's.</summary>
    private static bool IsWrittenByRecord(IMethodSymbol method)
    {
        var isCandidate = method.Name
            is "Deconstruct" or "Equals" or "PrintMembers" or WellKnownMemberNames.InstanceConstructorName;
        if (!isCandidate || method.Parameters.IsEmpty)
        {
            return false;
        }

        return method.IsImplicitlyDeclared
            ? !method.ContainingType.IsStatic
            : method.HasAttribute("System.Runtime.CompilerServices.CompilerGeneratedAttribute");
    }

    /// <summary>Without the framework, Roslyn shows an extension block as the class that it is compiled to.</summary>
    private static bool IsExtensionAccessorOrOperator(IMethodSymbol method) =>
        method is { IsStatic: true, Name: ['g' or 's', 'e', 't', '_', ..] or ['o', 'p', '_', ..] }
        && method.ContainingType.GetTypeMembers().Any(IsExtensionBlock);

    private static bool IsExtensionBlock(INamedTypeSymbol type) =>
        type.TypeKind == ExtensionBlock || type.Name.StartsWith("<G>$", StringComparison.Ordinal);

    /// <summary>Every struct can be made with <c>new()</c>, and metadata holds no such constructor.</summary>
    private static bool IsImpliedByStruct(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true, ContainingType.IsValueType: true };
}
