using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Values that look swapped.</summary>
/// <param name="List">The brackets that hold them.</param>
/// <param name="Cycle">The value of each slot belongs in the next one, and that of the last in the first.</param>
/// <param name="Indexes">Where each of those slots stands in the list.</param>
internal sealed record Suspect(SyntaxNode List, Slot[] Cycle, int[] Indexes)
{
    /// <summary>The slot in which the value of <c>Cycle[i]</c> belongs.</summary>
    public Slot Target(int i) => Cycle[(i + 1) % Cycle.Length];

    public IEnumerable<TextChange> Reordering() => Cycle.Select((slot, i) => new TextChange(Target(i).Value.Span, slot.Value.ToString())).OrderBy(change => change.Span);
}
