using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>Reads a name as the roots of the words that carry its meaning.</summary>
internal static class NameWords
{
    private static readonly ConditionalWeakTable<string, string[]> Known = new();

    /// <summary>The array is shared.</summary>
    public static string[] Of(string name) => Known.GetValue(name, Read);

    /// <summary>The words of the value's owner too.</summary>
    public static string[] Of(ValueName value) =>
        value.Owner is null ? Of(value.Name) : [.. Of(value.Owner).Union(Of(value.Name))];

    /// <summary>Whether the word, or one of like meaning, is among the others.</summary>
    public static bool Has(string[] words, string word)
    {
        foreach (var other in words)
        {
            if (word == other || Vocabulary.AreSynonyms(word, other))
            {
                return true;
            }
        }

        return false;
    }

    public static bool Meet(string[] left, string[] right)
    {
        foreach (var word in left)
        {
            if (Has(right, word))
            {
                return true;
            }
        }

        return false;
    }

    public static string[] Without(string[] words, string[] others) =>
        Array.FindAll(words, word => Array.IndexOf(others, word) < 0);

    private static string[] Read(string name)
    {
        var words = Words.Of(Words.WithoutFieldPrefix(name));
        var isGetterOrFlag = words is ["get" or "is" or "has" or "the", _, ..];
        var roots = new List<string>(words.Length);
        for (var i = isGetterOrFlag ? 1 : 0; i < words.Length; i++)
        {
            foreach (var part in Vocabulary.SplitCompound(words[i]))
            {
                var root = Vocabulary.Root(part);
                if (!roots.Contains(root))
                {
                    roots.Add(root);
                }
            }
        }

        return [.. roots];
    }
}
