using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Overloads.Rivals;
using ArgNaming.Analyzers.Resolution;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>Names take part in overload resolution, so a rename can raise ARG401 or ARG402. This compares before and after.</summary>
internal static class RenameCheck
{
    /// <summary>The <see cref="Renaming.GroupName"/> of each member whose rename raises a rule.</summary>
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
}
