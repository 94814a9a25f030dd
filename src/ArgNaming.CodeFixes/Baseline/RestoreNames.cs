using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing.Renames;
using ArgNaming.CodeFixes.Editing.Safety;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Gives parameters their shipped names back. Other assemblies see them, so it never runs in bulk.</summary>
internal static class RestoreNames
{
    private static readonly Risk UnreleasedName = new("code that you cannot see may already use the new one");

    /// <summary>A renamed receiver of an extension block has several sites, which make one change.</summary>
    public static async Task<CodeAction?> ProposeAsync(
        Solution solution,
        List<BaselineSite> sites,
        CancellationToken cancellationToken)
    {
        var site = sites[0];
        if (await PlanAsync(site, cancellationToken).ConfigureAwait(false) is not { } plan
            || !await SolutionRename.KeepsCallsAsync(solution, plan, cancellationToken).ConfigureAwait(false))
        {
            return null;
        }

        var risk = await BulkGate.OfRenamingAsync(solution, site.Member, ShippedNames(site), cancellationToken)
            .ConfigureAwait(false);
        var reason = risk is null || risk == Risk.OtherAssemblies ? UnreleasedName : risk;
        var title = site.Finding.Renames[0].Changes is [var only]
            ? $"Restore the name '{only.Old}'"
            : "Restore the shipped names";
        return CodeAction.Create($"{title} ({reason.Text})", token => ApplyAsync(solution, sites, token));
    }

    private static async Task<Solution> ApplyAsync(
        Solution solution,
        List<BaselineSite> sites,
        CancellationToken cancellationToken)
    {
        var plans = await Task.WhenAll(sites.Select(site => PlanAsync(site, cancellationToken))).ConfigureAwait(false);
        var (changed, _) = await SolutionRename
            .ApplyAsync(solution, [.. plans.OfType<ParameterRename>()], cancellationToken)
            .ConfigureAwait(false);
        return changed;
    }

    /// <summary>Where a shipped shim was deleted, both names have shipped: the older would break the newer.</summary>
    private static Task<ParameterRename?> PlanAsync(BaselineSite site, CancellationToken cancellationToken) =>
        site.Finding.Renames.Exists(rename => rename.Shipped.Declared is null)
            ? ParameterRename.PlanAsync(site.Project.Solution, site.Member, ShippedNames(site), cancellationToken)
            : Task.FromResult<ParameterRename?>(null);

    private static ImmutableArray<string> ShippedNames(BaselineSite site) =>
        RenameProperties.Of(site.Finding).OldNames[0];
}
