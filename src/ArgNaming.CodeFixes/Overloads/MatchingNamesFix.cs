using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Naming;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Overloads.Matching;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG404 and ARG405 by renaming, where that breaks no shipped name and moves no call.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MatchingNamesFix)), Shared]
internal sealed class MatchingNamesFix() : SolutionFix<RenameRequest>(
    "ArgNaming.UseMatchingNames", OverloadRules.CrossedNames.Id, OverloadRules.DifferentName.Id)
{
    protected override async Task<(string Title, RenameRequest Plan, Risk? Risk)?> ProposeAsync(FixSite site)
    {
        if (!site.Diagnostic.Properties.TryGetValue(NameMismatch.NamesKey, out var names)
            || site.FindMember(site.File.Model) is not { } member)
        {
            return null;
        }

        var renaming = new Renaming(member, names!.Split(' '));
        if (await renaming.PlanAsync(site.Solution, site.CancellationToken).ConfigureAwait(false) is not { } plan)
        {
            return null;
        }

        // A body under crossed names may have been written for either order, whoever can see it.
        var risk = site.Diagnostic.Id == OverloadRules.CrossedNames.Id
            ? Risk.CrossedNames
            : await RiskWithFollowersAsync(site.Solution, renaming, site.CancellationToken).ConfigureAwait(false);
        var title = $"Rename to {Display.Names(renaming.NewNames)}";
        return (title, new RenameRequest(renaming, plan, IsProven: risk is null), risk);
    }

    protected override Task<bool> CanApplyAsync(FixSite site, RenameRequest plan) =>
        new RenameBatch(site.Solution, [plan], site.CancellationToken).HoldsAloneAsync();

    protected override Task<Solution> ApplyAsync(
        Solution solution, List<RenameRequest> plans, CancellationToken cancellationToken) =>
        new RenameBatch(solution, plans, cancellationToken).ApplyAsync();

    /// <summary>The followers take a search, so they are looked for only where the member itself is proven.</summary>
    private static async Task<Risk?> RiskWithFollowersAsync(
        Solution solution, Renaming renaming, CancellationToken cancellationToken)
    {
        if (await renaming.RiskAsync(solution, cancellationToken).ConfigureAwait(false) is { } own)
        {
            return own;
        }

        var all = await Followers.AddAsync(solution, [renaming], cancellationToken).ConfigureAwait(false);
        foreach (var follower in all.Where(each => !each.IsSameAs(renaming)))
        {
            if (await follower.RiskAsync(solution, cancellationToken).ConfigureAwait(false) is { } risk)
            {
                return risk;
            }
        }

        return null;
    }
}
