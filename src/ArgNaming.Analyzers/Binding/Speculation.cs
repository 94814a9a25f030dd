using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Asks the compiler what a call would bind to after an edit, without building a new compilation.</summary>
internal static class Speculation
{
    /// <summary>Whether the call binds to the same member after <paramref name="changes"/> inside its argument list.</summary>
    public static bool KeepsMember(Call call, IEnumerable<TextChange> changes, CancellationToken cancellationToken) =>
        IsSame(call.Model.GetSymbolInfo(call.Syntax.Node, cancellationToken).Symbol, Resolve(call.Model, call.Syntax, changes, cancellationToken));

    /// <summary>The member that the call binds to after <paramref name="changes"/> inside its argument list, or null if it does not bind or the language version forbids it.</summary>
    public static ISymbol? Resolve(SemanticModel model, CallSyntax call, IEnumerable<TextChange> changes, CancellationToken cancellationToken)
    {
        // The enclosing unit is rebound, since `new(…)` and `?.` have no meaning outside it.
        var unit = call.Node.AncestorsAndSelf().FirstOrDefault(IsUnit);
        if (unit is null)
        {
            return null;
        }

        var mark = new SyntaxAnnotation();
        var changed = unit.ReplaceNode(call.List, Reparse(call.List, changes).WithAdditionalAnnotations(mark));
        var position = unit.SpanStart;
        SemanticModel? speculative = null;
        _ = changed switch
        {
            StatementSyntax statement => model.TryGetSpeculativeSemanticModel(position, statement, out speculative),
            ArrowExpressionClauseSyntax body => model.TryGetSpeculativeSemanticModel(position, body, out speculative),
            EqualsValueClauseSyntax initializer => model.TryGetSpeculativeSemanticModel(position, initializer, out speculative),
            ConstructorInitializerSyntax initializer => model.TryGetSpeculativeSemanticModel(position, initializer, out speculative),
            PrimaryConstructorBaseTypeSyntax baseType => model.TryGetSpeculativeSemanticModel(call.List.SpanStart, baseType, out speculative),
            AttributeSyntax attribute => model.TryGetSpeculativeSemanticModel(position, attribute, out speculative),
            _ => false,
        };
        var node = changed.GetAnnotatedNodes(mark).First().Parent!;
        return speculative is not null && CallSyntax.TryCreate(node, out var edited)
            && Language.Allows(Language.VersionOf(model.SyntaxTree), edited, () => speculative.GetOperation(node, cancellationToken))
                ? speculative.GetSymbolInfo(node, cancellationToken).Symbol
                : null;
    }

    /// <summary>Local functions are declared anew when their statement is rebound, so they compare by spelling.</summary>
    public static bool IsSame(ISymbol? before, ISymbol? after) =>
        before is not null && after is not null
        && (SymbolEqualityComparer.Default.Equals(before, after)
            || (before is IMethodSymbol { MethodKind: MethodKind.LocalFunction } && before.ToDisplayString() == after.ToDisplayString()));

    private static bool IsUnit(SyntaxNode node) => node switch
    {
        StatementSyntax or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax or AttributeSyntax => true,
        ArrowExpressionClauseSyntax => node.Parent is not LocalFunctionStatementSyntax,
        EqualsValueClauseSyntax => node.Parent is not VariableDeclaratorSyntax { Parent.Parent: StatementSyntax },
        _ => false,
    };

    private static SyntaxNode Reparse(SyntaxNode list, IEnumerable<TextChange> changes)
    {
        var start = list.SpanStart;
        var relative = changes.Select(change => new TextChange(new TextSpan(change.Span.Start - start, change.Span.Length), change.NewText!));
        var text = SourceText.From(list.ToString()).WithChanges(relative).ToString();
        var options = list.SyntaxTree.Options;
        return list switch
        {
            ArgumentListSyntax => SyntaxFactory.ParseArgumentList(text, options: options),
            BracketedArgumentListSyntax => SyntaxFactory.ParseBracketedArgumentList(text, options: options),
            _ => (SyntaxNode?)SyntaxFactory.ParseAttributeArgumentList(text, options: options) ?? list,
        };
    }
}
