using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Overloads.Removal;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG401 by removing defaults that only ambiguous calls would use, from either overload.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AmbiguousOverloadFix)), Shared]
internal sealed class AmbiguousOverloadFix()
    : SolutionFix<DefaultRemoval>("ArgNaming.RemoveCollidingDefault", OverloadRules.Ambiguous.Id)
{
    protected override async Task<(string Title, DefaultRemoval Plan, Risk? Risk)?> ProposeAsync(FixSite site)
    {
        if (site.Diagnostic.AdditionalLocations is not [var earlier])
        {
            return null;
        }

        // Another target may have only one of the two, and need its defaults.
        var targets = site.File.Models.Select(model => Choices(site, model, earlier)).ToList();
        var removal = targets[0]
            .Where(choice => targets.TrueForAll(target => target.Exists(other => EndAlike(choice, other))))
            .Select(choice => DefaultRemoval.Plan(site, choice))
            .FirstOrDefault(planned => planned is not null);
        if (removal is null)
        {
            return null;
        }

        var title = $"{removal.Title} from '{Signature.Of(removal.Member)}'";
        return (title, removal, await removal.RiskAsync(site).ConfigureAwait(false));
    }

    protected override Task<Solution> ApplyAsync(
        Solution solution, List<DefaultRemoval> plans, CancellationToken cancellationToken) =>
        DefaultRemoval.ApplyAsync(solution, plans, cancellationToken);

    private static bool EndAlike(List<IParameterSymbol> one, List<IParameterSymbol> other) =>
        Sight.AreSame(one[^1].Locations[0], other[^1].Locations[0]);

    private static List<List<IParameterSymbol>> Choices(FixSite site, SemanticModel model, Location partner)
    {
        if (site.FindMember(model) is not { ContainingType: { } type } member)
        {
            return [];
        }

        bool IsPartner(Overload overload) => overload.Symbol.Locations.Any(place => Sight.AreSame(place, partner));
        var set = new OverloadSets(model.Compilation).Named(OverloadSets.Owner(type), member.Name);
        if (set.Find(overload => overload.IsDeclaredAs(member)) is not { } later
            || set.Find(overload => overload != later && IsPartner(overload)) is not { } earlier)
        {
            return [];
        }

        var defaults = new CollidingDefaults(set, model.Compilation, site.File.Settings, site.CancellationToken);
        return [.. defaults.Choices(new OverloadPair(later, earlier))];
    }
}
