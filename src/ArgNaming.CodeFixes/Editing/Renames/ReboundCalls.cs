using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>Names take part in overload resolution, so renaming a parameter can send a call to another overload, or make it ambiguous.</summary>
internal static class ReboundCalls
{
    /// <summary>What a member has in common with its overloads, its overrides and whatever else a call to it could reach.</summary>
    public static string GroupOf(ISymbol member) =>
        member is IPropertySymbol ? WellKnownMemberNames.Indexer : Display.Member(Ancestry.Named(member).FirstOrDefault() ?? member);

    /// <summary>The <see cref="GroupOf"/> each member whose calls no longer bind as they did.</summary>
    /// <param name="documents">The files that may have such calls, before the rename.</param>
    /// <param name="after">The solution after the rename, which adds and removes no named argument.</param>
    /// <param name="names">The old and the new names.</param>
    /// <param name="cancellationToken">Cancels the search.</param>
    public static async Task<HashSet<string>> FindAsync(IEnumerable<Document> documents, Solution after, HashSet<string> names, CancellationToken cancellationToken)
    {
        var rebound = new HashSet<string>(StringComparer.Ordinal);
        foreach (var document in documents)
        {
            var was = await TargetsAsync(document, names, cancellationToken).ConfigureAwait(false);
            var now = await TargetsAsync(after.GetDocument(document.Id)!, names, cancellationToken).ConfigureAwait(false);
            foreach (var (old, current) in was.Zip(now, (old, current) => (old, current)))
            {
                // A call that went through a shim is meant to reach the member itself again.
                if (old is not null && !Shim.IsShim(old) && old.GetDocumentationCommentId() != current?.GetDocumentationCommentId())
                {
                    rebound.Add(GroupOf(old));
                }
            }
        }

        return rebound;
    }

    private static async Task<List<ISymbol?>> TargetsAsync(Document document, HashSet<string> names, CancellationToken cancellationToken)
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var calls = root.DescendantNodes().OfType<NameColonSyntax>()
            .Where(name => names.Contains(name.Name.Identifier.ValueText) && name.Parent?.Parent is BaseArgumentListSyntax or AttributeArgumentListSyntax)
            .Select(name => name.Parent!.Parent!.Parent!).Distinct().ToList();
        var model = calls.Count == 0 ? null : await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        return calls.ConvertAll(call => model!.GetSymbolInfo(call, cancellationToken).Symbol?.Definition());
    }
}
