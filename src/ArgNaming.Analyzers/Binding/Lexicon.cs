namespace ArgNaming.Analyzers.Binding;

/// <summary>What the rules know of English words. <see cref="Phrase"/> reads whole names with it.</summary>
internal static class Lexicon
{
    private const Sense LowerEnd = Sense.Relative | Sense.Lower, UpperEnd = Sense.Relative | Sense.Upper;

    private const Sense Older = Sense.Relative | Sense.Old;

    private const string TimeUnits =
        "tick | nanosecond | microsecond | millisecond | second | minute | hour | day | week | month | year";

    /// <summary>Each entry is one word with its common abbreviations.</summary>
    private static readonly string[] Abbreviations =
    [
        "source src", "destination dst dest", "target tgt", "latitude lat", "longitude lng lon", "length len",
        "count cnt", "index idx ix", "position pos", "offset off ofs", "width wid", "height hgt", "column col",
        "minimum min", "maximum max", "previous prev", "current cur curr", "number num nr", "value val", "message msg",
        "buffer buf buff", "context ctx", "directory dir", "password pwd passwd", "address addr", "argument arg",
        "parameter param", "string str", "text txt", "object obj", "character char chr", "error err", "command cmd",
        "exception ex exn", "request req", "response resp", "configuration config cfg", "description desc",
        "namespace ns", "attribute attr", "property prop", "left lhs", "right rhs", "low lo",
        "high hi", "temporary temp tmp", "original orig", "size sz", "format fmt", "image img", "quantity qty",
        "amount amt", "user usr", "horizontal horiz", "vertical vert", "minute mins", "second sec",
        "millisecond ms msec milli", "microsecond usec micro", "nanosecond nano", "degree deg", "radian rad",
        "kilobyte kb", "megabyte mb", "gigabyte gb", "percent pct percentage", "pixel px",
    ];

    /// <summary>
    /// Each entry is a set of roles that exclude each other, with a bar between them. The words of one role mean the
    /// same. The senses are those of the first role, and of the others.
    /// </summary>
    private static readonly (string Roles, Sense First, Sense Others)[] RoleSets =
    [
        ("start begin | end stop finish", LowerEnd, UpperEnd),
        ("minimum low lower lowest floor | maximum high upper highest ceiling", LowerEnd, UpperEnd),
        ("first | last", LowerEnd, UpperEnd),
        ("early | late", LowerEnd, UpperEnd),
        ("from | to", Sense.Lower, Sense.Upper),
        ("start begin offset index position | count length size", Sense.Position, Sense.Extent),
        ("index ordinal position | id key", Sense.Identifier, Sense.Identifier),
        ("x | y", Sense.Across, Sense.Down),
        ("width w | height h", Sense.Relative | Sense.Across, Sense.Relative | Sense.Down),
        ("horizontal | vertical", Sense.Across, Sense.Down),
        Set("source from input | destination target to output", Sense.Relative | Sense.Direction),
        ("old previous former prior original existing | new next", Older, Sense.Relative | Sense.New),
        ("expected comparison comparand | actual", Sense.Relative | Sense.Expected, Sense.Relative),
        Set("sender | receiver recipient", Sense.Relative),
        Set("first | second | third", Sense.Relative),
        Set("parent | child", Sense.Relative | Sense.Kinship),
        Set("inner | outer", Sense.Relative),
        Set("left | top | right | bottom", Sense.Relative | Sense.Edge),
        Set("input in | output out", Sense.Edge),
        Set("row | column", Sense.Relative),
        Set("before | after", Sense.Relative | Sense.Converse),
        Set("less | greater", Sense.Converse | Sense.Check),
        Set("least | most", Sense.Converse | Sense.Check),
        Set("subset | superset", Sense.Converse),
        Set("above | below", Sense.Converse),
        Set("ancestor | descendant", Sense.Converse),
        Set("minimum | maximum", Sense.Converse),
        Set("encrypt encode | decrypt decode", Sense.Converse),
        Set("x | y | z"),
        Set("red | green | blue | alpha"),
        Set("latitude | longitude long"),
        Set("short | long"),
        Set("read | write"),
        Set("include | exclude"),
        Set("enable | disable"),
        Set("inclusive | exclusive"),
        Set("absolute | relative"),
        Set("degree | radian"),
        Set("bit | byte | kilobyte | megabyte | gigabyte | character"),
        Set("percent | fraction ratio"),
        Set("pixel | inch | meter | kilometer | mile"),
        Set(TimeUnits, Sense.Duration),
    ];

    /// <summary>Words that have a sense without belonging to a set of roles.</summary>
    private static readonly (Sense Sense, string Words)[] Senses =
    [
        (Sense.Relative, "current base other self default"),
        (Sense.Relative | Sense.Kinship, "container root owner"),
        (Sense.Duration, "timeout delay interval duration"),
        (Sense.Identifier, "number no"),
        (Sense.Measure, "width height depth length size weight thickness radius padding margin spacing indent"),
        (Sense.Measure, "opacity precision level priority rank version"),
        (Sense.Vague, "value name key id type text item data object index count length size offset position path"),
        (Sense.Vague, "file result message title label description content"),
        (Sense.Placeholder, "value object argument parameter item element other operand string number input data flag"),
        (Sense.Reversal, "reverse reversal inverse invert inversion rotate rotation mirror flip flipped opposite"),
        (Sense.Reversal, "backward descending undo landscape portrait transpose transposition symmetric symmetry"),
        (Sense.Reversal, "hermitian adjoint perpendicular"),
        (Sense.Reversal | Sense.Exchange, "swap swapped swapping exchange revert rollback"),
        (Sense.Symmetric, "equal compare comparison comparer swap"),
        (Sense.Check, "clamp clip constrain limit range between within check ensure validate verify"),
        (Sense.Prose, "message reason explanation description text title caption label"),
        (Sense.Sameness, "same self itself stay remain unchanged reentry reenter reentrant loop square circle"),
    ];

    /// <summary>Two words that are one term, in which neither has its own sense.</summary>
    private static readonly HashSet<string> FixedTerms =
    [
        "reverse proxy", "reverse dns", "reverse geocoder", "reverse engineer", "swap chain", "swap file",
        "swap space", "exchange rate", "stock exchange", "key exchange", "token exchange", "log rotation",
        "key rotation", "mirror server", "mirror site", "inverse kinematics",
    ];

    /// <summary>Nouns that people run into the word before them.</summary>
    private static readonly string[] Tails =
        ["length", "len", "size", "offset", "index", "name", "path", "start", "width", "height"];

    private static readonly string[] Endings = ["ing", "ies", "ed", "es", "s", "e", "y"];

    private static readonly Dictionary<string, string> FullWords = IndexAbbreviations();

    private static readonly Dictionary<string, Term> Terms = IndexTerms();

    /// <summary>What is known of a lower-case word.</summary>
    public static Term Of(string word) => OfRoot(Root(word), Terms);

    /// <summary>One spelling for <c>retry</c> and <c>retries</c>, or for <c>src</c> and <c>sources</c>.</summary>
    public static string Root(string word)
    {
        word = InFull(word);
        if (word.EndsWith("ss", StringComparison.Ordinal))
        {
            return word;
        }

        return Ending(word, Endings) is { } ending ? word[..^ending.Length] : word;
    }

    /// <summary><c>buflen</c> and <c>username</c> are two words each.</summary>
    public static string[] SplitCompound(string word) =>
        Ending(word, Tails) is { } tail ? [word[..^tail.Length], tail] : [word];

    public static bool IsFixedTerm(string word, string next) => FixedTerms.Contains($"{word} {next}");

    /// <summary>The word, and then the same in full and in each of its abbreviations.</summary>
    public static IEnumerable<string> Forms(string word)
    {
        var full = InFull(word) + " ";
        var entry = Array.Find(Abbreviations, entry => entry.StartsWith(full, StringComparison.Ordinal));
        return (entry?.Split(' ') ?? []).Prepend(word).Distinct();
    }

    private static (string, Sense, Sense) Set(string roles, Sense senses = Sense.None) => (roles, senses, senses);

    private static Term OfRoot(string root, Dictionary<string, Term> terms) =>
        terms.TryGetValue(root, out var known) ? known : new Term(root, Sense.None, []);

    private static string InFull(string word)
    {
        if (FullWords.TryGetValue(word, out var full))
        {
            return full;
        }

        var mayBePlural = word is [_, _, _, .., 's'];
        return mayBePlural && FullWords.TryGetValue(word[..^1], out full) ? full : word;
    }

    private static string? Ending(string word, string[] endings)
    {
        const int ShortestStem = 3;
        foreach (var ending in endings)
        {
            var mayEndSo = word.Length >= ending.Length + ShortestStem && word[^1] == ending[^1];
            if (mayEndSo && word.EndsWith(ending, StringComparison.Ordinal))
            {
                return ending;
            }
        }

        return null;
    }

    private static Dictionary<string, string> IndexAbbreviations()
    {
        var index = new Dictionary<string, string>();
        foreach (var entry in Abbreviations)
        {
            var words = entry.Split(' ');
            Array.ForEach(words, word => index.Add(word, words[0]));
        }

        return index;
    }

    private static Dictionary<string, Term> IndexTerms()
    {
        var terms = new Dictionary<string, Term>();
        void Add(string words, Sense senses, int[] roles)
        {
            foreach (var word in words.Trim().Split(' '))
            {
                var known = OfRoot(Root(word), terms);
                terms[known.Root] = new Term(known.Root, known.Senses | senses, [.. known.Roles, .. roles]);
            }
        }

        for (var set = 0; set < RoleSets.Length; set++)
        {
            var roles = RoleSets[set].Roles.Split('|');
            for (var i = 0; i < roles.Length; i++)
            {
                Add(roles[i], i == 0 ? RoleSets[set].First : RoleSets[set].Others, [Term.Role(set, i)]);
            }
        }

        foreach (var (sense, words) in Senses)
        {
            Add(words, sense, []);
        }

        return terms;
    }
}
