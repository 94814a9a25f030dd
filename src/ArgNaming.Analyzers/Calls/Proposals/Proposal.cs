using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Proposals;

/// <summary>A change to a list that would raise its score. It is reported unless a veto stops it.</summary>
/// <param name="Kind">What it would change.</param>
/// <param name="Table">The list.</param>
/// <param name="Path">
/// Places of the table. The value in each belongs in the next, and one in the last belongs in the first. For a repeat:
/// the place of the wrong value, and then that of its twin.
/// </param>
internal sealed record Proposal(ProposalKind Kind, ScoreTable Table, int[] Path)
{
    /// <summary>For a repeat: the name in the wrong value, and what to write instead.</summary>
    public (IdentifierNameSyntax Old, string New) Replacement { get; init; }

    /// <summary>The values on the path. An empty place at its end has none.</summary>
    public Value[] Values => field ??= [.. Path.Where(IsFilled).Select(index => Table.Values[index])];

    public Place[] Places => field ??= Array.ConvertAll(Path, index => Table.Places[index]);

    public bool EndsInEmptyPlace => !IsFilled(Path[^1]);

    /// <summary>The code around a call can explain crossed names, but not a wrong form, role or type.</summary>
    public bool RestsOnNames => Kind is ProposalKind.Reorder or ProposalKind.Move && Places.All(IsKnownByName);

    /// <summary>Where the value at this step of the path belongs.</summary>
    public int Target(int step) => Path[(step + 1) % Path.Length];

    private bool IsKnownByName(Place place) =>
        place is { Kind: PlaceKind.Parameter or PlaceKind.Hole, TakesParameterName: false }
        && place != Table.Callee?.Subject
        && place != Table.Callee?.Comparand;

    private bool IsFilled(int place) => place < Table.Values.Length;
}

internal enum ProposalKind
{
    /// <summary>Values change places among themselves: ARG102.</summary>
    Reorder,

    /// <summary>One value, or a run of them, goes to a better place: ARG106.</summary>
    Move,

    /// <summary>One value cannot be right where it is, though the call has no place for it: ARG106.</summary>
    Clash,

    /// <summary>A repeated value gives way to a better one in reach: ARG107.</summary>
    Replace,
}
