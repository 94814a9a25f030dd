using System.Runtime.CompilerServices;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>Finds whole words in text of any language. Each version of a file is indexed once.</summary>
internal sealed class WordIndex
{
    private static readonly ConditionalWeakTable<SourceText, WordIndex> Known = new();

    private readonly HashSet<int> _hashes = [];

    private WordIndex(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && IsLetter(text[end]))
            {
                end++;
            }

            if (end > start)
            {
                _hashes.Add(Hash(text, start, end));
                start = end;
            }
        }
    }

    public static WordIndex Of(SourceText text) => Known.GetValue(text, static text => new WordIndex(text.ToString()));

    public static IEnumerable<TextSpan> Find(string text, string word, StringComparison comparison)
    {
        var start = word.Length == 0 ? -1 : text.IndexOf(word, comparison);
        for (; start >= 0; start = text.IndexOf(word, start + word.Length, comparison))
        {
            var end = start + word.Length;
            var startsWord = start == 0 || !IsLetter(text[start - 1]);
            if (startsWord && (end == text.Length || !IsLetter(text[end])))
            {
                yield return new TextSpan(start, word.Length);
            }
        }
    }

    /// <summary>Ignores case. Two words can share a hash, so only a "no" is certain.</summary>
    public bool MayHave(string word) => _hashes.Contains(Hash(word, start: 0, word.Length));

    private static bool IsLetter(char letter) => SyntaxFacts.IsIdentifierPartCharacter(letter);

    private static int Hash(string text, int start, int end)
    {
        var hash = 0;
        for (var i = start; i < end; i++)
        {
            hash = unchecked((hash * 131) + char.ToUpperInvariant(text[i]));
        }

        return hash;
    }
}
