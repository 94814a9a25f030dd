namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// Expressions that take their type from the parameter: <c>null</c>, <c>default</c>, <c>new(…)</c> and <c>[…]</c>.
/// </summary>
internal static class Typeless
{
    /// <summary>The typeless expression inside any parentheses and <c>!</c>, or null.</summary>
    public static ExpressionSyntax? Find(ExpressionSyntax expression)
    {
        while (true)
        {
            switch (expression.Kind())
            {
                case SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression
                    or SyntaxKind.ImplicitObjectCreationExpression or SyntaxKind.CollectionExpression:
                    return expression;
                case SyntaxKind.ParenthesizedExpression:
                    expression = ((ParenthesizedExpressionSyntax)expression).Expression;
                    break;
                case SyntaxKind.SuppressNullableWarningExpression:
                    expression = ((PostfixUnaryExpressionSyntax)expression).Operand;
                    break;
                default:
                    return null;
            }
        }
    }

    /// <summary>
    /// The model is asked only where the answer is not plain, since it has to bind the expression anew: as bound, it
    /// already has the chosen type.
    /// </summary>
    public static bool Fits(ExpressionSyntax typeless, ITypeSymbol type, SemanticModel model) => typeless.Kind() switch
    {
        SyntaxKind.DefaultLiteralExpression or SyntaxKind.ImplicitObjectCreationExpression => true,
        SyntaxKind.NullLiteralExpression when type.TakesNull() => true,
        SyntaxKind.NullLiteralExpression when HasNoConversionOfItsOwn(type) => false,
        _ => model.ClassifyConversion(typeless.SpanStart, typeless, type).IsImplicit,
    };

    public static string Describe(ExpressionSyntax typeless) => typeless switch
    {
        ImplicitObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0 } => "new()",
        ImplicitObjectCreationExpressionSyntax => "new(…)",
        CollectionExpressionSyntax collection => collection.Elements.Count == 0 ? "[]" : "[…]",
        _ => typeless.ToString(),
    };

    private static bool HasNoConversionOfItsOwn(ITypeSymbol type) =>
        type.SpecialType != SpecialType.None || type.TypeKind == TypeKind.Enum;
}
