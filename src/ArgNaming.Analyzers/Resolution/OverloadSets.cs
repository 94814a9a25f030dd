using System.Collections.Concurrent;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>Finds the members that compete with a type's own. One instance serves one compilation.</summary>
internal sealed class OverloadSets(Compilation compilation)
{
    private readonly ConcurrentDictionary<INamespaceSymbol, Dictionary<string, List<INamedTypeSymbol>>> _extensions =
        new(SymbolEqualityComparer.Default);

    /// <summary>
    /// An override competes as the member that it overrides, and a derived type's member always beats its base's,
    /// so only what one type introduces can tie. C# 14 extension members count through the methods that implement
    /// them.
    /// </summary>
    public static bool Competes(ISymbol member) => !member.IsOverride && member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Ordinary } method =>
            method.IsExtensionMethod || !method.IsImplicitlyDeclared,
        IMethodSymbol { MethodKind: MethodKind.Constructor } => true,
        IPropertySymbol { IsIndexer: true, ExplicitInterfaceImplementations.IsEmpty: true } => true,
        _ => false,
    };

    /// <summary>Most members of a type are fields, properties and accessors, which have no overloads.</summary>
    public static bool TakesArguments(ISymbol member) => member.Kind switch
    {
        SymbolKind.Method => member
            is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor, Parameters.IsEmpty: false },
        var kind => kind == SymbolKind.Property && ((IPropertySymbol)member).IsIndexer,
    };

    public static bool CanDeclare(INamedTypeSymbol type) =>
        type.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface;

    /// <summary>The type itself, or the class around a C# 14 extension block.</summary>
    public static INamedTypeSymbol Owner(INamedTypeSymbol type) =>
        CanDeclare(type) ? type : type.ContainingType ?? type;

    /// <summary>The type's overloads of one name, in declaration order.</summary>
    public static List<Overload> Declared(INamedTypeSymbol type, string name) => Model(type.GetMembers(name));

    /// <summary>The sets with one of the type's own members, whose parameter lists could take the same call.</summary>
    public IEnumerable<List<Overload>> In(INamedTypeSymbol type)
    {
        HashSet<string>? done = null;
        foreach (var member in type.GetMembers())
        {
            if (!TakesArguments(member) || !Competes(member) || done?.Contains(member.Name) == true)
            {
                continue;
            }

            var hasNeighbours = IsExtension(member) && Neighbours(type, member.Name).Any();
            var namesakes = type.GetMembers(member.Name);
            if (hasNeighbours || namesakes.Length > 1)
            {
                (done ??= new(StringComparer.Ordinal)).Add(member.Name);
                if (hasNeighbours || MayTie(namesakes))
                {
                    yield return Named(type, member.Name);
                }
            }
        }
    }

    /// <summary>
    /// The type's overloads of one name, among the extension methods that its namespace brings into scope with them,
    /// earliest first.
    /// </summary>
    public List<Overload> Named(INamedTypeSymbol type, string name)
    {
        var own = Declared(type, name);
        if (!own.Exists(overload => overload.IsExtension) || !Neighbours(type, name).Any())
        {
            return own;
        }

        var others = Neighbours(type, name)
            .SelectMany(neighbour => neighbour.GetMembers(name))
            .Where(member => IsExtension(member) && compilation.IsSymbolAccessibleWithin(member, type));
        return Model(others)
            .Concat(own)
            .OrderBy(overload => FileOrder(PlaceOf(overload).SourceTree))
            .ThenBy(overload => PlaceOf(overload).SourceSpan.Start)
            .ToList();
    }

    private static List<Overload> Model(IEnumerable<ISymbol> members) => members
        .Where(Competes)
        .Select(Overload.Create)
        .OfType<Overload>()
        .ToList();

    private static bool IsExtension(ISymbol member) => member is IMethodSymbol { IsExtensionMethod: true };

    private static Location PlaceOf(Overload overload) => overload.Symbol.Locations.FirstOrDefault() ?? Location.None;

    /// <summary>
    /// Two overloads with no optional, <c>params</c>, generic or by-reference parameters differ in the type at some
    /// position. So a call fits both exactly only if it names a parameter that they have in different positions.
    /// </summary>
    private static bool MayTie(ImmutableArray<ISymbol> namesakes)
    {
        Dictionary<(int Count, string Name), int>? positions = null;
        foreach (var member in namesakes)
        {
            var parameters = member.Parameters();
            if (member is IMethodSymbol { IsGenericMethod: true } || !parameters.All(IsPlain))
            {
                return true;
            }

            for (var i = 0; i < parameters.Length && parameters.Length > 1; i++)
            {
                positions ??= [];
                var key = (parameters.Length, parameters[i].Name);
                if (positions.TryGetValue(key, out var position) && position != i)
                {
                    return true;
                }

                positions[key] = i;
            }
        }

        return false;
    }

    private static bool IsPlain(IParameterSymbol parameter) =>
        parameter is { IsOptional: false, IsParams: false, RefKind: RefKind.None };

    /// <summary>A C# 14 extension block is a nested type without a name.</summary>
    private static IEnumerable<string> MemberNames(INamedTypeSymbol extensionClass) => extensionClass
        .GetTypeMembers("")
        .SelectMany(block => block.MemberNames)
        .Union(extensionClass.MemberNames);

    /// <summary>What is referenced was declared before anything here.</summary>
    private int FileOrder(SyntaxTree? tree) =>
        tree is null ? -1 : ((CSharpCompilation)compilation).SyntaxTrees.IndexOf(tree);

    private IEnumerable<INamedTypeSymbol> Neighbours(INamedTypeSymbol type, string name) =>
        _extensions.GetOrAdd(type.ContainingNamespace, IndexExtensionClasses).TryGetValue(name, out var classes)
            ? classes.Where(other => !SymbolEqualityComparer.Default.Equals(other, type))
            : [];

    private Dictionary<string, List<INamedTypeSymbol>> IndexExtensionClasses(INamespaceSymbol space)
    {
        var byMemberName = new Dictionary<string, List<INamedTypeSymbol>>(StringComparer.Ordinal);
        var acrossAssemblies = compilation.GetCompilationNamespace(space) ?? space;
        foreach (var type in acrossAssemblies.GetTypeMembers())
        {
            foreach (var name in type.IsStatic && type.MightContainExtensionMethods ? MemberNames(type) : [])
            {
                if (!byMemberName.TryGetValue(name, out var classes))
                {
                    byMemberName[name] = classes = [];
                }

                classes.Add(type);
            }
        }

        return byMemberName;
    }
}
