using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>The present API of an assembly, in source or in metadata.</summary>
/// <param name="compilation">The compilation that has the assembly.</param>
/// <param name="settingsFor">The options that apply to a member.</param>
internal sealed class SymbolApi(Compilation compilation, Func<ISymbol, Settings> settingsFor) : ICurrentApi
{
    private readonly ConcurrentDictionary<INamespaceSymbol, ILookup<(string Name, INamedTypeSymbol? Receiver), IMethodSymbol>> _extensions = new(SymbolEqualityComparer.Default);

    public MemberReader Reader { get; } = new();

    public static SymbolApi ForSource(Compilation compilation, AnalyzerOptions options) => new(
        compilation,
        member => member.Locations is [{ SourceTree: { } tree }, ..] ? Settings.For(options, tree) : Settings.For(options.AnalyzerConfigOptionsProvider.GlobalOptions));

    public bool UnderscoreIsPositional(ApiMember member) => settingsFor(member.Symbol!).UnderscoreIsPositional;

    public bool IsMarkedPositionalOnly(ApiMember member, int index) => FixedSettings.IsMarkedPositionalOnly(member.Symbol!.Parameters()[index]);

    public bool IsCallable(ApiMember member) => member.Symbol!.FindAttribute("System.ObsoleteAttribute") is not { ConstructorArguments: [_, { Value: true }] };

    public bool Converts(string type, ApiMember member, int index) =>
        new TypeResolver(compilation, member.Symbol!).Resolve(type) is { } source
        && compilation.ClassifyConversion(source, member.Symbol!.Parameters()[index].Type).IsImplicit;

    /// <summary>A shim for a base type or an interface serves the member too, as does one in the global namespace.</summary>
    public IEnumerable<ApiMember> ExtensionStandIns(ApiMember member)
    {
        if (member.Symbol is not IMethodSymbol { MethodKind: MethodKind.Ordinary } method)
        {
            return InheritedStandIns(member);
        }

        var type = method.ContainingType;
        var extensions =
            from space in new[] { type.ContainingNamespace, type.ContainingAssembly.GlobalNamespace }.Distinct<INamespaceSymbol>(SymbolEqualityComparer.Default)
            from receiver in SelfAndAncestors(type)
            from extension in _extensions.GetOrAdd(space, FindExtensions)[(method.Name, receiver.OriginalDefinition)]
            let standIn = StandIn(extension, receiver, member)
            where standIn is not null
            select standIn;
        return extensions.Concat(InheritedStandIns(member));
    }

    /// <summary>An override can have no overload shim of its own. That of the member it overrides serves it.</summary>
    private IEnumerable<ApiMember> InheritedStandIns(ApiMember member) =>
        from overriding in member.Symbol!.ContainingType.GetMembers(member.Symbol.Name)
        where overriding.IsOverride
        from type in SelfAndAncestors(overriding.ContainingType).Skip(1)
        from shim in type.GetMembers(overriding.Name)
        where Shim.Target(shim) is { } target && SymbolEqualityComparer.Default.Equals(target, overriding.Introducer().OriginalDefinition)
        let inherited = Reader.Read(shim)
        where inherited is not null
        select new ApiMember(member.Container, member.Name, MemberReader.TypeParameterCount(overriding), ShimSignature.WithoutMarkers(inherited.Parameters)) { Declared = Reader.Read(shim.OriginalDefinition) };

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

    private static ILookup<(string Name, INamedTypeSymbol? Receiver), IMethodSymbol> FindExtensions(INamespaceSymbol space) => space.GetTypeMembers()
        .Where(type => type is { IsStatic: true, DeclaredAccessibility: Accessibility.Public })
        .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
        .Where(method => method is { IsExtensionMethod: true, DeclaredAccessibility: Accessibility.Public, Parameters.Length: > 1 })
        .ToLookup(method => (method.Name, method.Parameters[0].Type.OriginalDefinition as INamedTypeSymbol));

    private static List<ITypeSymbol> AllTypeArguments(INamedTypeSymbol type) => [.. WellKnownTypes.Path(type).OfType<INamedTypeSymbol>().SelectMany(part => part.TypeArguments)];

    /// <summary>The extension as if the member's own type declared it: the type parameters that its receiver fixes give way to the type's.</summary>
    private ApiMember? StandIn(IMethodSymbol extension, INamedTypeSymbol receiver, ApiMember member)
    {
        var substitutes = new string?[extension.Arity];
        foreach (var (declared, actual) in AllTypeArguments((INamedTypeSymbol)extension.Parameters[0].Type).Zip(AllTypeArguments(receiver), (left, right) => (left, right)))
        {
            if (declared is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } parameter)
            {
                substitutes[parameter.Ordinal] = Reader.Type(actual);
            }
            else if (!SymbolEqualityComparer.Default.Equals(declared, actual))
            {
                return null;
            }
        }

        var count = MemberReader.TypeParameterCount(member.Symbol!.ContainingType);
        for (var i = 0; i < substitutes.Length; i++)
        {
            substitutes[i] ??= CanonicalType.OfTypeParameter(count++) + (extension.TypeParameters[i].IsValueType ? CanonicalType.Value : CanonicalType.Reference);
        }

        if (Reader.Read(extension) is not { } shim)
        {
            return null;
        }

        var parameters = ShimSignature.WithoutMarkers(shim.Parameters).Skip(1).Select(parameter => parameter with { Type = Substitute(parameter.Type, substitutes) });
        return new ApiMember(member.Container, member.Name, count, parameters.ToImmutableArray()) { Declared = shim };
    }

    private static string Substitute(string type, string?[] substitutes) => Regex.Replace(type, @"\{([0-9]+)\}([!#?]?)", match =>
        substitutes.ElementAtOrDefault(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)) is not { } substitute ? match.Value
        : match.Groups[2].Value is [CanonicalType.Nullable] ? CanonicalType.WithMark(substitute, CanonicalType.Nullable)
        : substitute);
}
