using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Two overloads, each in its normal form or with its <c>params</c> parameter expanded.</summary>
internal sealed class PairForm(OverloadPair pair, bool isLaterExpanded, bool isEarlierExpanded)
{
    /// <summary>
    /// For each number of positional arguments, the call that adds only the names that either overload requires.
    /// Every call that fits both is one of these with some of its spare names.
    /// </summary>
    /// <param name="pair">The overloads.</param>
    /// <param name="mostPositional">Bounds the number of <c>params</c> elements.</param>
    /// <param name="settings">Tells which names are not for callers to use.</param>
    public static List<CallOutline> ShortestCalls(OverloadPair pair, int mostPositional, Settings settings)
    {
        var outlines = new List<CallOutline>();
        foreach (var isLaterExpanded in Forms(pair.Later))
        {
            foreach (var isEarlierExpanded in Forms(pair.Earlier))
            {
                new PairForm(pair, isLaterExpanded, isEarlierExpanded).AddShortest(outlines, mostPositional, settings);
            }
        }

        return outlines;
    }

    private static bool[] Forms(Overload overload) => overload.Element is null ? [false] : [false, true];

    private static bool IsPositionalOnly(SharedSlot slot, Settings settings) =>
        NamingContract.IsPositionalOnly(slot.Later.Parameter, settings)
        && NamingContract.IsPositionalOnly(slot.Earlier.Parameter, settings);

    private static int CountNeeded(Overload overload, bool isExpanded, int from)
    {
        var count = 0;
        for (var ordinal = from; ordinal < overload.Slots.Length; ordinal++)
        {
            count += overload.Needs(ordinal, isExpanded) ? 1 : 0;
        }

        return count;
    }

    private void AddShortest(List<CallOutline> outlines, int mostPositional, Settings settings)
    {
        var positional = new List<SharedSlot>();
        var byName = SharedNames(settings);
        for (var count = 0; count <= mostPositional; count++)
        {
            byName.RemoveAll(slot => slot.Later.Parameter.Ordinal < count || slot.Earlier.Parameter.Ordinal < count);
            var lacksReceiver = count == 0 && pair.AreExtensions;
            if (!lacksReceiver && CoversTheRest(byName, count))
            {
                var passed = positional.Concat(byName.Where(IsNeeded)).ToImmutableArray();
                var spare = byName.Where(slot => !IsNeeded(slot)).ToImmutableArray();
                outlines.Add(new CallOutline(passed, spare));
            }

            if (Share(count, count, isNamed: false) is not { } next)
            {
                break;
            }

            positional.Add(next);
        }
    }

    private List<SharedSlot> SharedNames(Settings settings)
    {
        var shared = new List<SharedSlot>();
        for (var later = 0; later < pair.Later.Slots.Length; later++)
        {
            var earlier = pair.Earlier.OrdinalOf(pair.Later.Slots[later].Name);
            var slot = earlier < 0 ? null : Share(later, earlier, isNamed: true);
            if (slot is not null && !IsPositionalOnly(slot, settings))
            {
                shared.Add(slot);
            }
        }

        return shared;
    }

    /// <summary>Whether the names supply all that both overloads need after the positional arguments.</summary>
    private bool CoversTheRest(List<SharedSlot> named, int positional) =>
        named.Count(LaterNeeds) == CountNeeded(pair.Later, isLaterExpanded, positional)
        && named.Count(EarlierNeeds) == CountNeeded(pair.Earlier, isEarlierExpanded, positional);

    private bool IsNeeded(SharedSlot slot) => LaterNeeds(slot) || EarlierNeeds(slot);

    private bool LaterNeeds(SharedSlot slot) => pair.Later.Needs(slot.Later.Parameter.Ordinal, isLaterExpanded);

    private bool EarlierNeeds(SharedSlot slot) => pair.Earlier.Needs(slot.Earlier.Parameter.Ordinal, isEarlierExpanded);

    private SharedSlot? Share(int later, int earlier, bool isNamed) => SharedSlot.Of(
        pair.Later.SlotAt(later, isLaterExpanded), pair.Earlier.SlotAt(earlier, isEarlierExpanded), isNamed);
}
