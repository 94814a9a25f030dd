namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Why a member gets no shim. docs/renaming.md explains each.</summary>
internal enum Refusal
{
    /// <summary>A delegate, an extension block's receiver, or a member that is not in an editable file.</summary>
    CannotBeOverloaded,

    /// <summary>A former name now belongs to another parameter, so one call would have two meanings.</summary>
    NameIsReused,

    /// <summary>The library's symbols, not the caller's, would decide about the call to a conditional method.</summary>
    Conditional,

    /// <summary>An override that no extension method can serve. An overload would hide it.</summary>
    Override,

    /// <summary>An interface member that no extension method can serve. An overload would box a struct.</summary>
    StructWouldBeCopied,

    /// <summary>The signature ends in <c>params</c>, and has no parameter that could be taken by <c>in</c>.</summary>
    NoRoomToDiffer,

    /// <summary>Only an overload would do, which is a risk that nobody is there to weigh.</summary>
    NeedsAPerson,

    /// <summary>In some target the shim has an error or a warning, or does not forward the same call.</summary>
    DoesNotCompileCleanly,

    /// <summary>A call with the former names would be ambiguous, or would go to a sibling.</summary>
    OldCallIsNotServed,

    /// <summary>A call that works today would break, get the obsolete warning or go elsewhere.</summary>
    OtherCallWouldChange,
}
