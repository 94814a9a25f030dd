using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks;

internal enum BreakCause
{
    DefaultRemoved,
    ParameterAdded,
    ParameterRemoved,
    ParameterRetyped,

    /// <summary>An optional parameter now stands before shipped ones.</summary>
    ParameterInserted,
    ParametersReordered,
    ParamsRemoved,
    ReceiverRemoved,
    RefKindChanged,
    TypeParametersChanged,

    /// <summary>Another overload fits the call as well.</summary>
    Ambiguous,

    /// <summary>Another overload takes the call, and a value under another name.</summary>
    Captured,

    /// <summary>Another overload takes the call, and returns nothing.</summary>
    ResultLost,

    /// <summary>A record's <c>Deconstruct</c> has gained a parameter with its constructor.</summary>
    Deconstruction,
    DefaultChanged,
    CallerInformationDropped,

    /// <summary>A shim's default differs from that of the member it stands in for.</summary>
    ShimDefault,
    TupleNameMoved,
    TupleNameRemoved,
}

/// <summary>A call that compiled against the baseline, and what has become of it.</summary>
/// <param name="Rule">ARG304 or ARG305.</param>
/// <param name="Cause">What was changed.</param>
/// <param name="Effect">The same in words, for the message.</param>
internal sealed record CallBreak(DiagnosticDescriptor Rule, BreakCause Cause, string Effect)
{
    /// <summary>The call as its author would have written it. Other names than literals are the parameters'.</summary>
    public string Call { get; init; } = "";

    /// <summary>The code around the call, which is <c>{0}</c>, where the break is in the use of its result.</summary>
    public string Usage { get; init; } = "{0}";

    /// <summary>The line that the call was written against.</summary>
    public ApiMember Shipped { get; init; } = null!;

    /// <summary>What that line has become.</summary>
    public ApiMember Successor { get; init; } = null!;

    /// <summary>For each parameter of <see cref="Shipped"/>, its place in <see cref="Successor"/>, or -1.</summary>
    public IReadOnlyList<int> Map { get; init; } = [];

    /// <summary>The member at fault, on which the finding goes: the successor, or a new overload or shim.</summary>
    public ApiMember Member { get; init; } = null!;

    /// <summary>The parameter of <see cref="Shipped"/> concerned, or -1.</summary>
    public int ShippedIndex { get; init; } = -1;

    /// <summary>The parameter of <see cref="Member"/> concerned, or -1.</summary>
    public int Index { get; init; } = -1;

    /// <summary>Whether <see cref="Successor"/> has another line to keep to.</summary>
    public bool IsMerged { get; init; }

    public bool IsAboutDefault =>
        Cause is BreakCause.DefaultChanged or BreakCause.CallerInformationDropped or BreakCause.ShimDefault;

    public bool IsAboutResult => Cause is BreakCause.TupleNameMoved or BreakCause.TupleNameRemoved;

    /// <summary>Whether it is about the choice of an overload or its parameter list. A member gets one such.</summary>
    public bool IsAboutBinding => !IsAboutDefault && !IsAboutResult;

    public static CallBreak Fails(BreakCause cause, string effect) =>
        new(BaselineRules.NoLongerCompiles, cause, effect);

    public static CallBreak Differs(BreakCause cause, string effect) =>
        new(BaselineRules.ChangedMeaning, cause, effect);
}
