namespace ArgNaming.Analyzers.Binding;

/// <summary>Recognises literals by syntax, through the signs, casts, parentheses and <c>!</c> that say nothing about their meaning.</summary>
internal static class Literal
{
    public static LiteralKinds KindOf(ExpressionSyntax expression) => Unwrap(expression).Kind() switch
    {
        SyntaxKind.TrueLiteralExpression or SyntaxKind.FalseLiteralExpression => LiteralKinds.Bool,
        SyntaxKind.NumericLiteralExpression => LiteralKinds.Number,
        SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression or SyntaxKind.DefaultExpression => LiteralKinds.Null,
        SyntaxKind.StringLiteralExpression or SyntaxKind.Utf8StringLiteralExpression => LiteralKinds.String,
        SyntaxKind.CharacterLiteralExpression => LiteralKinds.Char,
        _ => LiteralKinds.None,
    };

    public static ExpressionSyntax Unwrap(ExpressionSyntax expression)
    {
        while (true)
        {
            var inner = expression.Kind() switch
            {
                SyntaxKind.ParenthesizedExpression => ((ParenthesizedExpressionSyntax)expression).Expression,
                SyntaxKind.CastExpression => ((CastExpressionSyntax)expression).Expression,
                SyntaxKind.SuppressNullableWarningExpression => ((PostfixUnaryExpressionSyntax)expression).Operand,
                SyntaxKind.CheckedExpression or SyntaxKind.UncheckedExpression => ((CheckedExpressionSyntax)expression).Expression,
                SyntaxKind.UnaryMinusExpression or SyntaxKind.UnaryPlusExpression or SyntaxKind.LogicalNotExpression or SyntaxKind.BitwiseNotExpression =>
                    ((PrefixUnaryExpressionSyntax)expression).Operand,
                _ => null,
            };
            if (inner is null)
            {
                return expression;
            }

            expression = inner;
        }
    }
}
