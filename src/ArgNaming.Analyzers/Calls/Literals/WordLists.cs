using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>Looks words up in lists written with spaces. Unlike a set, a constant costs nothing to load.</summary>
internal static class WordLists
{
    public static bool IsIn(this string word, string list)
    {
        var at = word.Length == 0 ? -1 : list.IndexOf(word, StringComparison.Ordinal);
        while (at >= 0 && !(IsEdge(list, at - 1) && IsEdge(list, at + word.Length)))
        {
            at = list.IndexOf(word, at + 1, StringComparison.Ordinal);
        }

        return at >= 0;
    }

    public static bool AnyIsIn(this string[] words, string list)
    {
        foreach (var word in words)
        {
            if (word.IsIn(list))
            {
                return true;
            }
        }

        return false;
    }

    public static bool AllAreIn(this string[] words, string list) => words.AllAreIn(list, orAmong: []);

    /// <summary>Whether each word is in the list, or some form of it is among the others.</summary>
    public static bool AllAreIn(this string[] words, string list, string[] orAmong)
    {
        foreach (var word in words)
        {
            if (!word.IsIn(list) && !Vocabulary.IsAmong(word, orAmong))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsEdge(string list, int at) => at < 0 || at == list.Length || list[at] == ' ';
}
