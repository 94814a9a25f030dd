using System.Runtime.CompilerServices;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Reads an identifier as words, so that <c>Withdraw</c> does not start with <c>With</c>.</summary>
internal static class Words
{
    /// <summary>Roslyn keeps one string for each name, so a name is split once and forgotten with its code.</summary>
    private static readonly ConditionalWeakTable<string, string[]> Known = new();

    /// <summary>The lower-case words, in a shared array: <c>_getHTTPHeader2</c> gives get, http, header, 2.</summary>
    public static string[] Of(string identifier) => Known.GetValue(identifier, Split);

    /// <summary>The name without the <c>_</c>, <c>m_</c>, <c>s_</c> or <c>t_</c> that marks a field.</summary>
    public static string WithoutFieldPrefix(string name) => name[FieldPrefixLength(name)..];

    /// <summary>Whether two names differ only by case and field prefixes.</summary>
    public static bool AreSameName(string left, string right)
    {
        int leftStart = FieldPrefixLength(left), rightStart = FieldPrefixLength(right);
        return left.Length - leftStart == right.Length - rightStart
            && string.Compare(left, leftStart, right, rightStart, left.Length, StringComparison.OrdinalIgnoreCase) == 0;
    }

    private static string[] Split(string identifier)
    {
        var words = new List<string>();
        var start = 0;
        for (var i = 0; i <= identifier.Length; i++)
        {
            var isSeparator = i == identifier.Length || !char.IsLetterOrDigit(identifier[i]);
            if (isSeparator || (i > start && StartsWord(identifier, i)))
            {
                if (i > start)
                {
                    words.Add(identifier[start..i].ToLowerInvariant());
                }

                start = isSeparator ? i + 1 : i;
            }
        }

        return [.. words];
    }

    private static int FieldPrefixLength(string name)
    {
        var length = name is ['m' or 's' or 't', '_', _, ..] ? 2 : 0;
        while (length < name.Length - 1 && name[length] == '_')
        {
            length++;
        }

        return length;
    }

    private static bool StartsWord(string text, int i)
    {
        if (char.IsDigit(text[i]) != char.IsDigit(text[i - 1]))
        {
            return true;
        }

        // In `HTTPHeader`, the last capital of the run belongs to the next word.
        var precedesLowerCase = i + 1 < text.Length && char.IsLower(text[i + 1]);
        return char.IsUpper(text[i]) && (!char.IsUpper(text[i - 1]) || precedesLowerCase);
    }
}
