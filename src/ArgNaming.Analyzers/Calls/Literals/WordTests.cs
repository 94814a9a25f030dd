using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>Tests words for a sense, or against a few exact words that are written with spaces.</summary>
internal static class WordTests
{
    public static bool Is(this string word, Sense anyOf) => word.Length > 0 && Lexicon.Of(word).Has(anyOf);

    public static bool IsIn(this string word, string list)
    {
        var at = word.Length == 0 ? -1 : list.IndexOf(word, StringComparison.Ordinal);
        while (at >= 0 && !(IsEdge(list, at - 1) && IsEdge(list, at + word.Length)))
        {
            at = list.IndexOf(word, at + 1, StringComparison.Ordinal);
        }

        return at >= 0;
    }

    public static bool AnyIs(this string[] words, Sense anyOf) => Array.Exists(words, word => word.Is(anyOf));

    public static bool AnyIsIn(this string[] words, string list) => Array.Exists(words, word => word.IsIn(list));

    /// <summary>Whether each word is in the list, has one of the senses, or is among the others in some form.</summary>
    public static bool AllAreIn(this string[] words, string list, Sense orAnyOf = default, string[]? orAmong = null) =>
        Array.TrueForAll(words, word =>
            word.IsIn(list) || (orAnyOf != Sense.None && word.Is(orAnyOf)) || IsAmong(word, orAmong ?? []));

    /// <summary>All forms of a word start with one letter.</summary>
    private static bool IsAmong(string word, string[] others) =>
        Array.Exists(others, other => word[0] == other[0] && Lexicon.Root(word) == Lexicon.Root(other));

    private static bool IsEdge(string list, int at) => at < 0 || at == list.Length || list[at] == ' ';
}
