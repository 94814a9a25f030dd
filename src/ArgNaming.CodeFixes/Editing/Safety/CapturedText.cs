using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds code that the compiler hands to the running program, as text, a line or a tree.</summary>
internal static class CapturedText
{
    private const string Capturing = "System.Runtime.CompilerServices.CallerArgumentExpressionAttribute";
    private const string Numbering = "System.Runtime.CompilerServices.CallerLineNumberAttribute";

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

    /// <summary>Whether a change takes out a line above a call that is told its own line.</summary>
    public static bool MovesLineNumber(SemanticModel model, TextChange change, CancellationToken cancellationToken)
    {
        static int Breaks(string? text) => text?.Count(letter => letter == '\n') ?? 0;
        var tree = model.SyntaxTree;
        if (Breaks(tree.GetText(cancellationToken).ToString(change.Span)) == Breaks(change.NewText))
        {
            return false;
        }

        return tree.GetRoot(cancellationToken).DescendantNodes()
            .Where(node => node.Span.End > change.Span.End && CallSyntax.TryCreate(node, out _))
            .SelectMany(call => Arguments(model.GetOperation(call, cancellationToken)))
            .Any(each => each.ArgumentKind == ArgumentKind.DefaultValue && each.Parameter!.HasAttribute(Numbering));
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

    private static IEnumerable<IArgumentOperation> Arguments(IOperation? call) => call switch
    {
        IInvocationOperation invocation => invocation.Arguments,
        IObjectCreationOperation creation => creation.Arguments,
        IPropertyReferenceOperation indexer => indexer.Arguments,
        _ => Enumerable.Empty<IArgumentOperation>(),
    };

    private static IEnumerable<TextSpan> CapturedBy(IOperation call)
    {
        var arguments = Arguments(call);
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
