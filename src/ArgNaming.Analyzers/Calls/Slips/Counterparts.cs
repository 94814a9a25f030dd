using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Works out what a value would be called if it were meant for another parameter.</summary>
internal static class Counterparts
{
    /// <summary>The words at one position lie on one axis, so <c>radiusX</c> is a <c>width</c>.</summary>
    private static readonly (string Across, string Down)[] Axes =
        [("x", "y"), ("width", "height"), ("w", "h"), ("horizontal", "vertical")];

    /// <summary>The two ends of an empty range, or of a move that stays, are rightly one value.</summary>
    private static readonly string[] Ends = ["start", "begin", "end", "stop", "from", "to"];

    /// <summary>Words that come in pairs, so that either is easily typed for the other.</summary>
    private static readonly HashSet<string> Paired = Vocabulary.Roots(
        "x y z width height horizontal vertical left right top bottom minimum maximum short long old new row column "
        + "source target destination input output latitude longitude red green blue");

    /// <summary>Whether two parameters are a pair, like <c>x</c> and <c>y</c>, or differ in one word.</summary>
    public static bool ArePair(string one, string other)
    {
        var (here, there) = (NameWords.Of(one), NameWords.Of(other));
        return (NameWords.Without(here, there), NameWords.Without(there, here)) is ([var from], [var to])
            && (here.Length > 1 || (Paired.Contains(from) && Paired.Contains(to)));
    }

    /// <summary>
    /// The names that differ from <paramref name="name"/> as the parameter <paramref name="lacking"/> differs from
    /// <paramref name="fitting"/>. None if the name does not fit that one.
    /// </summary>
    public static IEnumerable<string> Of(string name, string fitting, string lacking)
    {
        var (here, there) = (Words.Of(fitting), Words.Of(lacking));
        var (onlyHere, onlyThere) = (NameWords.Without(here, there), NameWords.Without(there, here));
        if (!TellApart(onlyHere) || !TellApart(onlyThere))
        {
            yield break;
        }

        if (Words.AreSameName(name, fitting))
        {
            var bare = Words.WithoutFieldPrefix(name);
            yield return name[..^bare.Length] + InCaseOf(bare, Words.WithoutFieldPrefix(lacking));
        }

        if ((onlyHere, onlyThere) is not ([var from], [var to]))
        {
            yield break;
        }

        var start = 0;
        foreach (var word in Words.Of(name))
        {
            start = name.IndexOf(word, start, StringComparison.OrdinalIgnoreCase);
            if (start < 0)
            {
                yield break;
            }

            var end = start + word.Length;
            if (Opposite(word, from, to) is { } opposite)
            {
                yield return name[..start] + InCaseOf(name[start..end], opposite) + name[end..];
            }

            start = end;
        }
    }

    /// <summary>Numbered places are ends too: a vertical line has one value for <c>x1</c> and <c>x2</c>.</summary>
    private static bool TellApart(string[] difference) =>
        difference is [var word] ? !Ends.Contains(word) && !char.IsDigit(word[0]) : difference.Length > 0;

    /// <summary>The word that is to the given one as <paramref name="to"/> is to <paramref name="from"/>.</summary>
    private static string? Opposite(string word, string from, string to)
    {
        static bool IsAcross(string word) => Axes.Any(axis => axis.Across == word);
        static bool IsDown(string word) => Axes.Any(axis => axis.Down == word);

        if (IsAcross(from) && IsDown(to))
        {
            return Array.Find(Axes, axis => axis.Across == word).Down;
        }

        if (IsDown(from) && IsAcross(to))
        {
            return Array.Find(Axes, axis => axis.Down == word).Across;
        }

        return Vocabulary.Root(word) == Vocabulary.Root(from) ? to : null;
    }

    private static string InCaseOf(string model, string word)
    {
        if (model.Length > 1 && !model.Any(char.IsLower))
        {
            return word.ToUpperInvariant();
        }

        return (char.IsUpper(model[0]) ? char.ToUpperInvariant(word[0]) : char.ToLowerInvariant(word[0])) + word[1..];
    }
}
