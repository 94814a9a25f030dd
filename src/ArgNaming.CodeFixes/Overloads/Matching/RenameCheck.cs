using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>Names take part in overload resolution, so a rename can raise ARG401 or ARG402.</summary>
internal sealed class RenameCheck(Solution before, Solution after, CancellationToken cancellationToken)
{
    public async Task<bool> RaisesRuleAsync(ISymbol member)
    {
        if (!OverloadSets.Competes(member) || before.GetDocument(member.Locations[0].SourceTree) is not { } document)
        {
            return false;
        }

        var now = await CountFindingsAsync(after.GetDocument(document.Id)!, member).ConfigureAwait(false);
        return now > 0 && now > await CountFindingsAsync(document, member).ConfigureAwait(false);
    }

    private async Task<int> CountFindingsAsync(Document document, ISymbol member)
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var compilation = model.Compilation;
        var owner = OverloadSets.Owner(member.ContainingType);
        if (SymbolFinder.FindSimilarSymbols(owner, compilation, cancellationToken).FirstOrDefault() is not { } type
            || new OverloadSets(compilation).Named(type, member.Name) is not [_, _, ..] set)
        {
            return 0;
        }

        var settings = Settings.For(document.Project.AnalyzerOptions, model.SyntaxTree);
        var search = new CollisionSearch(set, compilation, settings, cancellationToken);
        int Collisions(Overload overload) =>
            search.Of(overload).Take(AmbiguousOverloadAnalyzer.MostPerDeclaration).Count();
        int Hidden(Overload overload) =>
            HiddenDefaults.Of(overload, set.FindAll(overload.SharesOwnerWith), compilation, settings).Count;
        return set.Sum(Collisions) + set.Sum(Hidden);
    }
}
