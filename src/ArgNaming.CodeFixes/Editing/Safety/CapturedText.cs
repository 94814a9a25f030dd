using System.Runtime.CompilerServices;
using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds code that the compiler hands to the running program, as text, a line or a tree.</summary>
internal static class CapturedText
{
    private const string Capturing = "System.Runtime.CompilerServices.CallerArgumentExpressionAttribute";
    private const string Numbering = "System.Runtime.CompilerServices.CallerLineNumberAttribute";

    private static readonly ConditionalWeakTable<IOperation, List<TextSpan>> Known = new();

    /// <summary>
    /// Whether a change, made at or inside <paramref name="node"/>, alters a captured argument's text.
    /// </summary>
    public static bool Includes(
        SemanticModel model, SyntaxNode node, TextChange change, CancellationToken cancellationToken)
    {
        // An argument's own name stands before the value, and is no part of its text.
        var isName = change.Span.IsEmpty && OnlyNames(change);
        var body = OperationAt(model, node, cancellationToken);
        while (body?.Parent is { } parent)
        {
            body = parent;
        }

        var captured = body is null ? [] : Known.GetValue(body, CapturedIn);
        var start = change.Span.Start;
        return captured.Exists(value => value.IntersectsWith(start) && !(isName && value.Start == start));
    }

    /// <summary>Whether it is in <c>nameof</c>, an expression tree, or an argument whose text is passed on.</summary>
    public static bool IsQuoted(SemanticModel model, SyntaxNode code, CancellationToken cancellationToken) =>
        code.Ancestors().Any(NameOf.Is)
        || IsInExpressionTree(model, code, cancellationToken)
        || Includes(model, code, new TextChange(code.Span, ""), cancellationToken);

    /// <summary>Whether the change adds or removes an argument's name, or removes a comment.</summary>
    public static bool OnlyNames(TextChange change) =>
        change.NewText is "" || (change.Span.IsEmpty && change.NewText!.EndsWith(": ", StringComparison.Ordinal));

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
        node.Ancestors().Any(outer => outer is LambdaExpressionSyntax or QueryExpressionSyntax)
        && CallLimits.IsInExpressionTree(OperationAt(model, node, cancellationToken));

    private static IOperation? OperationAt(SemanticModel model, SyntaxNode node, CancellationToken cancellationToken) =>
        node.AncestorsAndSelf()
            .Select(outer => model.GetOperation(outer, cancellationToken))
            .FirstOrDefault(found => found is not null);

    /// <summary>All of a body is read: in <c>a?.M()</c> the call takes <c>a</c> and is no parent of it.</summary>
    private static List<TextSpan> CapturedIn(IOperation body) => [.. body.DescendantsAndSelf().SelectMany(CapturedBy)];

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
