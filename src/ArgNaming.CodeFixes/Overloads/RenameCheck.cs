using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Names take part in overload resolution, so a rename can send a call elsewhere, or raise ARG401 or ARG402. This compares before and after.</summary>
internal static class RenameCheck
{
    /// <summary>The <see cref="Renaming.GroupName"/> of each member whose rename does harm.</summary>
    public static async Task<HashSet<string>> FaultyGroupsAsync(Solution before, Solution after, List<Renaming> renamings, CancellationToken cancellationToken)
    {
        var faulty = new HashSet<string>(StringComparer.Ordinal);
        foreach (var renaming in renamings.GroupBy(renaming => (renaming.Member.ContainingType, renaming.Member.Name)).Select(same => same.First()))
        {
            if (before.GetDocument(renaming.Member.Locations[0].SourceTree) is { } document
                && await CountFindingsAsync(after.GetDocument(document.Id)!, renaming.Member, cancellationToken).ConfigureAwait(false)
                    > await CountFindingsAsync(document, renaming.Member, cancellationToken).ConfigureAwait(false))
            {
                faulty.Add(renaming.GroupName);
            }
        }

        var names = new HashSet<string>(renamings.SelectMany(renaming => renaming.Names), StringComparer.Ordinal);
        var groups = new HashSet<string>(renamings.Select(renaming => renaming.GroupName), StringComparer.Ordinal);
        var graph = before.GetProjectDependencyGraph();
        var projects = after.GetChanges(before).GetProjectChanges().SelectMany(change => graph.GetProjectsThatTransitivelyDependOnThisProject(change.ProjectId).Append(change.ProjectId));
        foreach (var document in projects.Distinct().SelectMany(id => before.GetProject(id)!.Documents))
        {
            var rebound = await ReboundAsync(document, after.GetDocument(document.Id)!, names, cancellationToken).ConfigureAwait(false);
            faulty.UnionWith(rebound.Select(Renaming.GroupNameOf).Where(groups.Contains));
        }

        return faulty;
    }

    private static async Task<int> CountFindingsAsync(Document document, ISymbol member, CancellationToken cancellationToken)
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var owner = OverloadSets.Owner(member.ContainingType);
        if (!OverloadSets.Competes(member) || SymbolFinder.FindSimilarSymbols(owner, model.Compilation, cancellationToken).FirstOrDefault() is not { } type
            || new OverloadSets(model.Compilation).Named(type, member.Name) is not [_, _, ..] set)
        {
            return 0;
        }

        var settings = Settings.For(document.Project.AnalyzerOptions, model.SyntaxTree);
        var search = new CollisionSearch(set, model.Compilation, settings, cancellationToken);
        return set.Sum(overload => search.Of(overload).Take(AmbiguousOverloadAnalyzer.MostPerDeclaration).Count()
            + HiddenDefaults.Of(overload, set.FindAll(overload.SharesOwnerWith), model.Compilation, settings).Count);
    }

    /// <summary>What was called by the calls that now use one of the names and bind to something else. A rename adds and removes no call.</summary>
    private static async Task<List<ISymbol>> ReboundAsync(Document before, Document after, HashSet<string> names, CancellationToken cancellationToken)
    {
        var now = await NamedCallsAsync(after, cancellationToken).ConfigureAwait(false);
        bool UsesName(CallSyntax call) => Enumerable.Range(start: 0, call.Count).Any(i => call[i].Name is { } name && names.Contains(name));
        if (!now.Exists(UsesName))
        {
            return [];
        }

        var earlier = await NamedCallsAsync(before, cancellationToken).ConfigureAwait(false);
        var oldModel = (await before.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var newModel = (await after.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        return [.. from pair in earlier.Zip(now, (was, @is) => (Before: was, After: @is))
                   where UsesName(pair.After)
                   let called = oldModel.GetSymbolInfo(pair.Before.Node, cancellationToken).Symbol?.Definition()
                   where called is not null && called.GetDocumentationCommentId() != newModel.GetSymbolInfo(pair.After.Node, cancellationToken).Symbol?.Definition().GetDocumentationCommentId()
                   select called];
    }

    private static async Task<List<CallSyntax>> NamedCallsAsync(Document document, CancellationToken cancellationToken)
    {
        var calls = new List<CallSyntax>();
        foreach (var node in (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))?.DescendantNodes() ?? [])
        {
            if (CallSyntax.TryCreate(node, out var call) && call.HasNamedArgument())
            {
                calls.Add(call);
            }
        }

        return calls;
    }
}
