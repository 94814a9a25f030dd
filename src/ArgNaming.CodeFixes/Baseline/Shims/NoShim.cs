namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>Why a member gets no shim. docs/renaming.md says more of each.</summary>
internal static class NoShim
{
    public const string CannotBeOverloaded = "nothing can be declared beside a delegate, a receiver or generated code";
    public const string NameIsReused = "a former name is now another parameter's, so a call would mean two things";
    public const string Conditional = "the library's symbols would decide whether a [Conditional] call is made";
    public const string Override = "no extension method can serve this override, and an overload would hide it";
    public const string StructWouldBeCopied = "no extension method can serve it, and an overload would box a struct";
    public const string NoRoomToDiffer = "the signature ends in 'params', and has no room to differ";
    public const string DoesNotForward = "in some target framework the shim would not forward the same call";
    public const string OldCallIsNotServed = "a call with the former names would be ambiguous, or go to a sibling";
    public const string OtherCallWouldChange = "a call that works today would break, get a warning or go elsewhere";
}
