using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>The slots of two overloads that one argument fills.</summary>
internal readonly record struct SharedSlot(Slot Later, Slot Earlier, bool IsNamed)
{
    /// <summary>Whether passing it can change which of the two wins. Other arguments only matter against a third overload.</summary>
    public bool CanTipTheBalance =>
        Later.RefKind != Earlier.RefKind || Later.Parameter.IsParams || Earlier.Parameter.IsParams
        || Later.IsOpen || Earlier.IsOpen || !TypeShape.AreSame(Later.Type, Earlier.Type);
}

/// <summary>A way to call two overloads at once, before types are chosen for their type parameters.</summary>
/// <param name="Passed">The arguments, positional ones first.</param>
/// <param name="Spare">The optional parameters of both that the call could name as well.</param>
internal sealed record CallOutline(ImmutableArray<SharedSlot> Passed, ImmutableArray<SharedSlot> Spare)
{
    public int Names { get; } = Passed.Count(slot => slot.IsNamed);

    /// <summary>
    /// For each number of positional arguments, the call that adds only the names that either overload requires.
    /// Every call that fits both is one of these with some of its spare names.
    /// </summary>
    /// <param name="pair">The overloads.</param>
    /// <param name="mostPositional">Bounds the number of <c>params</c> elements.</param>
    /// <param name="settings">Tells which names are not for callers to use.</param>
    public static IEnumerable<CallOutline> Shortest(OverloadPair pair, int mostPositional, Settings settings)
    {
        var (later, earlier) = pair;
        foreach (var (isLaterExpanded, isEarlierExpanded) in Forms(pair))
        {
            var positional = new List<SharedSlot>();
            var byName = later.Slots.Select(slot => earlier.OrdinalOf(slot.Name)).Select((ordinal, i) =>
                ordinal >= 0 && Share(later.SlotAt(i, isLaterExpanded), earlier.SlotAt(ordinal, isEarlierExpanded), isNamed: true) is { } shared
                && !(NamingContract.IsPositionalOnly(shared.Later.Parameter, settings) && NamingContract.IsPositionalOnly(shared.Earlier.Parameter, settings))
                    ? shared
                    : (SharedSlot?)null).OfType<SharedSlot>().ToList();
            bool IsNeeded(SharedSlot slot) => later.Needs(slot.Later.Parameter.Ordinal, isLaterExpanded) || earlier.Needs(slot.Earlier.Parameter.Ordinal, isEarlierExpanded);

            for (var count = 0; count <= mostPositional; count++)
            {
                byName.RemoveAll(slot => slot.Later.Parameter.Ordinal < count || slot.Earlier.Parameter.Ordinal < count);
                if ((count > 0 || !pair.AreExtensions)
                    && Covers(later, isLaterExpanded, count, byName.Select(slot => slot.Later))
                    && Covers(earlier, isEarlierExpanded, count, byName.Select(slot => slot.Earlier)))
                {
                    yield return new CallOutline(positional.Concat(byName.Where(IsNeeded)).ToImmutableArray(), byName.Where(slot => !IsNeeded(slot)).ToImmutableArray());
                }

                if (Share(later.SlotAt(count, isLaterExpanded), earlier.SlotAt(count, isEarlierExpanded), isNamed: false) is not { } next)
                {
                    break;
                }

                positional.Add(next);
            }
        }
    }

    /// <summary>The calls that name one more of the spare parameters. Each keeps only the spares after its own, so no call comes up twice.</summary>
    public IEnumerable<CallOutline> Longer(Func<SharedSlot, bool> isWorthPassing)
    {
        var spare = Spare;
        foreach (var slot in Spare.Where(isWorthPassing))
        {
            spare = spare.Remove(slot);
            yield return new CallOutline(Passed.Add(slot), spare);
        }
    }

    private static IEnumerable<(bool, bool)> Forms(OverloadPair pair) =>
        from later in Forms(pair.Later) from earlier in Forms(pair.Earlier) select (later, earlier);

    private static bool[] Forms(Overload overload) => overload.Element is null ? [false] : [false, true];

    private static bool Covers(Overload overload, bool isExpanded, int positional, IEnumerable<Slot> named) =>
        overload.Slots.Skip(positional).Count(slot => overload.Needs(slot.Parameter.Ordinal, isExpanded))
            == named.Count(slot => overload.Needs(slot.Parameter.Ordinal, isExpanded));

    private static SharedSlot? Share(Slot? later, Slot? earlier, bool isNamed) =>
        later is not null && earlier is not null && later.MayShareType(earlier) ? new SharedSlot(later, earlier, isNamed) : null;
}
