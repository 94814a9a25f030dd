namespace ArgNaming.Analyzers.Binding;

/// <summary>Makes up for the attributes that Roslyn shows to operation actions twice, or never.</summary>
internal static class Attributes
{
    /// <summary>An attribute on <c>int first, second;</c> comes once for each variable.</summary>
    public static bool IsRepeat(SyntaxNode call, ISymbol owner) =>
        call is AttributeSyntax { Parent.Parent: BaseFieldDeclarationSyntax { Declaration.Variables: [var first, _, ..] } } && owner.Name != first.Identifier.ValueText;

    /// <summary>The attributes of a local function or lambda and of its parameters, which are in no operation tree.</summary>
    public static IEnumerable<AttributeSyntax> OfNestedFunction(SyntaxNode function)
    {
        var (own, parameters) = function switch
        {
            LocalFunctionStatementSyntax local => (local.AttributeLists, local.ParameterList.Parameters),
            ParenthesizedLambdaExpressionSyntax lambda => (lambda.AttributeLists, lambda.ParameterList.Parameters),
            _ => default,
        };
        return own.Count == 0 && parameters.IndexOf(static parameter => parameter.AttributeLists.Count > 0) < 0
            ? []
            : own.Concat(parameters.SelectMany(parameter => parameter.AttributeLists)).SelectMany(list => list.Attributes);
    }
}
