using System.Globalization;

namespace ArgNaming.Analyzers.Calls.Templates;

/// <summary>A place for a value in a format string or a log template.</summary>
/// <param name="Index">Which of the values fills it.</param>
/// <param name="Name">Its own name, or for a numbered hole the words before it. Empty if it has neither.</param>
/// <param name="Label">The hole as a reader finds it: <c>{OrderId}</c>, <c>Path: {1}</c>.</param>
internal sealed record Hole(int Index, string Name, string Label);

/// <summary>Finds the holes of a format string (<c>{0:N2}</c>) or a log template (<c>{@Order}</c>).</summary>
internal static class Holes
{
    /// <summary>How many words before a numbered hole may say what it holds.</summary>
    private const int LabelWords = 2;

    public static List<Hole> Of(string text)
    {
        var holes = new List<Hole>();
        var (previousEnd, isNumbered) = (0, true);
        for (var open = NextOpening(text, start: 0); open >= 0; open = NextOpening(text, previousEnd))
        {
            var close = text.IndexOf('}', open);
            if (close < 0)
            {
                break;
            }

            var nameEnd = text.IndexOfAny([',', ':', '}'], open);
            var name = text[(open + 1)..nameEnd].Trim('@', '$', ' ');
            if (int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            {
                // In "width and height: {0} {1}" the words speak of both.
                var startsRun = text.AsSpan(close + 1).TrimStart([' ', ',']) is ['{', >= '0' and <= '9', ..];
                var (label, start) = startsRun ? ("", open) : LabelBefore(text, previousEnd, open);
                holes.Add(new Hole(number, label, text[start..(close + 1)]));
            }
            else
            {
                isNumbered = false;
                holes.Add(new Hole(holes.Count, name, text[open..(close + 1)]));
            }

            previousEnd = close + 1;
        }

        // One named hole makes a log template of the text, and those are filled from left to right.
        return isNumbered ? holes : [.. holes.Select((hole, index) => hole with { Index = index })];
    }

    private static int NextOpening(string text, int start)
    {
        var open = text.IndexOf('{', start);
        while (open >= 0 && open + 1 < text.Length && text[open + 1] == '{')
        {
            open = text.IndexOf('{', open + 2);
        }

        return open;
    }

    /// <summary>The last words before a hole, and where they start.</summary>
    private static (string Words, int Start) LabelBefore(string text, int previousEnd, int open)
    {
        var end = open;
        while (end > previousEnd && text[end - 1] is ' ' or ':' or '=' or '\'' or '"' or '[' or '(' or '<' or '#')
        {
            end--;
        }

        var isExplicit = text.IndexOfAny([':', '='], end, open - end) >= 0;
        var (labelStart, wordEnd) = (end, end);
        for (var count = 0; count < LabelWords; count++)
        {
            var start = WordStart(text, previousEnd, wordEnd);
            var word = text[start..wordEnd];

            // In "{0} files {1} folders" the word between the holes speaks of the first.
            var followsHole = previousEnd > 0 && start <= previousEnd + 1 && !isExplicit;
            var isDirection = count == 0 && word is "from" or "to";
            if (!isDirection && (word.Length == 0 || followsHole || IsFiller(word)))
            {
                break;
            }

            labelStart = start;
            if (isDirection || start == previousEnd || text[start - 1] != ' ')
            {
                break;
            }

            wordEnd = start - 1;
        }

        return labelStart == end ? ("", open) : (text[labelStart..end], labelStart);
    }

    private static int WordStart(string text, int limit, int end)
    {
        while (end > limit && (char.IsLetterOrDigit(text[end - 1]) || text[end - 1] == '_'))
        {
            end--;
        }

        return end;
    }

    private static bool IsFiller(string word) => word.ToLowerInvariant()
        is "a" or "an" or "the" or "of" or "in" or "on" or "at" or "by" or "for" or "with" or "from" or "to" or "and"
        or "or" or "is" or "was" or "as" or "not" or "out" or "off" or "into" or "than" or "but";
}
