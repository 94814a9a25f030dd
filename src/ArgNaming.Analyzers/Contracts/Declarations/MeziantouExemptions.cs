using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Contracts.Declarations;

/// <summary>
/// The arguments that MA0003 lets pass in spite of <c>[RequireNamedArgument]</c>. Code that is clean under that rule
/// has to stay clean under ours.
/// </summary>
internal static class MeziantouExemptions
{
    public static bool Cover(CallArgument argument, Call call) =>
        argument.Syntax.Node is AttributeArgumentSyntax || HasNameOfParameter(argument, call.Model);

    private static bool HasNameOfParameter(CallArgument argument, SemanticModel model)
    {
        var value = model.GetSymbolInfo(Unwrap(argument.Expression)).Symbol;
        return value switch
        {
            IFieldSymbol => IsName(value.Name) || IsName(WithoutPrefix(value.Name)),
            ILocalSymbol or IParameterSymbol or IPropertySymbol => IsName(value.Name),
            _ => false,
        };

        bool IsName(string name) => name.Equals(argument.Parameter.Name, StringComparison.OrdinalIgnoreCase);
    }

    private static string WithoutPrefix(string field) => field switch
    {
        ['_', ..] => field[1..],
        ['s', '_', ..] => field[2..],
        _ => field,
    };

    private static ExpressionSyntax Unwrap(ExpressionSyntax expression)
    {
        while (Inner(expression) is { } inner)
        {
            expression = inner;
        }

        return expression;
    }

    private static ExpressionSyntax? Inner(ExpressionSyntax outer) => outer.Kind() switch
    {
        SyntaxKind.ParenthesizedExpression => ((ParenthesizedExpressionSyntax)outer).Expression,
        SyntaxKind.SuppressNullableWarningExpression => ((PostfixUnaryExpressionSyntax)outer).Operand,
        _ => null,
    };
}
