using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// Names take part in overload resolution, so a rename can send a call elsewhere, or make it ambiguous.
/// </summary>
internal static class ReboundCalls
{
    /// <summary>The <see cref="Sight.WordOf"/> each member whose calls no longer bind as they did.</summary>
    /// <param name="documents">The files that may have such calls, before the rename.</param>
    /// <param name="after">The solution after the rename, which adds and removes no named argument.</param>
    /// <param name="names">The old and the new names.</param>
    /// <param name="cancellationToken">Cancels the search.</param>
    public static async Task<HashSet<string>> FindAsync(
        IEnumerable<Document> documents, Solution after, HashSet<string> names, CancellationToken cancellationToken)
    {
        var rebound = new HashSet<string>(StringComparer.Ordinal);
        foreach (var document in documents)
        {
            if (await CalleesAsync(document, names, cancellationToken).ConfigureAwait(false) is not [_, ..] was)
            {
                continue;
            }

            var renamed = after.GetDocument(document.Id)!;
            var now = await CalleesAsync(renamed, names, cancellationToken).ConfigureAwait(false);
            var moved = was.Zip(now, (old, current) => HasMoved(old, current) ? old : null).OfType<ISymbol>();
            rebound.UnionWith(moved.Select(Sight.WordOf));
        }

        return rebound;
    }

    /// <summary>A call that went through a shim is meant to reach the member itself again.</summary>
    private static bool HasMoved(ISymbol? old, ISymbol? current) =>
        old is not null && !Shim.IsShim(old) && old.GetDocumentationCommentId() != current?.GetDocumentationCommentId();

    private static async Task<List<ISymbol?>> CalleesAsync(
        Document document, HashSet<string> names, CancellationToken cancellationToken)
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var calls = root.DescendantNodes()
            .OfType<NameColonSyntax>()
            .Where(name => names.Contains(name.Name.Identifier.ValueText))
            .Select(name => name.Parent?.Parent)
            .Where(list => list is BaseArgumentListSyntax or AttributeArgumentListSyntax)
            .Select(list => list!.Parent!)
            .Distinct()
            .ToList();
        if (calls.Count == 0)
        {
            return [];
        }

        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        return calls.ConvertAll(call => model.GetSymbolInfo(call, cancellationToken).Symbol?.Definition());
    }
}
