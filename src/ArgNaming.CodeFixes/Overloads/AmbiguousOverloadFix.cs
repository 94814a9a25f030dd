using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Overloads.Removal;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG401 by removing defaults that only ambiguous calls would use, from either overload.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AmbiguousOverloadFix)), Shared]
internal class AmbiguousOverloadFix(string? bulkKey, string id) : DefaultRemovalFix(bulkKey, id)
{
    public AmbiguousOverloadFix()
        : this(ActionKeys.Remove, OverloadRules.Ambiguous.Id)
    {
    }

    protected override bool NamesOverload => true;

    protected override IEnumerable<List<IParameterSymbol>> Removable(FixSite site)
    {
        if (site.Diagnostic.AdditionalLocations is not [var earlier])
        {
            return [];
        }

        // Another target may have only one of the two, and need its defaults.
        var targets = site.File.Models.Select(model => Choices(site, model, earlier)).ToList();
        return targets[0].Where(choice => targets.TrueForAll(each => each.Exists(other => EndAlike(choice, other))));
    }

    private static bool EndAlike(List<IParameterSymbol> one, List<IParameterSymbol> other) =>
        SolutionSearch.AreSame(one[^1].Locations[0], other[^1].Locations[0]);

    private static List<List<IParameterSymbol>> Choices(FixSite site, SemanticModel model, Location partner)
    {
        if (site.FindMember(model) is not { ContainingType: { } type } member)
        {
            return [];
        }

        bool IsPartner(Overload overload) => overload.Symbol.Locations.Any(place => SolutionSearch.AreSame(place, partner));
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
