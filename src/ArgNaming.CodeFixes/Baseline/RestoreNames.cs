using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing.Renames;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Gives parameters their shipped names back.</summary>
internal static class RestoreNames
{
    public const string Key = "ArgNaming.RestoreNames";

    public static async Task<bool> IsPossibleAsync(BaselineSite site, CancellationToken cancellationToken) =>
        await PlanAsync(site, cancellationToken).ConfigureAwait(false) is { } plan
        && await SolutionRename.KeepsCallsAsync(site.Project.Solution, plan, cancellationToken).ConfigureAwait(false);

    public static async Task<Solution> ApplyAsync(Solution solution, IReadOnlyList<BaselineSite> sites, CancellationToken cancellationToken)
    {
        var plans = new List<ParameterRename>();
        foreach (var site in sites)
        {
            if (await PlanAsync(site, cancellationToken).ConfigureAwait(false) is { } plan)
            {
                plans.Add(plan);
            }
        }

        return (await SolutionRename.ApplyAsync(solution, plans, cancellationToken).ConfigureAwait(false)).Changed;
    }

    /// <summary>Where a shipped shim was deleted, both sets of names have shipped: going back to the older ones would only break the newer.</summary>
    private static async Task<ParameterRename?> PlanAsync(BaselineSite site, CancellationToken cancellationToken) =>
        site.Finding.Renames.Exists(rename => rename.Shipped.Declared is null)
            ? await ParameterRename.PlanAsync(site.Project.Solution, site.Member, RenameProperties.Of(site.Finding).OldNames[0], cancellationToken).ConfigureAwait(false)
            : null;
}
