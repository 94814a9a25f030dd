using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>Compares the names of a shipped member and a present one whose parameters have been paired.</summary>
internal sealed class NameComparer(ICurrentApi api, Alignment alignment)
{
    /// <summary>Null where every name that callers could use is unchanged.</summary>
    public Rename? Compare(ApiMember shipped, ApiMember current, int[] map)
    {
        var changes = Enumerable.Range(0, map.Length)
            .Where(i => map[i] != Alignment.Dropped && shipped.Parameters[i].Name != current.Parameters[map[i]].Name && !WasPositionalOnly(shipped, i, current, map[i]))
            .Select(i => new NameChange(i, map[i], shipped.Parameters[i].Name, current.Parameters[map[i]].Name))
            .ToImmutableArray();
        return changes.IsEmpty ? null : new Rename(shipped, changes, Moved(shipped, current, changes));
    }

    /// <summary>Whether calls that use any of the shipped names bind to <paramref name="candidate"/>.</summary>
    public bool Serves(ApiMember candidate, ApiMember shipped, bool allowsWiderTypes) =>
        alignment.Align(shipped, candidate, allowsWiderTypes) is { } map && !map.Contains(Alignment.Dropped)
        && Compare(shipped, candidate, map) is null && api.IsCallable(candidate.Declared ?? candidate);

    /// <summary>A PublicAPI file cannot record the attribute, so there the member's present one is trusted.</summary>
    private bool WasPositionalOnly(ApiMember shipped, int index, ApiMember current, int currentIndex) =>
        shipped.Parameters[index].Has(ParameterTraits.PositionalOnly)
        || (shipped.Parameters[index].Name is ['_', ..] && api.UnderscoreIsPositional(current.Declared ?? current))
        || ((shipped.Declared ?? shipped).Line?.Kind == BaselineKind.Shipped && current.Declared is null && api.IsMarkedPositionalOnly(current, currentIndex));

    /// <summary>
    /// An old call compiles with a name that has moved if its argument suits the new place, and nothing is left unfilled:
    /// either the names went round in a circle, or the place that the name left is optional.
    /// </summary>
    private ImmutableArray<string> Moved(ApiMember shipped, ApiMember current, ImmutableArray<NameChange> changes)
    {
        var places = current.Names.Select((name, index) => (name, index)).ToLookup(pair => pair.name, pair => pair.index);
        var moves = changes
            .Where(change => places.Contains(change.Old) && alignment.Accepts(current, places[change.Old].First(), shipped.Parameters[change.ShippedIndex]))
            .ToDictionary(change => change.Index, change => places[change.Old].First());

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
            .Where(change => circles.ContainsKey(change.Index) || (moves.ContainsKey(change.Index) && current.Parameters[change.Index].CanBeOmitted))
            .Select(change => change.Old)
            .ToImmutableArray();
    }
}
