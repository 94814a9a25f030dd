using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Two overloads, with the tests that rule out a collision before any call is built. They run for every pair, so they allocate nothing.</summary>
internal readonly record struct OverloadPair(Overload Later, Overload Earlier)
{
    /// <summary>The callers who see both.</summary>
    public Audience Audience => Later.Audience & Earlier.Audience;

    public bool AreExtensions => Later.IsExtension && Earlier.IsExtension;

    public bool IsGeneric => !Later.TypeParameters.IsEmpty || !Earlier.TypeParameters.IsEmpty;

    public bool MayCollide() => MayShareRequiredArguments() && HaveSameCallers() && !IsDuplicate();

    /// <summary>Equal for two earlier overloads that share the same calls with the later one.</summary>
    public long Fingerprint()
    {
        var hash = ((((long)Earlier.Audience * 2) + (Earlier.IsExtension ? 1 : 0)) * 1_000_003) + Earlier.Required;
        hash = unchecked((hash * 1_000_003) + SharedPositions());
        foreach (var slot in Later.Slots)
        {
            var ordinal = Earlier.OrdinalOf(slot.Name);
            hash = unchecked((hash * 1_000_003) + (ordinal >= 0 && MayShare(slot.Parameter.Ordinal, ordinal) ? ordinal + 1 : 0));
        }

        return hash;
    }

    /// <summary>
    /// A private overload beside a visible one, or a static one beside an instance one, can only trouble
    /// the type's own code, whose author sees the error at once.
    /// </summary>
    private bool HaveSameCallers() =>
        Later.IsStatic == Earlier.IsStatic
        && (Later.SharesOwnerWith(Earlier)
            ? Audience != Audience.OwnType || Later.Audience == Earlier.Audience
            : AreExtensions && Audience != Audience.OwnType);

    /// <summary>The compiler already reports two members with one signature.</summary>
    private bool IsDuplicate()
    {
        if (Later.Slots.Length != Earlier.Slots.Length || Later.TypeParameters.Length != Earlier.TypeParameters.Length || !Later.SharesOwnerWith(Earlier))
        {
            return false;
        }

        var same = 0;
        while (same < Later.Slots.Length && Later.Slots[same].Mirrors(Earlier.Slots[same]))
        {
            same++;
        }

        return same == Later.Slots.Length;
    }

    /// <summary>What cannot be passed to both by position has to go by name.</summary>
    private bool MayShareRequiredArguments()
    {
        var positions = SharedPositions();
        return (positions > 0 || !AreExtensions) && CanNameRest(positions) && new OverloadPair(Earlier, Later /* deliberate */).CanNameRest(positions);
    }

    private int SharedPositions()
    {
        var (count, most) = (0, Math.Max(Later.Slots.Length, Earlier.Slots.Length));
        while (count < most && MayShare(count, count))
        {
            count++;
        }

        return count;
    }

    private bool CanNameRest(int positions)
    {
        for (var i = positions; i < Later.Required; i++)
        {
            if (!(Earlier.OrdinalOf(Later.Slots[i].Name) is >= 0 and var ordinal && MayShare(i, ordinal)) && Later.Needs(i, isExpanded: true))
            {
                return false;
            }
        }

        return true;
    }

    private bool MayShare(int later, int earlier)
    {
        static bool Share(Slot? one, Slot? other) => one is not null && other is not null && one.MayShareType(other);
        var (one, other) = (Later.SlotAt(later, isExpanded: false), Earlier.SlotAt(earlier, isExpanded: false));
        if (Later.Element is null && Earlier.Element is null)
        {
            return Share(one, other);
        }

        var (oneExpanded, otherExpanded) = (Later.SlotAt(later, isExpanded: true), Earlier.SlotAt(earlier, isExpanded: true));
        return Share(one, other) || Share(oneExpanded, other) || Share(one, otherExpanded) || Share(oneExpanded, otherExpanded);
    }
}
