using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A diagnostic and the code around it.</summary>
internal sealed record FixSite(SourceFile File, Diagnostic Diagnostic, CancellationToken CancellationToken)
{
    /// <summary>The outermost node with the diagnostic's span, or null where that code is switched off in <paramref name="model"/>.</summary>
    public SyntaxNode? FindNode(SemanticModel model)
    {
        var root = model.SyntaxTree.GetRoot(CancellationToken);
        var span = Diagnostic.Location.SourceSpan;
        return root.FullSpan.Contains(span) && root.FindToken(span.Start).SpanStart == span.Start ? root.FindNode(span) : null;
    }

    /// <summary>
    /// The call that has the reported argument, as each compilation of the file binds it, the diagnostic's own first.
    /// Empty if any of them cannot bind it.
    /// </summary>
    public ImmutableArray<Call> FindCalls()
    {
        var calls = ImmutableArray.CreateBuilder<Call>();
        foreach (var model in File.Models)
        {
            var argument = FindNode(model)?.AncestorsAndSelf().FirstOrDefault(node => node is ArgumentSyntax or AttributeArgumentSyntax);
            if (Call.Bind(model, argument?.Parent?.Parent, CancellationToken) is { } call)
            {
                calls.Add(call);
            }
            else if (argument is not null || calls.Count == 0)
            {
                return ImmutableArray<Call>.Empty;
            }
        }

        return calls.ToImmutable();
    }
}
