namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>Knows when two lower-case words are one: abbreviated, in another form, or of like meaning.</summary>
internal static class Vocabulary
{
    /// <summary>Each line is one word with its common abbreviations.</summary>
    private static readonly Dictionary<string, string> FullWords = ByAnyWord(
    [
        "source src", "destination dst dest", "target tgt", "latitude lat", "longitude lng lon long", "length len",
        "count cnt", "index idx ix", "position pos", "offset off ofs", "width wid", "height hgt", "column col",
        "minimum min", "maximum max", "previous prev", "current cur curr", "number num nr", "value val", "message msg",
        "buffer buf buff", "context ctx", "directory dir", "password pwd passwd", "address addr", "argument arg",
        "parameter param", "string str", "text txt", "object obj", "character char chr", "error err",
        "exception ex exn", "request req", "response resp", "configuration config cfg", "description desc",
        "namespace ns", "attribute attr", "property prop", "input in", "output out", "left lhs", "right rhs", "low lo",
        "high hi", "second sec", "millisecond ms msec milli", "temporary temp tmp", "original orig", "size sz",
        "format fmt", "image img", "quantity qty", "amount amt", "user usr", "horizontal horiz", "vertical vert",
    ]);

    private static readonly string[] Endings = ["ing", "ies", "ed", "es", "s", "e", "y"];

    /// <summary>Each line holds words that name one role in a list of arguments.</summary>
    private static readonly Dictionary<string, string> Roles = ByAnyRoot(
    [
        "start begin offset index position", "count length size", "end stop", "source from input",
        "destination target to output", "minimum low lower", "maximum high upper", "width w", "height h",
        "old previous", "new next",
    ]);

    /// <summary>Nouns that people run into the word before them.</summary>
    private static readonly string[] Tails =
        ["length", "len", "size", "offset", "index", "name", "path", "start", "width", "height"];

    /// <summary><c>buflen</c> and <c>USERNAME</c> are two words each.</summary>
    public static string[] SplitCompound(string word)
    {
        var tail = Array.Find(Tails, tail => HasEnding(word, tail));
        return tail is null ? [word] : [word[..^tail.Length], tail];
    }

    /// <summary>Whether two results of <see cref="Root"/> name one role, as <c>count</c> and <c>size</c> do.</summary>
    public static bool AreSynonyms(string left, string right) =>
        Roles.TryGetValue(left, out var role) && Roles.TryGetValue(right, out var other) && role == other;

    /// <summary>The word, and then the same in full and in each of its abbreviations.</summary>
    public static IEnumerable<string> Forms(string word)
    {
        var full = InFull(word);
        var others = FullWords.Where(entry => entry.Value == full && entry.Key != word).Select(entry => entry.Key);
        return others.OrderBy(other => other, StringComparer.Ordinal).Prepend(word);
    }

    /// <summary>A table of words, written with spaces, in which to look up results of <see cref="Root"/>.</summary>
    public static HashSet<string> Roots(string words) => [.. words.Split(' ').Select(Root)];

    /// <summary>Whether some form of the word is among the others. All its forms start with one letter.</summary>
    public static bool IsAmong(string word, string[] others)
    {
        foreach (var other in others)
        {
            if (word[0] == other[0] && (word == other || Root(word) == Root(other)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// One spelling for all forms of a word: <c>retry</c> and <c>retries</c>, <c>src</c> and <c>sources</c>. It need
    /// not be a word itself.
    /// </summary>
    public static string Root(string word)
    {
        word = InFull(word);
        if (word.EndsWith("ss", StringComparison.Ordinal))
        {
            return word;
        }

        foreach (var ending in Endings)
        {
            if (HasEnding(word, ending))
            {
                return word[..^ending.Length];
            }
        }

        return word;
    }

    private static string InFull(string word)
    {
        if (FullWords.TryGetValue(word, out var full))
        {
            return full;
        }

        var mayBePlural = word is [_, _, _, .., 's'];
        return mayBePlural && FullWords.TryGetValue(word[..^1], out full) ? full : word;
    }

    private static bool HasEnding(string word, string ending)
    {
        const int ShortestStem = 3;
        return word.Length >= ending.Length + ShortestStem && word.EndsWith(ending, StringComparison.Ordinal);
    }

    private static Dictionary<string, string> ByAnyWord(string[] lines) => Index(lines, static word => word);

    private static Dictionary<string, string> ByAnyRoot(string[] lines) => Index(lines, Root);

    /// <summary>Leads from each word of a line to the line's first.</summary>
    private static Dictionary<string, string> Index(string[] lines, Func<string, string> keyOf)
    {
        var index = new Dictionary<string, string>();
        foreach (var line in lines)
        {
            var words = line.Split(' ');
            foreach (var word in words)
            {
                index.Add(keyOf(word), words[0]);
            }
        }

        return index;
    }
}
