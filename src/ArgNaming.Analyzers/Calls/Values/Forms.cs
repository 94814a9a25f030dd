using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Values;

/// <summary>Reads the form of a value, and strings as they are written: literals, interpolations and sums.</summary>
internal static class Forms
{
    /// <summary>Stands for a part that is only known at run time.</summary>
    public const char Gap = '\uFFFC';

    /// <summary>Null if nothing of it is written out, so that only its name can tell.</summary>
    public static Form? Of(ExpressionSyntax value)
    {
        if (NameOf.Is(value))
        {
            return Form.NameOf;
        }

        return Written(FormatOf(value) ?? value) switch
        {
            null => null,
            "" => Form.Unknown,
            var text when IsSentence(text) => Form.Sentence,
            var text when IsUrl(text) => Form.Url,
            var text when SpellsParameter(value, text) => Form.NameOf,
            { Length: 2 or 3 } text when text.All(char.IsUpper) => Form.Code,
            var text => char.IsUpper(text[0]) && text.Skip(1).All(char.IsLower) ? Form.Word : Form.Unknown,
        };
    }

    /// <summary>The form that a parameter or a variable of this name has.</summary>
    public static Form Announced(Phrase name) => name.Words switch
    {
        [.., "param" or "parameter" or "argument" or "arg" or "property" or "member", "name"] => Form.NameOf,
        [.., "url" or "uri" or "href"] => Form.Url,
        ["code"] or [_, "code"] => Form.Code,
        ["name"] => Form.Word,
        [.., "message" or "msg"] => Form.Sentence,
        _ => name.Terms is [.., var last] && last.Has(Sense.Prose) ? Form.Text : Form.Unknown,
    };

    /// <summary>The first argument of <c>string.Format(…)</c>, if the value is such a call.</summary>
    public static ExpressionSyntax? FormatOf(ExpressionSyntax value) =>
        value is InvocationExpressionSyntax { ArgumentList.Arguments: [var format, _, ..] } call
        && ValueName.LastName(call.Expression) == nameof(string.Format)
            ? format.Expression
            : null;

    /// <summary>The text, with a <see cref="Gap"/> for each computed part. Null if no part is written out.</summary>
    public static string? Written(ExpressionSyntax value)
    {
        if (!value.IsKind(SyntaxKind.AddExpression))
        {
            return Part(value);
        }

        var parts = new Stack<string?>();
        for (; value is BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression } sum; value = sum.Left)
        {
            parts.Push(Part(sum.Right));
        }

        parts.Push(Part(value));
        return parts.All(part => part is null) ? null : string.Concat(parts.Select(part => part ?? Gap.ToString()));
    }

    private static string? Part(ExpressionSyntax value) => value switch
    {
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } text => text.Token.ValueText,
        InterpolatedStringExpressionSyntax interpolated => string.Concat(interpolated.Contents.Select(Part)),
        _ => null,
    };

    /// <summary>The token keeps the doubled braces that the string loses.</summary>
    private static string Part(InterpolatedStringContentSyntax content) =>
        content is InterpolatedStringTextSyntax text
            ? text.TextToken.ValueText.Replace("{{", "{").Replace("}}", "}")
            : Gap.ToString();

    /// <summary>Two words may be a name, such as "connection string", unless they start as a sentence does.</summary>
    private static bool IsSentence(string text)
    {
        var words = 0;
        for (var i = 0; i < text.Length; i++)
        {
            // What follows a comma may be the next of a list of names.
            var startsWord = i == 0 || (text[i - 1] == ' ' && (i < 2 || text[i - 2] != ','));
            words += startsWord && char.IsLetter(text[i]) ? 1 : 0;
        }

        var startsAsOne = char.IsUpper(text[0]) || text[0] == Gap;
        return words >= (startsAsOne ? 2 : 3);
    }

    /// <summary>Code from before <c>nameof</c> spells a parameter's name out.</summary>
    private static bool SpellsParameter(ExpressionSyntax literal, string text) =>
        literal.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is { } caller
        && caller.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == text);

    private static bool IsUrl(string text) =>
        text.StartsWith("http://", StringComparison.Ordinal) || text.StartsWith("https://", StringComparison.Ordinal);
}
