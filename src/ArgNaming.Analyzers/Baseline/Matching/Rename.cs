using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <param name="ShippedIndex">The parameter's place in the baseline's line.</param>
/// <param name="Index">Its place in the present member.</param>
/// <param name="Old">The shipped name.</param>
/// <param name="New">The present name.</param>
internal readonly record struct NameChange(int ShippedIndex, int Index, string Old, string New);

/// <summary>One baseline line whose names a member no longer has.</summary>
/// <param name="Shipped">The line, or the stand-in of a shipped shim that is gone.</param>
/// <param name="Changes">The names that differ, in the order of the parameters.</param>
/// <param name="Moved">The old names that old calls now pass to another parameter, without an error.</param>
internal sealed record Rename(ApiMember Shipped, ImmutableArray<NameChange> Changes, ImmutableArray<string> Moved)
{
    /// <summary>The names of <paramref name="current"/>'s parameters with this rename undone.</summary>
    public ImmutableArray<string> OldNames(ApiMember current)
    {
        var names = current.Names.ToArray();
        foreach (var change in Changes)
        {
            names[change.Index] = change.Old;
        }

        return names.ToImmutableArray();
    }
}
