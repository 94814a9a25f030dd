using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>Measures, from 0 to 1, how well a value's name fits the name of a place.</summary>
internal static class NameFit
{
    /// <summary>What a word of like meaning counts for, against 1 for the same word.</summary>
    private const double Synonym = 0.75;

    /// <summary>What it counts for to be a kind of what the place asks for.</summary>
    private const double KindOf = 0.7;

    /// <summary>Words that make a getter or a flag of a name.</summary>
    private static readonly HashSet<string> Prefixes = ["get", "is", "has", "the"];

    private static readonly HashSet<string> Ends = Vocabulary.Roots("start begin end stop minimum maximum left right top bottom input output");

    /// <summary>Words that say how an end is given, not whose it is.</summary>
    private static readonly HashSet<string> Measures = Vocabulary.Roots("index position offset time date value length size stream path file");

    private static readonly ConditionalWeakTable<string, string[]> Known = new();

    /// <summary>A quick test that <see cref="Of"/> may be above zero.</summary>
    public static bool MayFit(ValueName value, string place) =>
        Overlap(Roots(value.Name), Roots(place)) > 0 || (value.Owner is { } owner && Overlap(Roots(owner), Roots(place)) > 0) || Words.AreSameName(value.Name, place);

    /// <summary>The fit of one of the <paramref name="rivals"/> to one of their places. Words that all values or all places share tell none apart, and do not count.</summary>
    public static double Of(ValueName value, string place, Slot[] rivals)
    {
        var wanted = Distinctive(Roots(place), rivals.Select(rival => Roots(rival.Name)));
        var byName = Similarity(Distinctive(Roots(value.Name), rivals.Select(rival => Roots(rival.ValueName!.Value.Name))), wanted);
        return value.Owner is null ? byName : Math.Max(byName, Similarity(Distinctive(WithOwner(value), rivals.Select(rival => WithOwner(rival.ValueName!.Value))), wanted));
    }

    /// <summary>
    /// Whether the values are opposite ends of two different things. Then they rightly look crossed:
    /// the gap between two ranges is <c>(header.End, footer.Start)</c>, and a pipe runs from one's output to another's input.
    /// </summary>
    public static bool JoinsTwoThings(Slot[] pair) =>
        pair is [{ ValueName: { } first }, { ValueName: { } second }]
        && Array.Exists(Roots(first.Name), Ends.Contains) && Array.Exists(Roots(second.Name), Ends.Contains)
        && (!new HashSet<string>(Thing(first)).SetEquals(Thing(second))
            || (pair is [{ Value: MemberAccessExpressionSyntax one }, { Value: MemberAccessExpressionSyntax other }] && !SyntaxFactory.AreEquivalent(one.Expression, other.Expression)));

    private static IEnumerable<string> Thing(ValueName value) => WithOwner(value).Where(word => !Ends.Contains(word) && !Measures.Contains(word));

    private static string[] Roots(string name) => Known.GetValue(name, static name =>
    {
        var words = Words.Of(Words.WithoutFieldPrefix(name));
        return [.. words.Skip(words.Length > 1 && Prefixes.Contains(words[0]) ? 1 : 0).SelectMany(Vocabulary.SplitCompound).Select(Vocabulary.Root).Distinct()];
    });

    private static string[] WithOwner(ValueName value) => value.Owner is null ? Roots(value.Name) : [.. Roots(value.Owner).Union(Roots(value.Name))];

    /// <summary>Beside <c>fileName</c>, a plain <c>name</c> has no word of its own, and keeps the one it has.</summary>
    private static string[] Distinctive(string[] words, IEnumerable<string[]> all) =>
        Array.FindAll(words, word => !all.All(other => other.Contains(word))) is { Length: > 0 } own ? own : words;

    /// <summary>A name's last word says what it is, so <c>readBufferLength</c> is a <c>length</c> however many words come first.</summary>
    private static double Similarity(string[] value, string[] place) => value.Length == 0 || place.Length == 0 ? 0 : Math.Max(
        (Overlap(value, place) + Overlap(place, value)) / (value.Length + place.Length),
        place.Length == 1 ? KindOf * Overlap(place, [value[^1]]) : 0);

    private static double Overlap(string[] words, string[] others)
    {
        var sum = 0.0;
        foreach (var word in words)
        {
            var best = 0.0;
            foreach (var other in others)
            {
                best = word == other ? 1 : best == 0 && Vocabulary.AreSynonyms(word, other) ? Synonym : best;
            }

            sum += best;
        }

        return sum;
    }
}
