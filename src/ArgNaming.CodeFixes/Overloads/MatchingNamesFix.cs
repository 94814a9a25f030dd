using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Naming;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Renames;
using ArgNaming.CodeFixes.Overloads.Matching;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG404 and ARG405 by renaming, where that breaks no shipped name and moves no call.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MatchingNamesFix)), Shared]
internal sealed class MatchingNamesFix() : SolutionFix<RenameRequest>(
    ActionKeys.Rename, OverloadRules.CrossedNames.Id, OverloadRules.DifferentName.Id)
{
    /// <summary>Applying leaves out what would move a call or raise a rule. The light bulb must know first.</summary>
    public override async Task<List<FixResult>> ProposeAsync(FixSite site)
    {
        var result = await PlanAsync(site).ConfigureAwait(false);
        var batch = new RenameBatch(site.Solution, result is Planned it ? [it.Plan] : [], site.CancellationToken);
        var holds = await batch.HoldsAloneAsync().ConfigureAwait(false);
        return [holds ? result : new Refusal(ActionKeys.Rename, SolutionRename.MovesACall)];
    }

    protected override async Task<FixResult> PlanAsync(FixSite site)
    {
        if (!site.Diagnostic.Properties.TryGetValue(NameMismatch.NamesKey, out var names)
            || site.FindMember(site.File.Model) is not { } member)
        {
            return new Refusal(ActionKeys.Rename, "the names have shipped, or another type decides them");
        }

        var renaming = new Renaming(member, names!.Split(' '));
        if (await renaming.PlanAsync(site.Solution, site.CancellationToken).ConfigureAwait(false) is not { } plan)
        {
            return new Refusal(ActionKeys.Rename, ParameterRename.NameIsTaken);
        }

        // A body under crossed names may have been written for either order, whoever can see it.
        var risk = site.Diagnostic.Id == OverloadRules.CrossedNames.Id
            ? Risk.CrossedNames
            : await RiskWithDependentsAsync(site.Solution, renaming, site.CancellationToken).ConfigureAwait(false);
        var title = $"Rename to {Display.Names(renaming.NewNames)}";
        return new Planned(title, ActionKeys.Rename, new RenameRequest(renaming, plan, risk is not null), risk);
    }

    protected override Task<Solution> CarryOutAsync(
        Solution solution, List<RenameRequest> plans, CancellationToken cancellationToken) =>
        new RenameBatch(solution, plans, cancellationToken).ApplyAsync();

    /// <summary>The dependent renames take a search, so it is made only where the member's own has no risk.</summary>
    private static async Task<Risk?> RiskWithDependentsAsync(
        Solution solution, Renaming renaming, CancellationToken cancellationToken)
    {
        if (await renaming.RiskAsync(solution, cancellationToken).ConfigureAwait(false) is { } own)
        {
            return own;
        }

        var all = await DependentRenames.AddAsync(solution, [renaming], cancellationToken).ConfigureAwait(false);
        foreach (var dependent in all.Where(each => !each.IsSameAs(renaming)))
        {
            if (await dependent.RiskAsync(solution, cancellationToken).ConfigureAwait(false) is { } risk)
            {
                return risk;
            }
        }

        return null;
    }
}
