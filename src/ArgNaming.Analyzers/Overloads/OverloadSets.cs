using System.Collections.Concurrent;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads.Resolution;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>Finds the members that compete with a type's own. One instance serves one compilation.</summary>
internal sealed class OverloadSets(Compilation compilation)
{
    private readonly ConcurrentDictionary<INamespaceSymbol, ILookup<string, INamedTypeSymbol>> _extensionClasses = new(SymbolEqualityComparer.Default);

    /// <summary>
    /// An override competes as the member that it overrides, and a derived type's member always beats its base's,
    /// so only what one type introduces can tie. C# 14 extension members count through the methods that implement them.
    /// </summary>
    public static bool Competes(ISymbol member) => !member.IsOverride && member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Ordinary } method => method.IsExtensionMethod || !method.IsImplicitlyDeclared,
        IMethodSymbol { MethodKind: MethodKind.Constructor } => true,
        IPropertySymbol { IsIndexer: true, ExplicitInterfaceImplementations.IsEmpty: true } => true,
        _ => false,
    };

    public static bool CanDeclare(INamedTypeSymbol type) => type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface;

    /// <summary>The type itself, or the class around a C# 14 extension block.</summary>
    public static INamedTypeSymbol Owner(INamedTypeSymbol type) => CanDeclare(type) ? type : type.ContainingType ?? type;

    /// <summary>The type's overloads of one name, in declaration order.</summary>
    public static List<Overload> Declared(INamedTypeSymbol type, string name) => Model(type.GetMembers(name));

    /// <summary>The sets that have one of the type's own members, and whose parameter lists could take the same call.</summary>
    public IEnumerable<List<Overload>> In(INamedTypeSymbol type)
    {
        HashSet<string>? done = null;
        foreach (var member in type.GetMembers())
        {
            if (Competes(member) && MayTie(member, type) && (done ??= new(StringComparer.Ordinal)).Add(member.Name))
            {
                yield return Named(type, member.Name);
            }
        }
    }

    /// <summary>The type's overloads of one name, among the extension methods that its namespace brings into scope with them, earliest first.</summary>
    public List<Overload> Named(INamedTypeSymbol type, string name)
    {
        var own = Declared(type, name);
        if (!own.Exists(overload => overload.IsExtension) || !Neighbours(type, name).Any())
        {
            return own;
        }

        var others = Neighbours(type, name).SelectMany(neighbour => neighbour.GetMembers(name))
            .Where(member => member is IMethodSymbol { IsExtensionMethod: true } && compilation.IsSymbolAccessibleWithin(member, type));
        return [.. Model(others).Concat(own).OrderBy(overload => FileOrder(overload.Symbol.Locations.FirstOrDefault()?.SourceTree))
            .ThenBy(overload => overload.Symbol.Locations.FirstOrDefault()?.SourceSpan.Start)];
    }

    private static List<Overload> Model(IEnumerable<ISymbol> members) => [.. members.Where(Competes).Select(Overload.Create).OfType<Overload>()];

    /// <summary>
    /// Two overloads with no optional, <c>params</c>, generic or by-reference parameters differ in the type at some position,
    /// so only a call that names two or more arguments can fit both exactly.
    /// </summary>
    private static bool IsRigid(ISymbol member) =>
        member is not IMethodSymbol { IsGenericMethod: true } && member.Parameters().All(static parameter => parameter is { IsOptional: false, IsParams: false, RefKind: RefKind.None });

    private static bool MayTieByName(ISymbol member, ISymbol other) =>
        member.Parameters() is { Length: > 1 } own && other.Parameters() is var its && own.Length == its.Length
        && own.Any(parameter => its.IndexOfName(parameter.Name) is >= 0 and var ordinal && ordinal != parameter.Ordinal);

    private bool MayTie(ISymbol member, INamedTypeSymbol type) =>
        (member is IMethodSymbol { IsExtensionMethod: true } && Neighbours(type, member.Name).Any())
        || (type.GetMembers(member.Name) is { Length: > 1 } namesakes && (!IsRigid(member) || (member.Parameters().Length > 1 && namesakes.Any(other => MayTieByName(member, other)))));

    /// <summary>What is referenced was declared before anything here.</summary>
    private int FileOrder(SyntaxTree? tree) => tree is null ? -1 : ((CSharpCompilation)compilation).SyntaxTrees.IndexOf(tree);

    private IEnumerable<INamedTypeSymbol> Neighbours(INamedTypeSymbol type, string name) =>
        _extensionClasses.GetOrAdd(type.ContainingNamespace, IndexExtensionClasses)[name].Where(other => !SymbolEqualityComparer.Default.Equals(other, type));

    private ILookup<string, INamedTypeSymbol> IndexExtensionClasses(INamespaceSymbol space) =>
        (from type in (compilation.GetCompilationNamespace(space) ?? space).GetTypeMembers()
         where type.IsStatic && type.MightContainExtensionMethods
         from name in type.MemberNames.Concat(type.GetTypeMembers("").SelectMany(extensionBlock => extensionBlock.MemberNames)).Distinct()
         select (name, type)).ToLookup(entry => entry.name, entry => entry.type, StringComparer.Ordinal);
}
