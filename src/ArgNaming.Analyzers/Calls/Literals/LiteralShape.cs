namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>All that exemptions know of the call around a literal, so calls of one shape share a verdict.</summary>
[Flags]
internal enum LiteralShape
{
    None = 0,
    Number = 1,

    /// <summary>No other positional literal of the same kind could be taken for this one.</summary>
    AloneOfItsKind = 2,
    OnlyArgument = 4,

    /// <summary>An extension method is called on its receiver.</summary>
    AfterReceiver = 8,
    InAttribute = 16,
    All = 31,
}
