using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>The code around a list in which its author's intent may show.</summary>
internal static class Surroundings
{
    /// <summary>How many characters before and after a list count as nearby.</summary>
    private const int Vicinity = 1500;

    /// <summary>The nearby nodes of the same member.</summary>
    public static IEnumerable<SyntaxNode> Nearby(SyntaxNode list)
    {
        var member = list.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var scope = member is not (null or GlobalStatementSyntax) ? member : list.SyntaxTree.GetRoot();
        return scope.DescendantNodes(Around(scope, list.SpanStart, Vicinity));
    }

    /// <summary>
    /// The conditions under which the code is reached. A check that throws is no such choice: it says which order is
    /// the right one.
    /// </summary>
    public static IEnumerable<SyntaxNode> Guards(SyntaxNode list) =>
        from node in list.AncestorsAndSelf().TakeWhile(each => each.Parent is not (null or MemberDeclarationSyntax))
        from condition in Conditions(node.Parent!, node)
        where condition is not null && condition != node
        select condition;

    private static SyntaxNode?[] Conditions(SyntaxNode parent, SyntaxNode child) => parent switch
    {
        IfStatementSyntax choice => [choice.Condition],
        ConditionalExpressionSyntax choice => [choice.Condition],
        WhileStatementSyntax loop => [loop.Condition],
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } logic => [logic.Left],
        SwitchExpressionArmSyntax { Parent: SwitchExpressionSyntax choice } arm =>
            [choice.GoverningExpression, arm.Pattern, arm.WhenClause],
        SwitchSectionSyntax { Parent: SwitchStatementSyntax choice } section => [choice.Expression, .. section.Labels],
        BlockSyntax block => [.. ExitsBefore(block, child.SpanStart).Select(exit => exit.Condition)],
        _ => [],
    };

    private static IEnumerable<IfStatementSyntax> ExitsBefore(BlockSyntax block, int position) => block
        .DescendantNodes(Around(block, position, after: 0), node => node == block)
        .OfType<IfStatementSyntax>()
        .Where(exit => exit.Span.End <= position && LeavesQuietly(exit));

    private static bool LeavesQuietly(IfStatementSyntax exit)
    {
        var last = exit.Statement is BlockSyntax block ? block.Statements.LastOrDefault() : exit.Statement;
        return last is ReturnStatementSyntax or ContinueStatementSyntax or BreakStatementSyntax;
    }

    private static TextSpan Around(SyntaxNode scope, int position, int after) =>
        TextSpan.FromBounds(Math.Max(scope.SpanStart, position - Vicinity), Math.Min(scope.Span.End, position + after));
}
