using System.Runtime.CompilerServices;

namespace ArgNaming.Analyzers.Binding;

/// <summary>A name, read as the terms that carry its meaning: <c>_srcLen</c> is a source's length.</summary>
internal sealed class Phrase
{
    private static readonly ConditionalWeakTable<string, Phrase> Known = new();

    /// <summary>A bit for each word and role, so that most pairs of names are told apart by one test.</summary>
    private readonly ulong _sketch;

    private Phrase(string text)
    {
        Text = text;
        Words = Binding.Words.Of(Binding.Words.WithoutFieldPrefix(text));
        Terms = Read(Words);
        foreach (var term in Terms)
        {
            Senses |= term.Senses;
            _sketch |= 1UL << term.Root.Aggregate(seed: 0, static (hash, letter) => (hash * 37) + letter);
            foreach (var role in term.Roles)
            {
                _sketch |= 1UL << (role % 61);
            }
        }
    }

    public static Phrase Empty { get; } = new("");

    public string Text { get; }

    /// <summary>In lower case, without the prefix of a field.</summary>
    public string[] Words { get; }

    /// <summary>In the order of the name. The array is shared.</summary>
    public Term[] Terms { get; }

    /// <summary>Those of all its terms.</summary>
    public Sense Senses { get; }

    public static Phrase Of(string name) => Known.GetValue(name, static name => new Phrase(name));

    public bool Has(Sense anyOf) => (Senses & anyOf) != Sense.None;

    /// <summary>Whether it has this very word, in any form.</summary>
    public bool Has(Term term)
    {
        foreach (var own in Terms)
        {
            if (own.Root == term.Root)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it has the word, or one for the same role.</summary>
    public bool HasLike(Term term) => Array.Exists(Terms, term.IsLike);

    /// <summary>Whether it is one word, and that has one of the senses.</summary>
    public bool IsJust(Sense anyOf) => Terms.Length == 1 && Has(anyOf);

    /// <summary>False if the two have no word and no role in common. True says nothing.</summary>
    public bool MayMeet(Phrase other) => (_sketch & other._sketch) != 0;

    /// <summary>False if it is empty, or has a word that the other lacks. True says nothing.</summary>
    public bool MayBeIn(Phrase other) => _sketch != 0 && (_sketch & ~other._sketch) == 0;

    /// <summary>Whether each is one word, and one of them is the first letter of the other.</summary>
    public bool SharesInitial(Phrase other) =>
        (Terms, other.Terms) is ([{ Root: var own }], [{ Root: var its }])
        && own[0] == its[0] && own.Length == 1 != (its.Length == 1);

    /// <summary>The terms that the other lacks.</summary>
    public Term[] Without(Phrase other) => Array.FindAll(Terms, term => !other.Has(term));

    /// <summary>
    /// Whether the two name different roles or units, as <c>startIndex</c> and <c>endIndex</c> do, or <c>timeoutMs</c>
    /// and <c>seconds</c>. Names that are merely different, such as <c>collection</c> and <c>set</c>, do not.
    /// </summary>
    public bool Excludes(Phrase other)
    {
        var others = other.Without(this);
        return Array.Exists(Without(other), own => Array.Exists(others, own.Excludes) && !IsEchoed(own, others));
    }

    /// <summary><c>byteCount</c> and <c>sizeAtOffset</c> agree, though a count is no offset.</summary>
    private static bool IsEchoed(Term term, Term[] others) =>
        !term.Has(Sense.Relative) && Array.Exists(others, term.IsLike);

    private static Term[] Read(string[] words)
    {
        var isGetterOrFlag = words is ["get" or "is" or "has" or "the", _, ..];
        var terms = new List<Term>(words.Length);
        for (var i = isGetterOrFlag ? 1 : 0; i < words.Length; i++)
        {
            foreach (var part in Lexicon.SplitCompound(words[i]))
            {
                var term = Lexicon.Of(part);
                if (term.Has(Sense.Reversal) && IsInFixedTerm(words, i))
                {
                    term = new Term(term.Root, Sense.None, []);
                }

                // `lastLast` is not `last`.
                var isRepeated = terms.Exists(earlier => earlier.Root == term.Root);
                terms.Add(isRepeated ? new Term($"{term.Root} again", Sense.None, []) : term);
            }
        }

        return [.. terms];
    }

    private static bool IsInFixedTerm(string[] words, int i) =>
        (i > 0 && Lexicon.IsFixedTerm(words[i - 1], words[i]))
        || (i + 1 < words.Length && Lexicon.IsFixedTerm(words[i], words[i + 1]));
}
