using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Asks the compiler what a call would bind to after an edit, without building a new compilation.</summary>
internal static class Speculation
{
    /// <summary>Whether the call binds to the same member after <paramref name="changes"/> inside it.</summary>
    public static bool KeepsMember(Call call, IEnumerable<TextChange> changes, CancellationToken cancellationToken) =>
        IsSame(
            call.Model.GetSymbolInfo(call.Syntax.Node, cancellationToken).Symbol,
            Resolve(call.Model, call.Syntax, changes, cancellationToken));

    /// <summary>
    /// The member that the call binds to after <paramref name="changes"/> inside it.
    /// Null if it does not bind, or if the language forbids writing it so.
    /// </summary>
    public static ISymbol? Resolve(
        SemanticModel model, CallSyntax call, IEnumerable<TextChange> changes, CancellationToken cancellationToken)
    {
        // The enclosing unit is rebound, since `new(…)` and `?.` have no meaning outside it.
        if (call.Node.AncestorsAndSelf().FirstOrDefault(IsUnit) is not { } unit)
        {
            return null;
        }

        var edits = changes.ToList();
        var isInList = edits.TrueForAll(change => change.Span.Start > call.List.SpanStart);
        var part = isInList ? call.List : call.Node;
        var mark = new SyntaxAnnotation();
        var changed = unit.ReplaceNode(part, Reparse(part, edits).WithAdditionalAnnotations(mark));
        var position = unit is PrimaryConstructorBaseTypeSyntax ? call.List.SpanStart : unit.SpanStart;
        var marked = changed.GetAnnotatedNodes(mark).First();
        var node = isInList ? marked.Parent! : marked;
        var speculative = Speculate(model, position, changed);
        return speculative is not null && IsAllowed(model, speculative, node, cancellationToken)
            ? speculative.GetSymbolInfo(node, cancellationToken).Symbol
            : null;
    }

    /// <summary>
    /// Local functions are declared anew when their statement is rebound, so they compare by spelling.
    /// </summary>
    public static bool IsSame(ISymbol? before, ISymbol? after) =>
        before is IMethodSymbol { MethodKind: MethodKind.LocalFunction }
            ? before.ToDisplayString() == after?.ToDisplayString()
            : before is not null && SymbolEqualityComparer.Default.Equals(before, after);

    private static bool IsAllowed(
        SemanticModel original, SemanticModel speculative, SyntaxNode node, CancellationToken cancellationToken)
    {
        if (!CallSyntax.TryCreate(node, out var edited))
        {
            return false;
        }

        IOperation? Operation() => speculative.GetOperation(node, cancellationToken);
        if (!Language.Allows(Language.VersionOf(original.SyntaxTree), edited, Operation))
        {
            return false;
        }

        // Only an attribute's operation is no call, and no limit applies in an attribute.
        return node is AttributeSyntax || Call.Bind(Operation(), edited) is not { } call || CallLimits.AreKept(call);
    }

    private static SemanticModel? Speculate(SemanticModel model, int position, SyntaxNode unit)
    {
        SemanticModel? result = null;
        _ = unit switch
        {
            StatementSyntax statement => model.TryGetSpeculativeSemanticModel(position, statement, out result),
            ArrowExpressionClauseSyntax body => model.TryGetSpeculativeSemanticModel(position, body, out result),
            EqualsValueClauseSyntax value => model.TryGetSpeculativeSemanticModel(position, value, out result),
            ConstructorInitializerSyntax call => model.TryGetSpeculativeSemanticModel(position, call, out result),
            PrimaryConstructorBaseTypeSyntax type => model.TryGetSpeculativeSemanticModel(position, type, out result),
            AttributeSyntax attribute => model.TryGetSpeculativeSemanticModel(position, attribute, out result),
            _ => false,
        };
        return result;
    }

    private static bool IsUnit(SyntaxNode node) => node switch
    {
        StatementSyntax or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax or AttributeSyntax => true,
        ArrowExpressionClauseSyntax => node.Parent is not LocalFunctionStatementSyntax,
        EqualsValueClauseSyntax => node.Parent is not VariableDeclaratorSyntax { Parent.Parent: StatementSyntax },
        _ => false,
    };

    private static SyntaxNode Reparse(SyntaxNode part, List<TextChange> changes)
    {
        TextChange Relative(TextChange change) =>
            new(new TextSpan(change.Span.Start - part.SpanStart, change.Span.Length), change.NewText!);

        var text = SourceText.From(part.ToString()).WithChanges(changes.Select(Relative)).ToString();
        var options = part.SyntaxTree.Options;
        SyntaxNode? parsed = part switch
        {
            ArgumentListSyntax => SyntaxFactory.ParseArgumentList(text, options: options),
            BracketedArgumentListSyntax => SyntaxFactory.ParseBracketedArgumentList(text, options: options),
            AttributeArgumentListSyntax => SyntaxFactory.ParseAttributeArgumentList(text, options: options),
            ExpressionSyntax => SyntaxFactory.ParseExpression(text, options: options),
            _ => null,
        };

        // What follows `?.` is no expression by itself.
        return parsed is null or ExpressionSyntax { ContainsDiagnostics: true } ? part : parsed;
    }
}
