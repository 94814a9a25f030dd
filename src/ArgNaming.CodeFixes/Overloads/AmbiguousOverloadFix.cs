using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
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
        // Another target may have only one of the two, and need its defaults.
        var targets = site.FindMembers().ConvertAll(member => Choices(site, member));
        return targets.Count < site.File.Models.Length
            ? []
            : targets[0].Where(choice => targets.TrueForAll(each => each.Exists(other => EndAlike(choice, other))));
    }

    private static bool EndAlike(List<IParameterSymbol> one, List<IParameterSymbol> other) =>
        SolutionSearch.AreSame(one[^1].Locations[0], other[^1].Locations[0]);

    private static List<List<IParameterSymbol>> Choices(FixSite site, DeclaredMember member)
    {
        var (compilation, partner) = (member.Model.Compilation, site.Diagnostic.AdditionalLocations);
        bool IsPartner(Overload overload) =>
            partner is [var only] && overload.Symbol.Locations.Any(place => SolutionSearch.AreSame(place, only));
        var set = new OverloadSets(compilation).Named(OverloadSets.Owner(member.Type), member.Symbol.Name);
        if (set.Find(overload => overload.IsDeclaredAs(member.Symbol)) is not { } later
            || set.Find(overload => overload != later && IsPartner(overload)) is not { } earlier)
        {
            return [];
        }

        var defaults = new CollidingDefaults(set, compilation, site.File.Settings, site.CancellationToken);
        return [.. defaults.Choices(new OverloadPair(later, earlier))];
    }
}
