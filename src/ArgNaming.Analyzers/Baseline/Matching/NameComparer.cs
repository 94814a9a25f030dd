using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>Compares the names of a shipped member and a present one whose parameters have been paired.</summary>
internal sealed class NameComparer(ICurrentApi api, Alignment alignment)
{
    /// <summary>Null where every name that callers could use is unchanged.</summary>
    public Rename? Compare(ApiMember shipped, ApiMember current, int[] map)
    {
        var changes = Enumerable.Range(0, map.Length)
            .Where(i => map[i] != Alignment.Dropped)
            .Select(i => new NameChange(i, map[i], shipped.Parameters[i].Name, current.Parameters[map[i]].Name))
            .Where(change => change.Old != change.New)
            .Where(change => !WasPositionalOnly(shipped, change.ShippedIndex, current, change.Index))
            .ToImmutableArray();
        return changes.IsEmpty ? null : new Rename(shipped, changes, Moved(shipped, current, changes));
    }

    /// <summary>Whether calls that use any of the shipped names bind to <paramref name="candidate"/>.</summary>
    public bool Serves(ApiMember candidate, ApiMember shipped, bool allowsWiderTypes)
    {
        var map = alignment.Align(shipped, candidate, allowsWiderTypes);
        if (map is null || map.Contains(Alignment.Dropped))
        {
            return false;
        }

        return Compare(shipped, candidate, map) is null && api.IsCallable(candidate.Declared ?? candidate);
    }

    /// <summary>Whether callers were told not to use a shipped parameter's name.</summary>
    public bool WasPositionalOnly(ApiMember shipped, int index, ApiMember current, int currentIndex)
    {
        var parameter = shipped.Parameters[index];
        var isUnderscored = parameter.Name is ['_', ..] && api.UnderscoreIsPositional(current.Declared ?? current);
        if (isUnderscored || parameter.Has(ParameterTraits.PositionalOnly))
        {
            return true;
        }

        // A PublicAPI file cannot record the attribute, so there the member's present one is trusted.
        var isUnrecorded = (shipped.Declared ?? shipped).Line?.Kind == BaselineKind.Shipped;
        var hasPresent = current.Declared is null && currentIndex != Alignment.Dropped;
        return isUnrecorded && hasPresent && api.IsMarkedPositionalOnly(current, currentIndex);
    }

    /// <summary>
    /// An old call compiles with a name that has moved if its argument suits the new place, and nothing is left
    /// unfilled: either the names went round in a circle, or the place that the name left is optional.
    /// </summary>
    private ImmutableArray<string> Moved(ApiMember shipped, ApiMember current, ImmutableArray<NameChange> changes)
    {
        var moves = changes
            .Select(change => (change.Index, From: change.ShippedIndex, To: current.IndexOf(change.Old)))
            .Where(move => move.To >= 0 && alignment.Accepts(current, move.To, shipped.Parameters[move.From]))
            .ToDictionary(move => move.Index, move => move.To);

        // What is left after the open chains are taken away is in circles.
        var circles = new Dictionary<int, int>(moves);
        foreach (var start in moves.Keys.Except(moves.Values))
        {
            for (var place = start; circles.TryGetValue(place, out var next); place = next)
            {
                circles.Remove(place);
            }
        }

        return changes
            .Where(change => moves.ContainsKey(change.Index))
            .Where(change => circles.ContainsKey(change.Index) || current.Parameters[change.Index].CanBeOmitted)
            .Select(change => change.Old)
            .ToImmutableArray();
    }
}
