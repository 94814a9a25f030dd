namespace ArgNaming.Analyzers.Binding;

/// <summary>Tells what a person wrote from what a tool did. Razor's output holds both.</summary>
internal static class WrittenCode
{
    /// <summary>Whether a person wrote the operation.</summary>
    public static bool Includes(OperationAnalysisContext context) =>
        MayInclude(context) && Includes(context.Operation.Syntax);

    /// <summary>False in generated code other than Razor's. It costs next to nothing.</summary>
    public static bool MayInclude(OperationAnalysisContext context) =>
        !context.IsGeneratedCode || RazorOutput.Is(context.FilterTree);

    /// <summary>Whether a person wrote a node of code that has passed <see cref="MayInclude"/>.</summary>
    public static bool Includes(SyntaxNode node) =>
        RazorOutput.Is(node.SyntaxTree) ? RazorOutput.IsCopied(node) : !IsHidden(node);

    private static bool IsHidden(SyntaxNode node) =>
        node.SyntaxTree.HasHiddenRegions()
        && node.SyntaxTree.GetLineVisibility(node.SpanStart) == LineVisibility.Hidden;
}
