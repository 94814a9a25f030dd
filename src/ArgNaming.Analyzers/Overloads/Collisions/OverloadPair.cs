using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>
/// Two overloads, with the tests that rule out a collision before any call is built. They run for every pair, so
/// they allocate nothing.
/// </summary>
internal readonly record struct OverloadPair(Overload Later, Overload Earlier)
{
    /// <summary>The callers who see both.</summary>
    public AccessibilityDomain Domain => Later.Domain & Earlier.Domain;

    public bool AreExtensions => Later.IsExtension && Earlier.IsExtension;

    public bool IsGeneric => !Later.TypeParameters.IsEmpty || !Earlier.TypeParameters.IsEmpty;

    /// <summary>Type arguments, <c>params</c> elements and a second class make calls that it would not tell.</summary>
    public bool HasFingerprint => !IsGeneric && Earlier.Element is null && HasOneOwner;

    public bool HasOneOwner => Later.SharesOwnerWith(Earlier);

    private OverloadPair Reversed => new(Earlier, Later /* deliberate */);

    public bool Has(Overload overload) => overload == Later || overload == Earlier;

    public bool Has(ISymbol member) =>
        SymbolEqualityComparer.Default.Equals(member, Later.Symbol)
        || SymbolEqualityComparer.Default.Equals(member, Earlier.Symbol);

    public bool MayCollide() =>
        MayShareRequiredArguments() && HaveSameCallers() && MayShareTypeArguments() && !IsDuplicate();

    /// <summary>Equal for two earlier overloads that share the same calls with the later one.</summary>
    public long Fingerprint()
    {
        static long Mix(long hash, int value) => unchecked((hash * 1_000_003) + value);

        var fingerprint = Mix((long)Earlier.Domain, Earlier.IsExtension ? 1 : 0);
        fingerprint = Mix(fingerprint, Earlier.Required);
        fingerprint = Mix(fingerprint, SharedPositions());
        for (var i = 0; i < Later.Slots.Length; i++)
        {
            fingerprint = Mix(fingerprint, SharedByName(i) + 1);
        }

        return fingerprint;
    }

    private static bool MayInfer(Overload overload) =>
        overload.TypeParameters.IsEmpty || Array.Exists(overload.Slots, static slot => slot.IsOpen);

    /// <summary>
    /// A private overload beside a visible one, or a static one beside an instance one, can only trouble
    /// the type's own code, whose author sees the error at once.
    /// </summary>
    private bool HaveSameCallers()
    {
        if (Later.IsStatic != Earlier.IsStatic)
        {
            return false;
        }

        var isSeenOutside = Domain != AccessibilityDomain.OwnType;
        return HasOneOwner ? isSeenOutside || Later.Domain == Earlier.Domain : isSeenOutside && AreExtensions;
    }

    /// <summary>Type arguments that cannot be inferred are written, and then both must take as many.</summary>
    private bool MayShareTypeArguments() =>
        Later.TypeParameters.Length == Earlier.TypeParameters.Length || (MayInfer(Later) && MayInfer(Earlier));

    /// <summary>The compiler already reports two members with one signature.</summary>
    private bool IsDuplicate()
    {
        var haveSameCounts = Later.Slots.Length == Earlier.Slots.Length
            && Later.TypeParameters.Length == Earlier.TypeParameters.Length;
        if (!haveSameCounts || !HasOneOwner)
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
        var lacksReceiver = positions == 0 && AreExtensions;
        return !lacksReceiver && CanNameRest(positions) && Reversed.CanNameRest(positions);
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
            if (SharedByName(i) < 0 && Later.Needs(i, isExpanded: true))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The earlier one's parameter that a named argument for the later one's would fill too, or -1.</summary>
    private int SharedByName(int later)
    {
        var earlier = Earlier.OrdinalOf(Later.Slots[later].Name);
        return earlier >= 0 && MayShare(later, earlier) ? earlier : -1;
    }

    private bool MayShare(int later, int earlier)
    {
        var one = Later.SlotAt(later, isExpanded: false);
        var other = Earlier.SlotAt(earlier, isExpanded: false);
        if (Later.Element is null && Earlier.Element is null)
        {
            return Slot.MayShareType(one, other);
        }

        var oneExpanded = Later.SlotAt(later, isExpanded: true);
        var otherExpanded = Earlier.SlotAt(earlier, isExpanded: true);
        return FitsEitherForm(one) || FitsEitherForm(oneExpanded);

        bool FitsEitherForm(Slot? slot) => Slot.MayShareType(slot, other) || Slot.MayShareType(slot, otherExpanded);
    }
}
