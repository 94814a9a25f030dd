using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Slips;

/// <summary>Finds a sentence or a format string in a place that does not treat it as one.</summary>
internal static class MisplacedText
{
    /// <summary><c>new ArgumentNullException("A path must be given.")</c>.</summary>
    public static Slip? SentenceAsName(Call call)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.IsNamed || !TextPlaces.TakesParameterName(argument.Parameter) || !IsProse(argument.Expression))
            {
                continue;
            }

            var place = argument.Parameter.Name;
            var asMessage = Insert(argument.Expression.SpanStart, $"{place}: null, message: ");
            return new Slip(
                argument,
                $"{Slip.Quote(argument)} is passed as '{place}', which takes a name and not a message",
                new Remedy("Pass it as 'message'", ImmutableArray.Create(asMessage), KeepsMember: false));
        }

        return null;
    }

    /// <summary><c>Debug.WriteLine("Cannot find {0}", path)</c> passes the path as a category.</summary>
    public static Slip? UnfilledFormat(Call call, CancellationToken cancellationToken)
    {
        if (call.Arguments is not [.., var template, var value] || !IsFormatWithOneHole(template))
        {
            return null;
        }

        if (!MayBeMeantForHole(value) || !KeepsHoles(call, template, value, cancellationToken))
        {
            return null;
        }

        var formatting = ImmutableArray.Create(
            Insert(template.Expression.SpanStart, "string.Format("),
            Insert(value.Expression.Span.End, ")"));
        return new Slip(
            value,
            $"{Slip.Quote(value)} is passed as '{value.Parameter.Name}', "
                + $"and does not fill the hole in {Slip.Quote(template)}",
            new Remedy("Format the message with it", formatting, KeepsMember: false));
    }

    /// <summary><c>Log(null, "Took too long.")</c>: the template is missing, and its text is the first value.</summary>
    public static Slip? TemplateAmongValues(FormatCall format)
    {
        var (template, first) = (format.Template, format.Call.Arguments[format.FirstValue]);
        var isMissing = template.Expression.IsKind(SyntaxKind.NullLiteralExpression) && !template.IsNamed;
        if (!isMissing || first.Index != template.Index + 1 || Texts.FormOf(first.Expression) != TextForm.Sentence)
        {
            return null;
        }

        var place = template.Parameter.Name;
        var nullAndComma = TextSpan.FromBounds(template.Expression.SpanStart, first.Expression.SpanStart);
        var removal = new TextChange(nullAndComma, "");
        return new Slip(
            first,
            $"{Slip.Quote(first)} is passed as a format argument, while '{place}' is null",
            new Remedy($"Pass it as '{place}'", ImmutableArray.Create(removal), KeepsMember: false));
    }

    private static bool IsProse(ExpressionSyntax value) =>
        Texts.FormOf(value) == TextForm.Sentence
        || (ValueName.LastName(value) is { } name && Words.Of(name) is [.., "message" or "msg"]);

    /// <summary>A written name or category is meant as one: the message then only speaks of a hole.</summary>
    private static bool MayBeMeantForHole(CallArgument value) =>
        value is { IsNamed: false, Parameter.Type.SpecialType: SpecialType.System_String }
        && value.Expression is not LiteralExpressionSyntax
        && Texts.FormOf(value.Expression) != TextForm.NameOf;

    private static TextChange Insert(int position, string text) => new(new TextSpan(position, length: 0), text);

    private static bool IsFormatWithOneHole(CallArgument argument) =>
        argument is { Parameter.Name: "message", IsNamed: false, Expression: LiteralExpressionSyntax literal }
        && literal.Token.ValueText.Contains("{0")
        && Holes.Of(literal.Token.ValueText) is [_, ..] holes
        && holes.TrueForAll(hole => hole.Index == 0);

    /// <summary>
    /// The framework never formats a <c>message</c> with a string. Other code may, unless it has an overload for that
    /// and this one's last parameter has a purpose of its own.
    /// </summary>
    private static bool KeepsHoles(
        Call call, CallArgument template, CallArgument value, CancellationToken cancellationToken)
    {
        if (IsFramework(call.Member.ContainingNamespace))
        {
            return true;
        }

        bool Formats(ISymbol overload) =>
            overload.Parameters() is var parameters
            && parameters.Length == template.Index + 2
            && FormatCall.TakesValues(parameters[^1]);

        var mayBeValue = Words.Of(value.Parameter.Name) is [{ Length: 1 } or "value" or "param" or "parameter", ..];
        return !mayBeValue && OverloadGroup.Of(call, cancellationToken).Any(Formats);
    }

    private static bool IsFramework(INamespaceSymbol? space) =>
        space is not null && (space.HasFullName("System") || IsFramework(space.ContainingNamespace));
}
