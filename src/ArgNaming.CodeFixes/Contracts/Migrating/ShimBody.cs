using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Contracts.Migrating;

/// <summary>
/// Reads what a shim does. It goes by syntax, since the shim may be in a project whose model is not at hand.
/// </summary>
/// <param name="shim">The shim, as declared.</param>
/// <param name="target">The member that it stands in for.</param>
/// <param name="former">The shim's parameters that the target has too.</param>
internal sealed class ShimBody(ISymbol shim, ISymbol target, List<IParameterSymbol> former)
{
    /// <summary>Whether each body is one call to the target, on the same object and with the same values.</summary>
    public bool OnlyForwards(SyntaxNode declaration)
    {
        SyntaxNode[] bodies = declaration is IndexerDeclarationSyntax { AccessorList: { } list }
            ? [.. list.Accessors]
            : [declaration];
        return Array.TrueForAll(bodies, body => StepsOf(body) is [var only] && Forwards(ValueOf(only)));
    }

    private static List<SyntaxNode> StepsOf(SyntaxNode body) =>
        [.. body.DescendantNodes(node => !IsStep(node)).Where(IsStep)];

    private static bool IsStep(SyntaxNode node) =>
        node is ArrowExpressionClauseSyntax or ConstructorInitializerSyntax or (StatementSyntax and not BlockSyntax);

    private static SyntaxNode ValueOf(SyntaxNode step) => step switch
    {
        ArrowExpressionClauseSyntax body => ValueOf(body.Expression),
        ReturnStatementSyntax { Expression: { } result } => ValueOf(result),
        ExpressionStatementSyntax statement => ValueOf(statement.Expression),
        RefExpressionSyntax reference => reference.Expression,
        AssignmentExpressionSyntax { OperatorToken.Text: "=" } set when Is(set.Right, "value") => set.Left,
        _ => step,
    };

    private static bool Is(ExpressionSyntax? value, string name) =>
        value is SimpleNameSyntax simple && simple.Identifier.ValueText == name;

    private bool Forwards(SyntaxNode value)
    {
        if (!CallSyntax.TryCreate(value, out var call) || call.Count != former.Count || !GoesToTarget(value))
        {
            return false;
        }

        bool IsInPlace(int index) => call[index].Name is not { } name || name == target.Parameters()[index].Name;

        return Enumerable.Range(start: 0, call.Count).All(i => Is(call[i].Expression, former[i].Name) && IsInPlace(i));
    }

    private bool GoesToTarget(SyntaxNode call) => call switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } =>
            Is(access.Name, shim.Name) && IsOwner(access.Expression),
        InvocationExpressionSyntax bare => Is(bare.Expression, shim.Name) && shim.IsStatic == target.IsStatic,
        ElementAccessExpressionSyntax element => element.Expression is ThisExpressionSyntax,
        _ => call.IsKind(SyntaxKind.ThisConstructorInitializer),
    };

    /// <summary>The target's type, the shim's own object, or the receiver of an extension shim.</summary>
    private bool IsOwner(ExpressionSyntax qualifier)
    {
        if (target.IsStatic)
        {
            return Is((qualifier as MemberAccessExpressionSyntax)?.Name ?? qualifier, target.ContainingType.Name);
        }

        return shim.IsStatic ? Is(qualifier, shim.Parameters()[0].Name) : qualifier is ThisExpressionSyntax;
    }
}
