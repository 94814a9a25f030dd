using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>Measures, from 0 to 1, how well a value's name fits the name of a place.</summary>
internal static class NameFit
{
    /// <summary>What a word of like meaning counts for, against 1 for the same word.</summary>
    private const double Synonym = 0.75;

    /// <summary>What it counts for to be a kind of what the place asks for.</summary>
    private const double KindOf = 0.7;

    /// <summary>What a word's first letter counts for, where it is a whole name.</summary>
    private const double Initial = 0.6;

    /// <summary>A quick test that <see cref="Of"/> may be above zero.</summary>
    public static bool MayFit(ValueName value, string place)
    {
        var (words, wanted) = (NameWords.Of(value.Name), NameWords.Of(place));
        return NameWords.Meet(words, wanted)
            || (value.Owner is { } owner && NameWords.Meet(NameWords.Of(owner), wanted))
            || IsInitial(words, wanted)
            || Words.AreSameName(value.Name, place);
    }

    /// <summary>
    /// The fit of one of the <paramref name="rivals"/> to one of their places. Words that all values or all places
    /// share tell none apart, and do not count.
    /// </summary>
    public static double Of(ValueName value, string place, Slot[] rivals)
    {
        var places = Array.ConvertAll(rivals, rival => NameWords.Of(rival.Name));
        var names = Array.ConvertAll(rivals, rival => NameWords.Of(rival.KnownName.Name));
        var (words, placeWords) = (NameWords.Of(value.Name), NameWords.Of(place));
        var wanted = Distinctive(placeWords, places);
        var own = Distinctive(words, names);
        var fit = Similarity(own, wanted);

        // Among two, one letter matches by chance too often.
        var mayBeInitials = rivals.Length > 2 || names.All(IsLetter) || places.All(IsLetter);
        if (mayBeInitials && IsInitial(own, wanted))
        {
            fit = Math.Max(fit, Initial);
        }

        if (value.Owner is not null)
        {
            var fullNames = Array.ConvertAll(rivals, rival => NameWords.Of(rival.KnownName));
            fit = Math.Max(fit, Similarity(Distinctive(NameWords.Of(value), fullNames), wanted));
        }

        var isOfSameAge = AgeOf(words, names) is not 0 and var age && age == AgeOf(placeWords, places);
        return isOfSameAge ? Math.Max(fit, Synonym) : fit;
    }

    /// <summary>Beside <c>fileName</c>, a plain <c>name</c> has no word of its own, and keeps the one it has.</summary>
    private static string[] Distinctive(string[] words, string[][] all)
    {
        var own = Array.FindAll(words, word => !Array.TrueForAll(all, other => other.Contains(word)));
        return own.Length > 0 ? own : words;
    }

    /// <summary>
    /// Of two names that differ only in age, -1 for the older and 1 for the newer. Beside <c>previousPath</c> a plain
    /// <c>path</c> is the newer, and beside <c>newPath</c> the older.
    /// </summary>
    private static int AgeOf(string[] words, string[][] pair)
    {
        if (pair is not [var first, var second])
        {
            return 0;
        }

        var other = words == first ? second : first;
        return (NameWords.Without(words, other), NameWords.Without(other, words)) switch
        {
            ([var own], []) => Age(own),
            ([], [var others]) => -Age(others),
            ([var own], [var others]) when Age(own) == -Age(others) => Age(own),
            _ => 0,
        };
    }

    private static int Age(string root) =>
        root is "former" or "prior" || NameWords.Has(["old"], root) ? -1 : root is "new" ? 1 : 0;

    private static double Similarity(string[] value, string[] place)
    {
        if (value.Length == 0 || place.Length == 0)
        {
            return 0;
        }

        // A name's last word says what it is, so `readBufferLength` is a `length` however many words come first.
        var asKind = place.Length == 1 ? KindOf * Overlap(place, [value[^1]]) : 0;
        var byWords = (Overlap(value, place) + Overlap(place, value)) / (value.Length + place.Length);
        return Math.Max(byWords, asKind);
    }

    /// <summary><c>h</c> and <c>hue</c>, either way round.</summary>
    private static bool IsInitial(string[] value, string[] place) =>
        (value, place) is ([var word], [var other]) && word[0] == other[0] && IsLetter(value) != IsLetter(place);

    private static bool IsLetter(string[] name) => name is [[var letter]] && char.IsLetter(letter);

    private static double Overlap(string[] words, string[] others)
    {
        var sum = 0.0;
        foreach (var word in words)
        {
            sum += Array.IndexOf(others, word) >= 0 ? 1 : NameWords.Has(others, word) ? Synonym : 0;
        }

        return sum;
    }
}
