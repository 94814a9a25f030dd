namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>Knows when two lower-case words are one: abbreviated, in another grammatical form, or of like meaning.</summary>
internal static class Vocabulary
{
    /// <summary>Each line is one word with its common abbreviations.</summary>
    private static readonly Dictionary<string, string> FullWords = new[]
    {
        "source src", "destination dst dest", "target tgt", "latitude lat", "longitude lng lon long", "length len", "count cnt", "index idx ix",
        "position pos", "offset off ofs", "width wid", "height hgt", "column col", "minimum min", "maximum max", "previous prev", "current cur curr",
        "number num nr", "value val", "message msg", "buffer buf buff", "context ctx", "directory dir", "password pwd passwd", "address addr",
        "argument arg", "parameter param", "string str", "text txt", "object obj", "character char chr", "error err", "exception ex exn",
        "request req", "response resp", "configuration config cfg", "description desc", "namespace ns", "attribute attr", "property prop",
        "input in", "output out", "left lhs", "right rhs", "low lo", "high hi", "second sec", "millisecond ms msec milli", "temporary temp tmp",
        "original orig", "size sz", "format fmt", "image img", "quantity qty", "amount amt", "user usr", "horizontal horiz", "vertical vert",
    }.Select(line => line.Split(' ')).SelectMany(words => words.Select(word => (Short: word, Full: words[0]))).ToDictionary(pair => pair.Short, pair => pair.Full);

    private static readonly string[] Endings = ["ing", "ies", "ed", "es", "s", "e", "y"];

    /// <summary>Each line holds words that name one role in a list of arguments.</summary>
    private static readonly Dictionary<string, int> Roles = new[]
    {
        "start begin offset index position", "count length size", "end stop", "source from input", "destination target to output",
        "minimum low lower", "maximum high upper", "width w", "height h", "old previous", "new next",
    }.SelectMany((line, role) => line.Split(' ').Select(word => (Root: Root(word), Role: role))).ToDictionary(word => word.Root, word => word.Role);

    /// <summary>Nouns that people run into the word before them.</summary>
    private static readonly string[] Tails = ["length", "len", "size", "offset", "index", "name", "path", "start", "width", "height"];

    /// <summary><c>buflen</c> and <c>USERNAME</c> are two words each.</summary>
    public static string[] SplitCompound(string word) =>
        Array.Find(Tails, tail => word.Length >= tail.Length + 3 && word.EndsWith(tail, StringComparison.Ordinal)) is { } found ? [word[..^found.Length], found] : [word];

    /// <summary>Whether two results of <see cref="Root"/> name one role, as <c>count</c> and <c>length</c> do.</summary>
    public static bool AreSynonyms(string left, string right) => Roles.TryGetValue(left, out var role) && Roles.TryGetValue(right, out var other) && role == other;

    /// <summary>A table of words, written with spaces between them, in which to look up results of <see cref="Root"/>.</summary>
    public static HashSet<string> Roots(string words) => [.. words.Split(' ').Select(Root)];

    /// <summary>Whether some form of the word is among the others. All forms of a word start with the same letter.</summary>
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

    /// <summary>One spelling for all forms of a word: <c>retry</c> and <c>retries</c>, <c>src</c> and <c>sources</c>. It need not be a word itself.</summary>
    public static string Root(string word)
    {
        if (FullWords.TryGetValue(word, out var full) || (word is [_, _, _, .., 's'] && FullWords.TryGetValue(word[..^1], out full)))
        {
            word = full;
        }

        foreach (var ending in Endings)
        {
            if (word.Length >= ending.Length + 3 && word.EndsWith(ending, StringComparison.Ordinal) && !word.EndsWith("ss", StringComparison.Ordinal))
            {
                return word[..^ending.Length];
            }
        }

        return word;
    }
}
