using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Templates;

/// <summary>A call that passes a template, and then values for its holes.</summary>
/// <param name="Call">The call.</param>
/// <param name="Template">The format string or log template.</param>
/// <param name="FirstValue">The index of the first value. All later arguments are values too.</param>
internal sealed record FormatCall(Call Call, CallArgument Template, int FirstValue)
{
    public int ValueCount => Call.Arguments.Length - FirstValue;

    public IEnumerable<CallArgument> Values => Call.Arguments.Skip(FirstValue);

    /// <summary>Goes by the signature's shape, so that a project's own logging methods count too.</summary>
    public static FormatCall? Of(Call call)
    {
        var arguments = call.Arguments;
        var first = arguments.Length;
        while (first > 0 && IsValue(arguments[first - 1]))
        {
            first--;
        }

        if (first == arguments.Length)
        {
            return null;
        }

        for (var i = first - 1; i >= 0; i--)
        {
            if (arguments[i].Parameter.Type.SpecialType == SpecialType.System_String)
            {
                return TakesTemplate(arguments[i].Parameter) ? new FormatCall(call, arguments[i], first) : null;
            }
        }

        return null;
    }

    /// <summary>Whether the parameter is a <c>params</c> list of objects.</summary>
    public static bool TakesValues(IParameterSymbol parameter) => parameter.IsParams && parameter.Type
        is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Object }
        or INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Object }] };

    /// <summary>Overloads that spare the array call their values <c>arg0</c> or <c>propertyValue1</c>.</summary>
    public static bool TakesOneValue(IParameterSymbol parameter) =>
        parameter.Name is ['a', 'r', 'g', ..] or ['p', 'r', 'o', 'p', ..]
        && Words.Of(parameter.Name) is ["arg" or "argument"] or ["arg" or "argument", [>= '0' and <= '9']]
            or ["property", "value", ..];

    public static bool TakesTemplate(IParameterSymbol parameter) =>
        Words.Of(parameter.Name) is [.., "format" or "fmt" or "template" or "message" or "msg" or "text"]
            or ["format", "string"];

    /// <summary>The template's holes, or null where its text is only known at run time.</summary>
    public List<Hole>? ReadHoles(CancellationToken cancellationToken)
    {
        var text = Template.Expression is IdentifierNameSyntax or MemberAccessExpressionSyntax
            ? Call.Model.GetConstantValue(Template.Expression, cancellationToken).Value as string
            : Forms.Written(Template.Expression);
        return text is null ? null : Holes.Of(text);
    }

    private static bool IsValue(CallArgument argument) =>
        !argument.IsNamed
        && (argument.IsParamsElement ? TakesValues(argument.Parameter) : TakesOneValue(argument.Parameter));
}
