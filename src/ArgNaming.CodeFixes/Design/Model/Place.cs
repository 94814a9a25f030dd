namespace ArgNaming.CodeFixes.Design.Model;

/// <summary>A spot in a file, which is the same in every target framework and project that sees the file.</summary>
internal readonly record struct Place(string Path, TextSpan Span)
{
    public static Place Of(SyntaxNode node) => new(node.SyntaxTree.FilePath, node.Span);

    /// <summary>The parameter list that declares a member, or null for a member that is not in source.</summary>
    public static Place? Of(ISymbol? member)
    {
        var declared = member is IMethodSymbol method ? (method.ReducedFrom ?? method).OriginalDefinition : null;
        return declared?.Parameters is [{ DeclaringSyntaxReferences: [var first, ..] }, ..]
            ? Of(first.GetSyntax().Parent!)
            : null;
    }
}
