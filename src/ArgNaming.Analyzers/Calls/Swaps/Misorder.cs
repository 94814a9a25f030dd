using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Finds values whose names would each fit the next one's place clearly better than their own.</summary>
internal static class Misorder
{
    /// <summary>How far apart two or three swapped values may stand. Trying them all costs the cube of this.</summary>
    private const int Reach = 8;

    private const int LongCycle = 4;

    /// <summary>Among how many misfits a longer rotation is looked for.</summary>
    private const int MostMisfits = 32;

    /// <summary>The least that a value must fit its new place, and the least that it must gain by moving.</summary>
    private const double Fit = 0.5, Gain = 0.25;

    public static IEnumerable<Suspect> Find(SyntaxNode list, Slot[] slots)
    {
        var misfits = CountMisfits(slots);
        if (misfits < 2)
        {
            return [];
        }

        // Nearly no list has a cycle, so the collection waits for the first.
        List<int[]>? cycles = null;
        if (misfits is >= LongCycle and <= MostMisfits)
        {
            AddLongCycles(slots, ref cycles);
        }

        AddShortCycles(slots, ref cycles);
        return cycles is null ? [] : Suspects(list, slots, cycles);
    }

    private static int CountMisfits(Slot[] slots)
    {
        var count = 0;
        foreach (var slot in slots)
        {
            count += slot.IsMisfit ? 1 : 0;
        }

        return count;
    }

    private static IEnumerable<Suspect> Suspects(SyntaxNode list, Slot[] slots, List<int[]> cycles) => cycles
        .Select(cycle => Suspect.Among(list, slots, cycle))
        .Where(FitsBetter)
        .OrderByDescending(ExactMatches);

    /// <summary>Two values of a rotation may also look like a swap, which would put only one of them right.</summary>
    private static int ExactMatches(Suspect suspect) =>
        suspect.Cycle.Where((slot, i) => Words.AreSameName(slot.KnownName.Name, suspect.Target(i).Name)).Count();

    private static bool MayMove(Slot[] slots, int from, int to) =>
        from != to
        && slots[from].IsMisfit
        && slots[to].IsMisfit
        && NameFit.MayFit(slots[from].KnownName, slots[to].Name);

    private static void AddShortCycles(Slot[] slots, ref List<int[]>? cycles)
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
                    (cycles ??= []).Add([first, second]);
                }

                for (var third = first + 1; third < end; third++)
                {
                    if (MayMove(slots, second, third) && MayMove(slots, third, first))
                    {
                        (cycles ??= []).Add([first, second, third]);
                    }
                }
            }
        }
    }

    /// <summary>Four values or more can be ordered in too many ways, so each only tries its best place.</summary>
    private static void AddLongCycles(Slot[] slots, ref List<int[]>? cycles)
    {
        var misfits = Array.FindAll(slots, slot => slot.IsMisfit);
        var best = new int[slots.Length];
        for (var from = 0; from < slots.Length; from++)
        {
            best[from] = slots[from].IsMisfit ? BestPlace(slots, misfits, from) : -1;
        }

        for (var first = 0; first < slots.Length; first++)
        {
            if (best[first] < first)
            {
                continue;
            }

            var cycle = new List<int> { first };
            while (best[cycle[^1]] is var next && next > first && !cycle.Contains(next))
            {
                cycle.Add(next);
            }

            if (cycle.Count >= LongCycle && best[cycle[^1]] == first)
            {
                (cycles ??= []).Add([.. cycle]);
            }
        }
    }

    /// <summary>The misfit's place that the value fits best, or -1.</summary>
    private static int BestPlace(Slot[] slots, Slot[] misfits, int from)
    {
        var (best, bestFit) = (-1, 0.0);
        for (var to = 0; to < slots.Length; to++)
        {
            var fit = MayMove(slots, from, to) ? NameFit.Of(slots[from].KnownName, slots[to].Name, misfits) : 0;
            if (fit > bestFit)
            {
                (best, bestFit) = (to, fit);
            }
        }

        return best;
    }

    private static bool FitsBetter(Suspect suspect)
    {
        var cycle = suspect.Cycle;
        for (var i = 0; i < cycle.Length; i++)
        {
            var (value, target) = (cycle[i].KnownName, suspect.Target(i).Name);
            var moved = NameFit.Of(value, target, cycle);
            var gains = moved >= Fit && moved - NameFit.Of(value, cycle[i].Name, cycle) >= Gain;
            if (!gains && !Words.AreSameName(value.Name, target))
            {
                return false;
            }
        }

        return true;
    }
}
