using ArgNaming.CodeFixes.Baseline.Members;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>Shows, for one target, that new text compiles without a warning and only passes its arguments on.</summary>
internal static class DeclarationProof
{
    public static bool IsClean(
        SemanticModel model,
        IEnumerable<TextSpan> written,
        CancellationToken cancellationToken)
    {
        var complaints =
            from span in written
            from diagnostic in model.GetDiagnostics(span, cancellationToken)
            where diagnostic is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false }
            where span.Contains(diagnostic.Location.SourceSpan.Start)
            select diagnostic;
        return !complaints.Any();
    }

    /// <summary>The member that was written, provided that it is no duplicate and calls only the given one.</summary>
    public static ISymbol? Forwarder(
        DeclaredMember member,
        IEnumerable<TextSpan> written,
        CancellationToken cancellationToken)
    {
        var model = member.Model;
        var root = model.SyntaxTree.GetRoot(cancellationToken);
        var declaration = written
            .SelectMany(span => root.DescendantNodes(span).Where(node => span.Contains(node.Span)))
            .FirstOrDefault(node => node is BaseMethodDeclarationSyntax or IndexerDeclarationSyntax);
        if (declaration is null || model.GetDeclaredSymbol(declaration, cancellationToken) is not { } added)
        {
            return null;
        }

        // The compiler reports a duplicate on the later of the two, which may be in another file.
        var isUnique = added.ContainingType.GetMembers(added.Name).Count(other => Outcome.AreSame(other, added)) == 1;
        var callees = declaration
            .DescendantNodes(node => node is not (AttributeListSyntax or BaseParameterListSyntax))
            .Where(IsCall)
            .Select(call => model.GetSymbolInfo(call, cancellationToken).Symbol);
        return isUnique && callees.All(callee => IsSameDeclaration(callee, member.Symbol)) ? added : null;
    }

    private static bool IsCall(SyntaxNode node) =>
        node is InvocationExpressionSyntax or ElementAccessExpressionSyntax or ConstructorInitializerSyntax;

    /// <summary>The static form of an extension block's member is another symbol at the same place.</summary>
    private static bool IsSameDeclaration(ISymbol? callee, ISymbol member) =>
        callee is not null && (Outcome.AreSame(callee, member) || callee.Locations.SequenceEqual(member.Locations));
}
