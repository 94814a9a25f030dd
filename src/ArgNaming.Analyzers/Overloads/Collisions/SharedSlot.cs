using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>The slots of two overloads that one argument fills.</summary>
internal sealed record SharedSlot(Slot Later, Slot Earlier, bool IsNamed)
{
    /// <summary>
    /// Whether passing it can change which of the two wins. Other arguments only matter against a third overload.
    /// </summary>
    public bool CanTipTheBalance => !IsPassedAlike || !HasOneType;

    private bool IsPassedAlike =>
        Later.RefKind == Earlier.RefKind && !(Later.Parameter.IsParams || Earlier.Parameter.IsParams);

    private bool HasOneType => !(Later.IsOpen || Earlier.IsOpen) && TypeShape.AreSame(Later.Type, Earlier.Type);

    /// <summary>Null where a slot is missing, or no argument has exactly the type of both.</summary>
    public static SharedSlot? Of(Slot? later, Slot? earlier, bool isNamed) =>
        Slot.MayShareType(later, earlier) ? new SharedSlot(later!, earlier!, isNamed) : null;

    public bool EitherIs(RefKind kind) => Later.RefKind == kind || Earlier.RefKind == kind;

    public bool BothAre(RefKind kind) => Later.RefKind == kind && Earlier.RefKind == kind;
}
