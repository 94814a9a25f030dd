using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Renames;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Gives parameters their shipped names back. Other assemblies see them, so it never runs in bulk.</summary>
internal static class RestoreNames
{
    private static readonly Risk UnreleasedName = new("code that you cannot see may already use the new one");

    public static async Task<FixResult> ProposeAsync(BaselineSite site, CancellationToken token)
    {
        if (await PlanAsync(site, token).ConfigureAwait(false) is not { } plan)
        {
            var reason = HasShippedBoth(site) ? "the new name has shipped too" : ParameterRename.NameIsTaken;
            return new Refusal(ActionKeys.Restore, reason);
        }

        if (plan.SharesNameWithOverload
            && await SolutionRename.ApplyAsync(site.Project.Solution, [plan], token).ConfigureAwait(false)
                is { Refused.Count: > 0 })
        {
            return new Refusal(ActionKeys.Restore, SolutionRename.MovesACall);
        }

        var names = site.Finding.Renames[0].Changes is [var only] ? $"name '{only.Old}'" : "shipped names";
        return new Offer($"Restore the {names}", ActionKeys.Restore, RiskOf(site));
    }

    /// <summary>A renamed receiver of an extension block has several sites, which make one change.</summary>
    public static async Task<Solution> ApplyAsync(
        Solution solution, List<BaselineSite> sites, Choice choice, CancellationToken token)
    {
        var planning = sites.Where(site => choice.Accepts(RiskOf(site))).Select(site => PlanAsync(site, token));
        var plans = (await Task.WhenAll(planning).ConfigureAwait(false)).OfType<ParameterRename>().ToList();
        return (await SolutionRename.ApplyAsync(solution, plans, token).ConfigureAwait(false)).Changed;
    }

    private static Risk RiskOf(BaselineSite site) =>
        ParameterRename.Crosses(site.Member, ShippedNames(site)) ? Risk.CrossedNames : UnreleasedName;

    /// <summary>Where a shipped shim or override was deleted, the older name would break the newer.</summary>
    private static bool HasShippedBoth(BaselineSite site) =>
        site.Finding.Member.IsUncovered || site.Finding.Renames.TrueForAll(one => one.Shipped.Declared is not null);

    private static Task<ParameterRename?> PlanAsync(BaselineSite site, CancellationToken token) => HasShippedBoth(site)
        ? Task.FromResult<ParameterRename?>(null)
        : ParameterRename.PlanAsync(site.Project.Solution, site.Member, ShippedNames(site), token);

    private static ImmutableArray<string> ShippedNames(BaselineSite site) =>
        RenameProperties.Of(site.Finding).OldNames[0];
}
