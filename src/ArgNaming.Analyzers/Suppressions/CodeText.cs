using System.Globalization;
using System.Text;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Suppressions;

/// <summary>
/// Spells a piece of code on one line, the same however it is formatted. What is nested in it and has findings of its
/// own, such as another call's arguments or a lambda's body, is left out: an edit there is no edit to this call.
/// </summary>
internal static class CodeText
{
    public const string Omitted = "...";

    private const int MaxLength = 200;

    public static string Of(SyntaxNode node)
    {
        var text = new StringBuilder();
        var ownList = CallSyntax.TryCreate(node, out var call) ? call.List : null;
        var pending = new Stack<SyntaxNodeOrToken>([node]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next.AsNode() is not { } inner)
            {
                Append(text, Spelling(next.AsToken()));
            }
            else if (inner != node && inner != ownList && StandIn(inner) is { } standIn)
            {
                Append(text, standIn);
            }
            else
            {
                foreach (var child in inner.ChildNodesAndTokens().Reverse())
                {
                    pending.Push(child);
                }
            }
        }

        return Shortened(SingleSpaced(text.ToString()));
    }

    /// <summary>The text with one space for each run of blank or invisible characters, and none at its ends.</summary>
    public static string SingleSpaced(string text)
    {
        var result = new StringBuilder(text.Length);
        var isAfterGap = false;
        foreach (var letter in text)
        {
            if (IsBlank(letter))
            {
                isAfterGap = result.Length > 0;
                continue;
            }

            (isAfterGap ? result.Append(' ') : result).Append(letter);
            isAfterGap = false;
        }

        return result.ToString();
    }

    private static bool IsBlank(char letter) =>
        char.IsWhiteSpace(letter)
        || char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format;

    /// <summary>What is written in place of a nested node, or null to spell it out.</summary>
    private static string? StandIn(SyntaxNode node) => node switch
    {
        ArgumentListSyntax { Arguments.Count: > 0 } => $"({Omitted})",
        AttributeListSyntax or InitializerExpressionSyntax { Parent: BaseObjectCreationExpressionSyntax } => "",
        BlockSyntax or InitializerExpressionSyntax or CollectionExpressionSyntax or SwitchExpressionSyntax => Omitted,
        { Parent: AnonymousFunctionExpressionSyntax function } when function.Body == node => Omitted,

        // The earlier links of a chain of calls.
        InvocationExpressionSyntax { Parent: MemberAccessExpressionSyntax } => "..",
        _ => null,
    };

    private static string Spelling(SyntaxToken token) => token.Parent switch
    {
        _ when token.IsKind(SyntaxKind.CommaToken) => ", ",
        NameColonSyntax => ": ",
        ConstructorInitializerSyntax when token.IsKind(SyntaxKind.ColonToken) => "",

        // Razor compilers differ in where they write this.
        _ when token.IsKind(SyntaxKind.GlobalKeyword) => "",
        AliasQualifiedNameSyntax { Alias.Identifier.Text: "global" } => "",
        BinaryExpressionSyntax or AssignmentExpressionSyntax or ConditionalExpressionSyntax => $" {token.Text} ",
        LambdaExpressionSyntax or EqualsValueClauseSyntax or NameEqualsSyntax => $" {token.Text} ",
        ParameterSyntax when token.IsKind(SyntaxKind.IdentifierToken) && token.SpanStart > token.Parent.SpanStart =>
            $" {token.Text}",
        _ => token.Text,
    };

    private static void Append(StringBuilder text, string part)
    {
        var joinsWords = text.Length > 0 && part.Length > 0 && IsWordPart(text[text.Length - 1]) && IsWordPart(part[0]);
        (joinsWords ? text.Append(' ') : text).Append(part);
    }

    private static bool IsWordPart(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '@';

    /// <summary>A long text ends in its FNV-1a hash, so that it stays exact.</summary>
    private static string Shortened(string text)
    {
        if (text.Length <= MaxLength)
        {
            return text;
        }

        var hash = text.Aggregate(seed: 2166136261, (sum, letter) => unchecked((sum ^ letter) * 16777619));
        var length = char.IsHighSurrogate(text[MaxLength - 1]) ? MaxLength - 1 : MaxLength;
        return text[..length] + Omitted + hash.ToString("x8", CultureInfo.InvariantCulture);
    }
}
