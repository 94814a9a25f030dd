using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Tells names that say what a value is from those that only say what it is in one call.</summary>
internal static class Roles
{
    /// <summary>One step's destination is the next step's source, and one node's child is another's parent.</summary>
    private static readonly HashSet<string> Relative = Vocabulary.Roots(
        "source destination target from to input output start begin end stop first second last next previous old new "
        + "current original parent child container root base other self owner left right top bottom minimum maximum "
        + "low high lower upper inner outer width height row column expected actual default before after sender");

    /// <summary>Alone, these fit too many things.</summary>
    private static readonly HashSet<string> Vague = Vocabulary.Roots(
        "value name key id type text item data object index count length size offset position path file result "
        + "message title label description content");

    public static bool IsVague(string name) => NameWords.Of(name) is [var only] && Vague.Contains(only);

    public static bool IsRelative(string name) =>
        NameWords.Of(name).Any(word => word.Length == 1 || Relative.Contains(word));
}
