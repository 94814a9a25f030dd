using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Naming;

/// <summary>
/// A quick test for comments among a call's arguments. It reads the text, because asking a node for its trivia means
/// walking down to its tokens.
/// </summary>
internal static class NearbyComments
{
    private const int ShortestComment = 4;

    /// <summary>Whether a comment may stand beside any of the arguments.</summary>
    public static bool MayExist(CallSyntax syntax) => MayExist(syntax, first: 0, last: syntax.Count - 1);

    public static bool MayExist(CallSyntax syntax, int index) => MayExist(syntax, index, index);

    private static bool MayExist(CallSyntax syntax, int first, int last)
    {
        var text = syntax.List.SyntaxTree.GetText();
        var end = first == 0 ? syntax.List.FullSpan.Start : syntax[first - 1].Node.FullSpan.End;
        for (var i = first; i <= last; i++)
        {
            var span = syntax[i].Node.FullSpan;
            if (HasSlash(text, end, span.Start) || (!span.IsEmpty && MayHaveOwn(text, span)))
            {
                return true;
            }

            end = span.End;
        }

        return last + 1 < syntax.Count
            ? HasSlash(text, end, syntax[last + 1].Node.FullSpan.Start)
            : MayFollowList(text, end);
    }

    private static bool HasSlash(SourceText text, int start, int end)
    {
        for (var i = start; i <= end - ShortestComment; i++)
        {
            if (text[i] == '/')
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>In the argument's own trivia. A directive may come before the comment.</summary>
    private static bool MayHaveOwn(SourceText text, TextSpan span)
    {
        var start = span.Start;
        while (start < span.End - 1 && char.IsWhiteSpace(text[start]))
        {
            start++;
        }

        var last = text[span.End - 1];
        return text[start] is '/' or '#' || last == '/' || char.IsWhiteSpace(last);
    }

    /// <summary>After the punctuation that ends the arguments.</summary>
    private static bool MayFollowList(SourceText text, int position)
    {
        while (position < text.Length && text[position] is ')' or ']' or ';' or ',' or ' ' or '\t')
        {
            position++;
        }

        return position < text.Length && text[position] == '/';
    }
}
