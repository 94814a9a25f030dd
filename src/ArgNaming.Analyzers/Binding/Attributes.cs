namespace ArgNaming.Analyzers.Binding;

/// <summary>Makes up for the attributes that Roslyn shows to operation actions twice, or never.</summary>
internal static class Attributes
{
    /// <summary>An attribute on <c>int first, second;</c> comes once for each variable.</summary>
    public static bool IsRepeat(SyntaxNode call, ISymbol owner) =>
        call is AttributeSyntax { Parent.Parent: BaseFieldDeclarationSyntax field }
        && field.Declaration.Variables is [var first, _, ..]
        && owner.Name != first.Identifier.ValueText;

    /// <summary>The attributes of a local function or lambda and its parameters: no operation tree has them.</summary>
    public static IEnumerable<AttributeSyntax> OfNestedFunction(SyntaxNode function)
    {
        var (own, parameters) = function switch
        {
            LocalFunctionStatementSyntax local => (local.AttributeLists, local.ParameterList.Parameters),
            ParenthesizedLambdaExpressionSyntax lambda => (lambda.AttributeLists, lambda.ParameterList.Parameters),
            _ => default,
        };
        if (own.Count == 0 && parameters.IndexOf(static parameter => parameter.AttributeLists.Count > 0) < 0)
        {
            return [];
        }

        var ofParameters = parameters.SelectMany(parameter => parameter.AttributeLists);
        return own.Concat(ofParameters).SelectMany(list => list.Attributes);
    }
}
