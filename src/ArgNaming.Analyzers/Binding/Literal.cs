namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// Recognises literals by syntax, through the signs, casts, parentheses and <c>!</c> that say nothing about their
/// meaning.
/// </summary>
internal static class Literal
{
    public static LiteralKinds KindOf(ExpressionSyntax expression) => Unwrap(expression).Kind() switch
    {
        SyntaxKind.TrueLiteralExpression or SyntaxKind.FalseLiteralExpression => LiteralKinds.Bool,
        SyntaxKind.NumericLiteralExpression => LiteralKinds.Number,
        SyntaxKind.NullLiteralExpression => LiteralKinds.Null,
        SyntaxKind.DefaultLiteralExpression or SyntaxKind.DefaultExpression => LiteralKinds.Null,
        SyntaxKind.StringLiteralExpression or SyntaxKind.Utf8StringLiteralExpression => LiteralKinds.String,
        SyntaxKind.CharacterLiteralExpression => LiteralKinds.Char,
        _ => LiteralKinds.None,
    };

    /// <summary>None for an argument that has a name, or that cannot have one.</summary>
    public static LiteralKinds KindOfPositional(CallArgument argument) =>
        argument.IsNamed || argument.IsParamsElement ? LiteralKinds.None : KindOf(argument.Expression);

    public static ExpressionSyntax Unwrap(ExpressionSyntax expression)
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
        SyntaxKind.CastExpression => ((CastExpressionSyntax)outer).Expression,
        SyntaxKind.SuppressNullableWarningExpression => ((PostfixUnaryExpressionSyntax)outer).Operand,
        SyntaxKind.CheckedExpression or SyntaxKind.UncheckedExpression => ((CheckedExpressionSyntax)outer).Expression,
        SyntaxKind.UnaryMinusExpression
            or SyntaxKind.UnaryPlusExpression
            or SyntaxKind.LogicalNotExpression
            or SyntaxKind.BitwiseNotExpression => ((PrefixUnaryExpressionSyntax)outer).Operand,
        _ => null,
    };
}
