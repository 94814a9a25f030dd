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
    /// Whether two parameters rightly take one value at times: the ends of an empty range or of a move that stays, or
    /// <c>x1</c> and <c>x2</c> of a vertical line.
    /// </summary>
    public static bool AreEnds(string one, string other)
    {
        static bool IsEnd(string[] words) => words is [var word] && (Ends.Contains(word) || char.IsDigit(word[0]));

        var difference = Difference(one, other);
        return IsEnd(difference.One) || IsEnd(difference.Other);
    }

    /// <summary>
    /// The names that differ from <paramref name="name"/> as the parameter <paramref name="lacking"/> differs from
    /// <paramref name="fitting"/>. None if the name does not fit that one.
    /// </summary>
    public static IEnumerable<string> Of(string name, string fitting, string lacking)
    {
        var (onlyHere, onlyThere) = Difference(fitting, lacking);
        if (onlyHere.Length == 0 || onlyThere.Length == 0)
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
            foreach (var form in Opposite(word, from, to) is { } opposite ? Vocabulary.Forms(opposite) : [])
            {
                yield return name[..start] + InCaseOf(name[start..end], form) + name[end..];
            }

            start = end;
        }
    }

    private static (string[] One, string[] Other) Difference(string one, string other)
    {
        var (here, there) = (Words.Of(one), Words.Of(other));
        return (NameWords.Without(here, there), NameWords.Without(there, here));
    }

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
