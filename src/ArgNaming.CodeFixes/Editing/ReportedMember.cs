namespace ArgNaming.CodeFixes.Editing;

internal static class ReportedMember
{
    /// <summary>The method, constructor or indexer that a finding on a name, a parameter or an indexer's body is about.</summary>
    public static ISymbol? At(SyntaxNode? node, SemanticModel model, CancellationToken cancellationToken)
    {
        var declared = node switch
        {
            null => null,
            ExpressionSyntax => node.FirstAncestorOrSelf<IndexerDeclarationSyntax>() is { } indexer ? model.GetDeclaredSymbol(indexer, cancellationToken) : null,
            TypeDeclarationSyntax { ParameterList.Parameters: [var first, ..] } => model.GetDeclaredSymbol(first, cancellationToken),
            _ => model.GetDeclaredSymbol(node, cancellationToken),
        };
        return declared is IParameterSymbol parameter ? parameter.ContainingSymbol : declared;
    }
}
