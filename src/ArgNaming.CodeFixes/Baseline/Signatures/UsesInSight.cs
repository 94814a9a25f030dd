using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>The solution's own code may have followed a change, and then going back would break it.</summary>
internal static class UsesInSight
{
    /// <summary>Whether no member that uses the edited one has gained an error.</summary>
    public static async Task<bool> StillCompileAsync(
        Solution solution,
        DeclaredMember member,
        SolutionEdit edit,
        Solution changed,
        CancellationToken cancellationToken)
    {
        // A call to a constructor or an indexer may have no word of its own, but its file nearly always names the type.
        var word = IsCalledByName(member.Symbol) ? member.Symbol.Name : member.Type.Name;
        var sight = await Sight.OfAsync(solution, member.Symbol, cancellationToken).ConfigureAwait(false);
        var documents = sight.Files
            .Where(file => file is { IsCSharp: true, Document: not SourceGeneratedDocument } && file.MayHave(word))
            .Select(file => (Document)file.Document);
        foreach (var document in documents)
        {
            var before = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
            foreach (var span in Users(before, member.Symbol, cancellationToken))
            {
                var after = await changed.GetDocument(document.Id)!.GetSemanticModelAsync(cancellationToken)
                    .ConfigureAwait(false);
                var moved = TextSpan.FromBounds(edit.Track(document.Id, span.Start), edit.Track(document.Id, span.End));
                if (Errors(after!, moved, cancellationToken) > Errors(before, span, cancellationToken))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static IEnumerable<TextSpan> Users(
        SemanticModel model,
        ISymbol member,
        CancellationToken cancellationToken) =>
        model.SyntaxTree.GetRoot(cancellationToken).DescendantNodes()
            .Where(node => MayUse(node, member))
            .Where(node => Sight.AreSame(model.GetSymbolInfo(node, cancellationToken).Symbol, member))
            .Select(node => (node.FirstAncestorOrSelf<MemberDeclarationSyntax>() ?? node).Span)
            .Distinct();

    private static bool IsCalledByName(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Ordinary };

    private static bool MayUse(SyntaxNode node, ISymbol member) => IsCalledByName(member)
        ? node is SimpleNameSyntax name && name.Identifier.ValueText == member.Name
        : node is not InvocationExpressionSyntax && CallSyntax.TryCreate(node, out _);

    private static int Errors(SemanticModel model, TextSpan span, CancellationToken cancellationToken) =>
        model.GetDiagnostics(span, cancellationToken).Count(found => found.Severity == DiagnosticSeverity.Error);
}
