using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds code that the compiler hands to the running program, as a string or as an expression tree.</summary>
internal static class CapturedText
{
    private const string Capturing = "System.Runtime.CompilerServices.CallerArgumentExpressionAttribute";

    /// <summary>
    /// Whether a change, made at or inside <paramref name="node"/>, alters a captured argument's text.
    /// </summary>
    public static bool Includes(
        SemanticModel model, SyntaxNode node, TextChange change, CancellationToken cancellationToken)
    {
        // An argument's own name stands before the value, and is no part of its text.
        var isName = change.Span.IsEmpty && change.NewText!.EndsWith(": ", StringComparison.Ordinal);
        return Around(model, node, cancellationToken)
            .SelectMany(CapturedBy)
            .Any(value => value.IntersectsWith(change.Span.Start) && !(isName && value.Start == change.Span.Start));
    }

    public static bool IsInExpressionTree(SemanticModel model, SyntaxNode node, CancellationToken cancellationToken) =>
        MayBeInExpressionTree(node)
        && CallLimits.IsInExpressionTree(Around(model, node, cancellationToken).FirstOrDefault());

    public static bool MayBeInExpressionTree(SyntaxNode node) =>
        node.Ancestors().Any(outer => outer is LambdaExpressionSyntax or QueryExpressionSyntax);

    private static IEnumerable<IOperation> Around(
        SemanticModel model, SyntaxNode node, CancellationToken cancellationToken)
    {
        var operation = node.AncestorsAndSelf()
            .Select(outer => model.GetOperation(outer, cancellationToken))
            .FirstOrDefault(found => found is not null);
        for (; operation is not null; operation = operation.Parent)
        {
            yield return operation;
        }
    }

    private static IEnumerable<TextSpan> CapturedBy(IOperation call)
    {
        var arguments = call switch
        {
            IInvocationOperation invocation => invocation.Arguments,
            IObjectCreationOperation creation => creation.Arguments,
            IPropertyReferenceOperation indexer => indexer.Arguments,
            _ => ImmutableArray<IArgumentOperation>.Empty,
        };
        foreach (var omitted in arguments.Where(argument => argument.ArgumentKind == ArgumentKind.DefaultValue))
        {
            if (omitted.Parameter?.FindAttribute(Capturing) is not { ConstructorArguments: [{ Value: string name }] })
            {
                continue;
            }

            // The receiver of a C# 14 extension member is not among the arguments.
            var captured = arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value
                ?? (call as IInvocationOperation)?.Instance;
            if (captured is not null)
            {
                yield return captured.Syntax.Span;
            }
        }
    }
}
