namespace ArgNaming.Analyzers.Binding;

/// <summary>Recognises <c>nameof(…)</c>, which has the syntax of a call.</summary>
internal static class NameOf
{
    public static bool Is(SyntaxNode? node) => Operand(node) is not null;

    public static ExpressionSyntax? Operand(SyntaxNode? node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } call
            ? call.ArgumentList.Arguments.FirstOrDefault()?.Expression
            : null;
}
