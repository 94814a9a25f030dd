using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// One way to declare the former names beside the current ones. C# cannot overload on names, so something else has to
/// differ.
/// </summary>
/// <param name="IsExtension">An extension method, which the compiler reaches only when no instance method fits.</param>
/// <param name="Markers">The trailing markers: one <c>params</c>, after optional ones that lose more ties.</param>
/// <param name="InOrdinal">The parameter that the shim takes by <c>in</c>, where no marker will do.</param>
internal sealed record ShimShape(bool IsExtension, int Markers = 0, int? InOrdinal = null)
{
    /// <summary>The extension methods worth proving, least intrusive first.</summary>
    public static IEnumerable<ShimShape> Extensions(RenamedMember member)
    {
        if (!SuitsExtension(member))
        {
            return [];
        }

        // Names that an earlier shim shares would make a second plain extension ambiguous, so that one ranks lower.
        var ranked = member.EarlierShims.Any() ? Distinct(member) : [];
        return [new ShimShape(IsExtension: true), .. ranked.Select(shape => shape with { IsExtension = true })];
    }

    /// <summary>
    /// The same for overloads. The compiler takes an override to be declared in the base class, so any overload beside
    /// it would win every call.
    /// </summary>
    public static IEnumerable<ShimShape> Overloads(RenamedMember member) =>
        member.Symbol.IsOverride || member.CanBeImplementedByStruct ? [] : Distinct(member);

    public static bool SuitsExtension(RenamedMember member)
    {
        var isPublic = member.Types.Append(member.Symbol)
            .All(symbol => symbol.DeclaredAccessibility == Accessibility.Public);
        if (member.Symbol is not IMethodSymbol { MethodKind: MethodKind.Ordinary, IsStatic: false } method)
        {
            return false;
        }

        if (!isPublic || member.BlockReceiver is not null)
        {
            return false;
        }

        // By 'in' it would change a copy of the struct, and by 'ref' it would refuse a temporary.
        if (member.Type.IsValueType && !OnlyReads(member, method))
        {
            return false;
        }

        // It needs the type's type parameters too, so the explicit type arguments of an old call would be too few.
        var addsTypeParameters = method.IsGenericMethod && member.Type.IsGenericType;
        return !addsTypeParameters || member.CanBeImplementedByStruct;
    }

    private static bool OnlyReads(RenamedMember member, IMethodSymbol method) =>
        (member.Type.IsReadOnly || method.IsReadOnly) && !CanEscape(member);

    private static IEnumerable<ShimShape> Distinct(RenamedMember member) => WithMarkers(member).Concat(WithIn(member));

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

        // Each earlier shim has taken one count. A shim that is longer than all siblings loses every tie with them.
        var counts = Enumerable.Range(start: 1, member.EarlierShims.Count() + 1).ToList();
        var longest = member.Overloads(member.Receiver).Append(member.Symbol).Max(other => other.Parameters().Length);
        var extra = longest - member.Parameters.Length;
        return counts
            .Union(extra > 0 ? counts.Select(count => count + extra + 1) : [])
            .Select(count => new ShimShape(IsExtension: false, count));
    }

    /// <summary>A caller's compiler takes such a result to refer to an <c>in</c> argument, and limits it.</summary>
    private static bool CanEscape(RenamedMember member) =>
        member.ReturnKind != RefKind.None || (member.IsConstructor ? member.Type : member.ReturnType).IsRefLikeType;
}
