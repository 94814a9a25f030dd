using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Finds values that fill each other's holes in a format string or a log template.</summary>
internal static class SwappedHoles
{
    /// <summary>Longer templates are tables, in which trying every pair would cost too much.</summary>
    private const int MostValues = 32;

    public static Suspect? Find(FormatCall format, Slot[] arguments, CancellationToken cancellationToken)
    {
        if (format.ValueCount > MostValues || format.ReadHoles(cancellationToken) is not [_, _, ..] holes)
        {
            return null;
        }

        var slots = Array.ConvertAll(arguments, slot => slot.In(name: "", slot.Label));
        foreach (var hole in holes)
        {
            var index = hole.Index < format.ValueCount ? format.FirstValue + hole.Index : -1;
            if (index >= 0 && slots[index].Name.Length == 0)
            {
                slots[index] = slots[index].In(hole.Name, hole.Label);
            }
        }

        var list = format.Call.Syntax.List;
        var suspect = Misorder.Find(list, slots).Concat(Claimed(list, slots)).FirstOrDefault();

        // A comparison may explain the order of a call's operands, but not what a text says of them.
        var isMeant = suspect is null || Deliberate.IsEvident(list) || ReversingNames.Surround(list, callee: null);
        return isMeant ? null : suspect;
    }

    /// <summary>
    /// Prose seldom describes both values. One that spells out another hole's name is evidence enough, if neither
    /// value fits where it stands.
    /// </summary>
    private static IEnumerable<Suspect> Claimed(SyntaxNode list, Slot[] slots)
    {
        for (var from = 0; from < slots.Length; from++)
        {
            if (!slots[from].IsMisfit || NameFit.MayFit(slots[from].KnownName, slots[from].Name))
            {
                continue;
            }

            for (var to = 0; to < slots.Length; to++)
            {
                if (to != from && slots[to].IsMisfit && Claims(slots[from].KnownName, slots[to]))
                {
                    yield return Suspect.Among(list, slots, [Math.Min(from, to), Math.Max(from, to)]);
                }
            }
        }
    }

    private static bool Claims(ValueName value, Slot hole)
    {
        var wanted = NameWords.Of(hole.Name);
        return wanted.Length > 1
            && NameWords.Without(wanted, NameWords.Of(value)).Length == 0
            && !NameWords.Has(NameWords.Of(hole.KnownName), wanted[0]);
    }
}
