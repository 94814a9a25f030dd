using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>Code that the program can read as well as run, so that writing it another way shows.</summary>
internal static class Quotation
{
    /// <summary>Whether it is in <c>nameof</c>, an expression tree, or an argument whose text is passed on.</summary>
    public static bool Covers(SyntaxNode code, SemanticModel model, CancellationToken cancellationToken) =>
        code.Ancestors().Any(IsNameOf)
        || CapturedText.IsInExpressionTree(model, code, cancellationToken)
        || CapturedText.Includes(model, code, new TextChange(code.Span, ""), cancellationToken);

    public static bool IsNameOf(SyntaxNode? node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };
}
