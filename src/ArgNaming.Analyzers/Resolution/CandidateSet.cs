namespace ArgNaming.Analyzers.Resolution;

/// <summary>The overloads that compete for one call, as the compiler would rank them.</summary>
internal sealed class CandidateSet
{
    private readonly List<Fit> _fits;
    private readonly Dictionary<Overload, bool> _isUnbeaten = [];

    /// <param name="reachable">The overloads that the call can reach.</param>
    /// <param name="call">The call.</param>
    /// <param name="compilation">Classifies conversions.</param>
    public CandidateSet(List<Overload> reachable, TrialCall call, Compilation compilation)
    {
        _fits = [.. reachable.Select(overload => Fit.Exact(overload, call, compilation)).OfType<Fit>()];

        // A higher priority wins even where it has to convert the arguments.
        var lowest = reachable.Min(overload => overload.Priority);
        var ranked = reachable.FindAll(
            overload => overload.Priority > lowest && Fit.IsApplicable(overload, call, compilation));
        _fits.RemoveAll(fit => ranked.Exists(higher => Outranks(higher, fit.Overload)));
        Cycle = FindCycle();
    }

    /// <summary>
    /// The tie-breaks are not transitive: a generic, a <c>params</c> and an optional overload can beat each other in a
    /// circle. Then there is neither a winner nor a pair of unbeaten overloads, and these two stand for the ambiguity.
    /// </summary>
    public (Overload, Overload)? Cycle { get; }

    /// <summary>Whether the overload fits the call exactly, and no other fits it better.</summary>
    public bool IsUnbeaten(Overload overload)
    {
        if (!_isUnbeaten.TryGetValue(overload, out var isUnbeaten))
        {
            var own = _fits.Find(fit => fit.Overload == overload);
            isUnbeaten = own is not null && !_fits.Exists(other => TieBreak.Compare(other, own) > 0);
            _isUnbeaten[overload] = isUnbeaten;
        }

        return isUnbeaten;
    }

    private static bool Outranks(Overload overload, Overload other) =>
        overload.Priority > other.Priority && overload.SharesOwnerWith(other);

    private (Overload, Overload)? FindCycle()
    {
        var unbeaten = _fits
            .Where(fit => IsUnbeaten(fit.Overload))
            .Take(2)
            .ToList();
        if (unbeaten.Count > 1 || _fits.Count == 0)
        {
            return null;
        }

        var best = unbeaten.FirstOrDefault() ?? _fits[0];
        var obstacle = _fits.Find(other => other != best && TieBreak.Compare(best, other) <= 0);
        return obstacle is null ? null : (best.Overload, obstacle.Overload);
    }
}
