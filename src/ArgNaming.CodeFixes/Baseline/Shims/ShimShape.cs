using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>One way to declare the former names beside the current ones. C# cannot overload on names, so something else has to differ.</summary>
/// <param name="IsExtension">Whether the shim is an extension method, which the compiler reaches only when no instance method fits.</param>
/// <param name="Markers">The number of trailing marker parameters: one <c>params</c>, after optional ones that make the shim lose more ties.</param>
/// <param name="InOrdinal">The parameter that the shim takes by <c>in</c>, where a marker cannot follow <c>params</c> or would take another overload's arguments.</param>
/// <param name="Caveat">How the shim can change run-time behaviour. Such a shim is left to a person.</param>
internal sealed record ShimShape(bool IsExtension, int Markers = 0, int? InOrdinal = null, string? Caveat = null)
{
    /// <summary>The shapes worth proving, least intrusive first.</summary>
    public static IEnumerable<ShimShape> Candidates(RenamedMember member)
    {
        var suitsExtension = SuitsExtension(member);
        var distinct = WithMarkers(member).Concat(WithIn(member)).ToList();

        // Names that an earlier shim shares would make a second plain extension ambiguous, so that one has to rank lower.
        var ranked = member.EarlierShims.Any() ? distinct.Select(shape => shape with { IsExtension = true }) : [];

        // The compiler takes an override to be declared in the base class, so any overload beside it would win every call.
        var caveat = CaveatOfOverload(member) ?? (suitsExtension ? "an overload, which can change the method that a call or reflection finds" : null);
        var overloads = member.Symbol.IsOverride ? [] : distinct.Select(shape => shape with { Caveat = caveat });
        return suitsExtension ? [new ShimShape(IsExtension: true), .. ranked, .. overloads] : overloads;
    }

    private static bool SuitsExtension(RenamedMember member) =>
        member.Symbol is IMethodSymbol { MethodKind: MethodKind.Ordinary, IsStatic: false, DeclaredAccessibility: Accessibility.Public } method
        && member.BlockReceiver is null
        && member.Types.TrueForAll(type => type.DeclaredAccessibility == Accessibility.Public)
        // By value it would change, or refer into, a copy of the struct, and by reference it would refuse a temporary.
        && (!member.Type.IsValueType || ((member.Type.IsReadOnly || method.IsReadOnly) && !method.HasAttribute("System.Diagnostics.CodeAnalysis.UnscopedRefAttribute")))
        // It would need the type's type parameters too, so the explicit type arguments of an old call would be too few.
        && !(method.IsGenericMethod && member.Type.IsGenericType);

    private static IEnumerable<ShimShape> WithIn(RenamedMember member) =>
        from parameter in member.Parameters
        where parameter is { RefKind: RefKind.None, IsParams: false } && !parameter.IsReceiver()
        where !CanEscape(member) && !member.IsAttributeConstructor
        select new ShimShape(IsExtension: false, InOrdinal: parameter.Ordinal);

    private static IEnumerable<ShimShape> WithMarkers(RenamedMember member)
    {
        if (member.Parameters[^1].IsParams)
        {
            return [];
        }

        // Each earlier shim has taken one count. A shim with more parameters than any sibling has loses every tie with them.
        var counts = Enumerable.Range(start: 1, member.EarlierShims.Count() + 1).ToList();
        var extra = member.Overloads(member.BlockReceiver?.Type ?? member.Type).Select(other => other.Parameters().Length - member.Parameters.Length).Append(0).Max();
        return counts.Concat(extra > 0 ? counts.Select(count => count + extra + 1) : []).Distinct().Select(count => new ShimShape(IsExtension: false, count));
    }

    /// <summary>The caller's compiler would take such a result to refer to the <c>in</c> argument, and let it go less far than before.</summary>
    private static bool CanEscape(RenamedMember member) => member.Symbol switch
    {
        IMethodSymbol method => method.RefKind != RefKind.None || (member.IsConstructor ? member.Type : method.ReturnType).IsRefLikeType,
        var indexer => ((IPropertySymbol)indexer).RefKind != RefKind.None || ((IPropertySymbol)indexer).Type.IsRefLikeType,
    };

    private static string? CaveatOfOverload(RenamedMember member) => member switch
    {
        { Declaration: RecordDeclarationSyntax } => "another constructor, which serializers may notice; the former property is not kept",
        { IsConstructor: true, Symbol.DeclaredAccessibility: Accessibility.Public, Type.IsAbstract: false } => "another public constructor, which serializers and containers may notice",

        // The shim cannot tell base.M(old: x) from this.M(old: x), and has to dispatch virtually for the second.
        _ => CanBeCalledAsBase(member) ? "an overload, through which a 'base' call with a former name would recurse" : null,
    };

    private static bool CanBeCalledAsBase(RenamedMember member) =>
        member.Type.TypeKind == TypeKind.Class && (member.Symbol.IsVirtual || (member.Symbol.IsAbstract && PublicSurface.Types(member.Symbol.ContainingAssembly)
            .Where(type => !type.IsSealed).SelectMany(type => type.GetMembers(member.Symbol.Name))
            .Any(other => other is { IsOverride: true, IsSealed: false } && SymbolEqualityComparer.Default.Equals(other.Introducer().OriginalDefinition, member.Symbol))));
}
