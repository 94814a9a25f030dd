using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>The evidence of names: how much of a place's name a value's name has.</summary>
internal static class NameScore
{
    /// <summary>The same words in another spelling, and the most that other words can reach.</summary>
    private const int SameWords = 90, SomeWords = 80;

    /// <summary>The most for a method's name, which only hints at its result.</summary>
    private const int Result = 60;

    /// <summary><c>h</c> for <c>hue</c>, and <c>radiusX</c> for <c>width</c>.</summary>
    private const int Initial = 40, SameAxis = 30;

    /// <summary>What a word for the same role counts, against 1 for the same word.</summary>
    private const double Synonym = 0.75;

    /// <summary>The share of the score that is kept however many other words the value's name has.</summary>
    private const double Kept = 0.6;

    public static int Of(ScoreTable table, Value value, Place place)
    {
        if (value.Name is not { } name || place.Name == "")
        {
            return 0;
        }

        var score = value.HasName(place.Name) ? ScoreTable.Certain : ByWords(value, place);
        if (score == 0 && place.Kind == PlaceKind.Parameter)
        {
            var isOnSameAxis = place.Phrase.Has(value.Phrase.Senses & (Sense.Across | Sense.Down));
            score = IsInitial(table, value, place) ? Initial : isOnSameAxis ? SameAxis : 0;
        }

        return name.IsResult ? Math.Min(score, Result) : score;
    }

    /// <summary>The most that <see cref="Of"/> could give, at a glance.</summary>
    public static int Most(Value value, Place place) => value switch
    {
        { Name: null } => 0,
        _ when value.HasName(place.Name) || value.Phrase.MayBeIn(place.Written) => ScoreTable.Certain,
        _ when value.Phrase.MayMeet(place.Written) || value.Owner.MayMeet(place.Written) => SomeWords,
        _ => value.Phrase.SharesInitial(place.Written) ? Initial : 0,
    };

    /// <summary>
    /// A word counts less the more places have it, and half if it is vague. The last word says what a thing is, so it
    /// counts double. A <c>host</c> is all of a <c>hostName</c>.
    /// </summary>
    public static double[] Weigh(Place place, Place[] group)
    {
        var name = place.Phrase;
        double Weight(Term term)
        {
            var sharers = Math.Max(group.Count(each => each.Written.Has(term)), 1);
            var isLast = term == name.Terms[^1];
            if (isLast && name.Terms is [var first, { Root: "nam" }] && !first.Has(Sense.Vague | Sense.Relative))
            {
                return 0;
            }

            return (term.Has(Sense.Vague) || char.IsDigit(term.Root[0]) ? 0.5 : isLast ? 2.0 : 1.0) / sharers;
        }

        // The operands `left, right` are no edges, so `topRight` has nothing of them. Any value is a `value`.
        var areOperands = place.Alternatives is [var other]
            && (Operands.AreTwo(place.Name, other.Name) || Operands.AreTwo(other.Name, place.Name));
        return Array.ConvertAll(name.Terms, term => areOperands || name.Text is "value" or "Value" ? 0 : Weight(term));
    }

    private static int ByWords(Value value, Place place)
    {
        var (own, wanted) = (value.Phrase, place.Phrase);
        if (!own.MayMeet(wanted) && !value.Owner.MayMeet(wanted))
        {
            return 0;
        }

        double found = 0, total = 0;
        for (var i = 0; i < wanted.Terms.Length; i++)
        {
            var (term, weight) = (wanted.Terms[i], place.Weights[i]);
            var hasWord = own.Has(term) || value.Owner.Has(term);
            found += weight * (hasWord ? 1 : HasSynonym(value, term, wanted) ? Synonym : 0);
            total += weight;
        }

        // An `endOffset` is no `start`, though an offset is one.
        if (found == 0 || own.Terms.Length == 0 || own.Excludes(wanted))
        {
            return 0;
        }

        var used = (double)own.Terms.Count(wanted.HasLike) / own.Terms.Length;
        var share = found / total * (Kept + ((1 - Kept) * used));
        return share == 1 ? SameWords : (int)Math.Round(SomeWords * share);
    }

    /// <summary>A word that the place has itself is spoken for.</summary>
    private static bool HasSynonym(Value value, Term term, Phrase place) =>
        value.Owner.HasLike(term) || Array.Exists(value.Phrase.Terms, own => own.IsLike(term) && !place.Has(own));

    /// <summary>One letter matches by chance, and <c>a, b</c> only count. Several others are initials.</summary>
    private static bool IsInitial(ScoreTable table, Value value, Place place)
    {
        static bool AreInitials(IEnumerable<string?> names) =>
            names.Where(name => name?.Length == 1).ToList() is { Count: > 1 } letters
            && !letters.TrueForAll(letter => letter is "a" or "b");

        return value.Phrase.SharesInitial(place.Phrase) && AreInitials(value.Phrase.Terms[0].Root.Length == 1
            ? table.Values.Select(each => each.Name?.Name)
            : table.Places.Select(each => each.Name));
    }
}
