namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>A way to call two overloads at once, before types are chosen for their type parameters.</summary>
/// <param name="Passed">The arguments, positional ones first.</param>
/// <param name="Spare">The optional parameters of both that the call could name as well.</param>
internal sealed record CallOutline(ImmutableArray<SharedSlot> Passed, ImmutableArray<SharedSlot> Spare)
{
    private readonly int _names = Passed.Count(slot => slot.IsNamed);

    /// <summary>Whether it has fewer arguments, or as many with fewer names.</summary>
    public bool IsShorterThan(CallOutline other) =>
        Passed.Length == other.Passed.Length ? _names < other._names : Passed.Length < other.Passed.Length;

    /// <summary>
    /// The calls that name one more of the spare parameters. Each keeps only the spares after its own, so no call
    /// comes up twice.
    /// </summary>
    public IEnumerable<CallOutline> Longer(Func<SharedSlot, bool> isWorthPassing)
    {
        var spare = Spare;
        foreach (var slot in Spare.Where(isWorthPassing))
        {
            spare = spare.Remove(slot);
            yield return new CallOutline(Passed.Add(slot), spare);
        }
    }
}
