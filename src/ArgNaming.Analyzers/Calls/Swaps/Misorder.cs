using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Finds two or three values that would each fit the next one's place clearly better than their own.</summary>
internal static class Misorder
{
    /// <summary>How far apart swapped values may stand. Without a limit, a long list would cost the cube of its length.</summary>
    private const int Reach = 8;

    /// <summary>The least that a value must fit its new place, and the least that it must gain by moving.</summary>
    private const double Fit = 0.5, Gain = 0.25;

    public static IEnumerable<Suspect> Find(SyntaxNode list, Slot[] slots)
    {
        // Most lists have no two values that so much as share a word with another place.
        var movable = 0;
        for (var from = 0; from < slots.Length && movable < 2; from++)
        {
            movable += MayMoveAnywhere(slots, from) ? 1 : 0;
        }

        return movable < 2 ? [] : Suspects(list, slots);
    }

    private static IEnumerable<Suspect> Suspects(SyntaxNode list, Slot[] slots) =>
        Cycles(slots).Select(cycle => new Suspect(list, Array.ConvertAll(cycle, index => slots[index]), cycle)).Where(suspect => FitsBetter(suspect.Cycle));

    private static bool IsMisfit(Slot slot) => slot is { ValueName: { } value, Name.Length: > 0 } && !Words.AreSameName(value.Name, slot.Name);

    private static bool MayMove(Slot[] slots, int from, int to) =>
        from != to && IsMisfit(slots[from]) && IsMisfit(slots[to]) && NameFit.MayFit(slots[from].ValueName!.Value, slots[to].Name);

    private static bool MayMoveAnywhere(Slot[] slots, int from)
    {
        for (var to = Math.Max(from - Reach, 0); to < slots.Length && to <= from + Reach; to++)
        {
            if (MayMove(slots, from, to))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<int[]> Cycles(Slot[] slots)
    {
        for (var first = 0; first < slots.Length; first++)
        {
            var end = Math.Min(slots.Length, first + Reach + 1);
            for (var second = first + 1; second < end; second++)
            {
                if (!MayMove(slots, first, second))
                {
                    continue;
                }

                if (MayMove(slots, second, first))
                {
                    yield return [first, second];
                }

                for (var third = first + 1; third < end; third++)
                {
                    if (MayMove(slots, second, third) && MayMove(slots, third, first))
                    {
                        yield return [first, second, third];
                    }
                }
            }
        }
    }

    private static bool FitsBetter(Slot[] cycle)
    {
        for (var i = 0; i < cycle.Length; i++)
        {
            var (value, target) = (cycle[i].ValueName!.Value, cycle[(i + 1) % cycle.Length].Name);
            var moved = NameFit.Of(value, target, cycle);
            if (!Words.AreSameName(value.Name, target) && (moved < Fit || moved - NameFit.Of(value, cycle[i].Name, cycle) < Gain))
            {
                return false;
            }
        }

        return true;
    }
}
