namespace ArgNaming.Analyzers.Resolution;

/// <summary>
/// The compiler's choice between two overloads that both match every argument exactly. It follows Roslyn, which
/// departs from the specification where the two use different numbers of parameters.
/// </summary>
internal static class TieBreak
{
    /// <summary>Positive if the left one wins, negative if the right one does, and zero for a tie.</summary>
    public static int Compare(Fit left, Fit right)
    {
        var (one, other) = (left.Overload, right.Overload);
        if (one.Priority != other.Priority && one.SharesOwnerWith(other))
        {
            return one.Priority.CompareTo(other.Priority);
        }

        var normalForm = Prefer(!left.IsExpanded, !right.IsExpanded);
        if (left.Used != right.Used)
        {
            return normalForm
                ?? Prefer(NeedsNoDefault(left), NeedsNoDefault(right))
                ?? ByValue(left, right)
                ?? 0;
        }

        return Prefer(one.TypeParameters.IsEmpty, other.TypeParameters.IsEmpty)
            ?? normalForm
            ?? Prefer(one.Slots.Length > other.Slots.Length, other.Slots.Length > one.Slots.Length)
            ?? MoreSpecific(left, right)
            ?? ByValue(left, right)
            ?? SpanOverArray(left, right)
            ?? 0;
    }

    private static int? Prefer(bool left, bool right) => left == right ? null : left ? 1 : -1;

    private static bool NeedsNoDefault(Fit fit) => fit.Used == fit.Slots.Length;

    private static int? ByValue(Fit left, Fit right) => Overall(left.Slots, right.Slots, ByValue);

    private static int? ByValue(Slot left, Slot right) => Prefer(WinsByValue(left, right), WinsByValue(right, left));

    private static bool WinsByValue(Slot slot, Slot other) =>
        slot.RefKind == RefKind.None && other.RefKind != RefKind.Ref;

    private static int? MoreSpecific(Fit left, Fit right) =>
        Overall(left.Slots, right.Slots, static (one, other) => MoreSpecific(one.Type, other.Type));

    private static int? MoreSpecific(ITypeSymbol left, ITypeSymbol right)
    {
        if (ReferenceEquals(left, right))
        {
            return null;
        }

        return left is ITypeParameterSymbol || right is ITypeParameterSymbol
            ? Prefer(left is not ITypeParameterSymbol, right is not ITypeParameterSymbol)
            : Overall(TypeShape.Parts(left), TypeShape.Parts(right), MoreSpecific);
    }

    /// <summary>The usual pair of <c>params</c> collections. The compiler is asked about the others.</summary>
    private static int? SpanOverArray(Fit left, Fit right)
    {
        if (!left.IsExpanded || !CollectTheSameElements(left, right))
        {
            return null;
        }

        var one = left.Overload.Slots[^1].Type;
        var other = right.Overload.Slots[^1].Type;
        return Prefer(IsSpanAgainstArray(one, other), IsSpanAgainstArray(other, one));
    }

    private static bool CollectTheSameElements(Fit left, Fit right) =>
        TypeShape.AreSame(left.Overload.Element!.Type, right.Overload.Element!.Type)
        && left.Slots.Select(left.IsElement).SequenceEqual(right.Slots.Select(right.IsElement));

    private static bool IsSpanAgainstArray(ITypeSymbol type, ITypeSymbol other) =>
        Sequences.IsSpan(type) && other is IArrayTypeSymbol;

    /// <summary>A side wins if it wins somewhere and loses nowhere.</summary>
    private static int? Overall<T>(IReadOnlyList<T> lefts, IReadOnlyList<T> rights, Func<T, T, int?> compare)
    {
        var (leftWins, rightWins) = (false, false);
        for (var i = 0; i < lefts.Count && i < rights.Count; i++)
        {
            var result = compare(lefts[i], rights[i]);
            leftWins |= result > 0;
            rightWins |= result < 0;
        }

        return Prefer(leftWins, rightWins);
    }
}
