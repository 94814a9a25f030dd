using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Values that look swapped.</summary>
/// <param name="List">The brackets that hold them.</param>
/// <param name="Cycle">The value of each slot belongs in the next one, and that of the last in the first.</param>
/// <param name="Indexes">Where each of those slots stands in the list.</param>
internal sealed record Suspect(SyntaxNode List, Slot[] Cycle, int[] Indexes)
{
    public static Suspect Among(SyntaxNode list, Slot[] slots, int[] indexes) =>
        new(list, Array.ConvertAll(indexes, index => slots[index]), indexes);

    /// <summary>The slot in which the value of <c>Cycle[i]</c> belongs.</summary>
    public Slot Target(int i) => Cycle[(i + 1) % Cycle.Length];

    /// <summary>Where that slot stands in the list.</summary>
    public int TargetIndex(int i) => Indexes[(i + 1) % Indexes.Length];

    public IEnumerable<TextChange> Reordering() => Cycle
        .Select((slot, i) => new TextChange(Target(i).Value.Span, slot.Value.ToString()))
        .OrderBy(change => change.Span);
}
