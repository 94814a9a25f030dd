using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls.Swaps;

/// <summary>The signs that an author meant an order which looks wrong. Names give further signs: see <see cref="ReversingNames"/>.</summary>
internal static class DeliberateOrder
{
    public const string Marker = "/* deliberate */";

    /// <summary>How many characters before and after a suspect count as nearby.</summary>
    private const int Vicinity = 1500;

    public static bool IsEvident(Suspect suspect, ISymbol? callee, SemanticModel model, CancellationToken cancellationToken) =>
        IsMarked(suspect.List)
        || NameFit.JoinsTwoThings(suspect.Cycle)
        || IsRecursion(suspect, callee, model, cancellationToken)
        || IsSwapIdiom(suspect, model, cancellationToken)
        || ForwardsPlaceholders(suspect)
        || PassesOverCloserName(suspect)
        || ReversingNames.Explain(suspect, callee)
        || Guards(suspect.List).Any(condition => Compares(condition, suspect) || ReversingNames.AreIn(condition))
        || IsMirroredNearby(suspect);

    /// <summary>Any comment inside the brackets that says so will do.</summary>
    public static bool IsMarked(SyntaxNode list) =>
        list.ChildNodesAndTokens().SelectMany(entry => entry.GetLeadingTrivia().Concat(entry.GetTrailingTrivia()))
            .Any(trivia => NameComment.IsComment(trivia) && list.Span.Contains(trivia.Span)
                && Array.Exists(Words.Of(trivia.ToString()), word => word is "deliberate" or "deliberately" or "intentional" or "intentionally"));

    /// <summary>Euclid's algorithm, alpha-beta search and the Towers of Hanoi all pass their parameters on in another order.</summary>
    private static bool IsRecursion(Suspect suspect, ISymbol? callee, SemanticModel model, CancellationToken cancellationToken)
    {
        for (var caller = callee is null ? null : model.GetEnclosingSymbol(suspect.List.SpanStart, cancellationToken); caller is IMethodSymbol method; caller = caller.ContainingSymbol)
        {
            if (SymbolEqualityComparer.Default.Equals(method.AssociatedSymbol ?? method.PartialDefinitionPart ?? method, callee!.OriginalDefinition))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary><c>(low, high) = (high, low)</c>, and <c>size = (size.Height, size.Width)</c>.</summary>
    private static bool IsSwapIdiom(Suspect suspect, SemanticModel model, CancellationToken cancellationToken)
    {
        ISymbol? SymbolOf(SyntaxNode value) => model.GetSymbolInfo(value, cancellationToken).Symbol;

        return suspect.List.Parent is AssignmentExpressionSyntax { Right: TupleExpressionSyntax right } assignment && (right == suspect.List
            ? Array.TrueForAll(suspect.Cycle, slot => slot.Value is MemberAccessExpressionSyntax member && IsSame(member.Expression, assignment.Left))
            : Array.Exists(suspect.Cycle, slot => SymbolOf(slot.Value) is { } target
                && right.Arguments.Any(source => SymbolEqualityComparer.Default.Equals(target, SymbolOf(source.Expression)))));
    }

    /// <summary>In <c>(x, y) => Atan2(x, y)</c> the letters only mean "first" and "second".</summary>
    private static bool ForwardsPlaceholders(Suspect suspect) =>
        suspect.List.FirstAncestorOrSelf<ParenthesizedLambdaExpressionSyntax>() is { ParameterList.Parameters: var parameters }
        && suspect.Cycle.Select((slot, i) => slot.Value is IdentifierNameSyntax { Identifier.ValueText: { Length: 1 } letter }
            && parameters.ElementAtOrDefault(suspect.Indexes[i])?.Identifier.ValueText == letter).All(isForwarded => isForwarded);

    /// <summary>
    /// The caller has a parameter with the very name of a place, and passes it nowhere. So the values are no mix-up of its own parameters:
    /// code that descends a tree passes <c>(child, node)</c> for <c>(node, parentNode)</c>.
    /// </summary>
    private static bool PassesOverCloserName(Suspect suspect) =>
        suspect.List.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is { ParameterList.Parameters: var parameters }
        && Array.Exists(suspect.Cycle, slot => parameters.Any(parameter => parameter.Identifier.ValueText == slot.ValueName!.Value.Name))
        && Array.Exists(suspect.Cycle, slot => parameters.Any(parameter => parameter.Identifier.ValueText == slot.Name)
            && !suspect.List.DescendantTokens().Any(token => token.ValueText == slot.Name && token.Parent?.Parent is not NameColonSyntax)
            && !Array.Exists(suspect.Cycle, other => Words.AreSameName(other.ValueName!.Value.Name, slot.Name)));

    /// <summary>The conditions under which the code is reached. A check that throws is no such choice: it says which order is the right one.</summary>
    private static IEnumerable<SyntaxNode> Guards(SyntaxNode list)
    {
        for (var node = list; node.Parent is { } parent and not MemberDeclarationSyntax; node = parent)
        {
            SyntaxNode?[] conditions = parent switch
            {
                IfStatementSyntax choice => [choice.Condition],
                ConditionalExpressionSyntax choice => [choice.Condition],
                WhileStatementSyntax loop => [loop.Condition],
                BinaryExpressionSyntax { RawKind: (int)SyntaxKind.LogicalAndExpression or (int)SyntaxKind.LogicalOrExpression } logic => [logic.Left],
                SwitchExpressionArmSyntax { Parent: SwitchExpressionSyntax choice } arm => [choice.GoverningExpression, arm.Pattern, arm.WhenClause],
                SwitchSectionSyntax { Parent: SwitchStatementSyntax choice } section => [choice.Expression, .. section.Labels],
                BlockSyntax block => [.. StatementsBefore(block, node.SpanStart).OfType<IfStatementSyntax>().Where(LeavesQuietly).Select(exit => exit.Condition)],
                _ => [],
            };
            foreach (var condition in conditions.Where(condition => condition is not null && condition != node))
            {
                yield return condition!;
            }
        }
    }

    private static IEnumerable<SyntaxNode> StatementsBefore(BlockSyntax block, int position) =>
        block.DescendantNodes(Around(block, position, after: 0), node => node == block).Where(statement => statement.Span.End <= position);

    private static bool LeavesQuietly(IfStatementSyntax exit) =>
        (exit.Statement is BlockSyntax block ? block.Statements.LastOrDefault() : exit.Statement) is ReturnStatementSyntax or ContinueStatementSyntax or BreakStatementSyntax;

    /// <summary><c>low &gt; high</c>, <c>a.Length &lt; b.Length</c>, <c>first.CompareTo(second) &gt; 0</c>. Equality says nothing about order.</summary>
    private static bool Compares(SyntaxNode condition, Suspect suspect)
    {
        int Mentions(SyntaxNode node) => suspect.Cycle.Count(slot => node.DescendantNodesAndSelf().Any(part => IsSame(part, slot.Value)));

        return condition.DescendantNodesAndSelf().Any(node => node switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } comparison =>
                Mentions(comparison) > 1 && (comparison.Right is LiteralExpressionSyntax || (Mentions(comparison.Left) > 0 && Mentions(comparison.Right) > 0)),
            IsPatternExpressionSyntax { Pattern: RelationalPatternSyntax } => Mentions(node) > 1,
            InvocationExpressionSyntax call => ValueName.Of(call.Expression) is { } method && ReversingNames.Orders(method.Name) && Mentions(call) > 1,
            _ => false,
        });
    }

    /// <summary>The same values also stand in the expected order, so the author has both orders in mind.</summary>
    private static bool IsMirroredNearby(Suspect suspect)
    {
        var list = suspect.List;
        var scope = list.Ancestors().FirstOrDefault(node => node is MemberDeclarationSyntax and not GlobalStatementSyntax) ?? list.SyntaxTree.GetRoot();
        return scope.DescendantNodes(Around(scope, list.SpanStart, Vicinity)).Any(other =>
            other.RawKind == list.RawKind && other != list && CalleeName(other) == CalleeName(list) && Mirrors(other, suspect));
    }

    private static bool Mirrors(SyntaxNode other, Suspect suspect)
    {
        var entries = other.ChildNodes().Select(entry => entry is ArgumentSyntax argument ? argument.Expression : entry).ToList();
        return suspect.Indexes.Max() < entries.Count
            && Enumerable.Range(0, suspect.Cycle.Length).All(i => IsSame(entries[suspect.Indexes[(i + 1) % suspect.Cycle.Length]], suspect.Cycle[i].Value));
    }

    private static string? CalleeName(SyntaxNode list) => list.Parent switch
    {
        InvocationExpressionSyntax invocation => ValueName.Of(invocation.Expression)?.Name,
        ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
        _ => null,
    };

    private static TextSpan Around(SyntaxNode scope, int position, int after) =>
        TextSpan.FromBounds(Math.Max(scope.SpanStart, position - Vicinity), Math.Min(scope.Span.End, position + after));

    private static bool IsSame(SyntaxNode left, SyntaxNode right) => left.RawKind == right.RawKind && SyntaxFactory.AreEquivalent(left, right);
}
