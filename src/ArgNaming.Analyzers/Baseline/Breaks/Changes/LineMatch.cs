using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>A shipped line and the member that it has become.</summary>
/// <param name="Line">The line, or the stand-in of a shipped member that another type declares.</param>
/// <param name="Member">The present member.</param>
/// <param name="Map">For each parameter of the line, its place or <see cref="Alignment.Dropped"/>.</param>
internal sealed record LineMatch(ApiMember Line, ApiMember Member, int[] Map)
{
    /// <summary>Whether the member takes the line's calls as it did, so that only a candidate can break one.</summary>
    public bool IsIntact { get; init; }

    /// <summary>Whether the member takes the line's positional calls, which makes a new name ARG301's matter.</summary>
    public bool IsAligned { get; init; } = true;

    /// <summary>Whether the member has the line's signature, or a stand-in's own.</summary>
    public bool HasSameSignature => Line == Member || Line.HasSignatureOf(Member);

    /// <summary>Whether each of the line's parameters has kept its place and its type.</summary>
    public bool KeepsTypes => Line.TypeParameterCount == Member.TypeParameterCount
        && !Line.Parameters.Where((old, i) => Map[i] != i || !old.IsPassedLike(Member.Parameters[i])).Any();

    /// <summary>The member as its own type has it.</summary>
    public ApiMember Declared => Member.Declared ?? Member;

    public ISymbol? Symbol => Declared.Symbol;

    /// <summary>Whether names changed places, which is ARG302's matter and explains every other difference.</summary>
    public bool IsSwap => Enumerable.Range(0, Map.Length)
        .Any(index => IsRenamed(index) && Member.IndexOf(Line.Parameters[index].Name) >= 0);

    public static LineMatch InPlace(ApiMember line, ApiMember member) =>
        new(line, member, [.. Enumerable.Range(0, line.Parameters.Length)]);

    public static LineMatch Of(ApiMember line, ApiMember replacement, Alignment alignment) =>
        alignment.Align(line, replacement, allowsWiderTypes: true) is { } map
            ? new LineMatch(line, replacement, map)
            : ByName(line, replacement);

    public bool IsRenamed(int index) =>
        IsAligned && PresentName(index) is { } name && name != Line.Parameters[index].Name;

    public string? PresentName(int index) =>
        Map[index] == Alignment.Dropped ? null : Member.Parameters[Map[index]].Name;

    /// <summary>A parameter whose name is gone pairs with a new name in its place.</summary>
    public static LineMatch ByName(ApiMember line, ApiMember replacement)
    {
        bool IsNewName(int index) =>
            index < replacement.Parameters.Length && line.IndexOf(replacement.Parameters[index].Name) < 0;
        int Place(string name, int index) => replacement.IndexOf(name) switch
        {
            >= 0 and var found => found,
            _ => IsNewName(index) ? index : Alignment.Dropped,
        };

        return new LineMatch(line, replacement, [.. line.Names.Select(Place)]) { IsAligned = false };
    }
}
