namespace ArgNaming.CodeFixes.Editing;

/// <summary>A fix with one action, which changes a declaration and so may edit other files too.</summary>
/// <typeparam name="TPlan">What is to be done about one finding.</typeparam>
internal abstract class SolutionFix<TPlan>(string? bulkKey, params string[] ids) : Fix(bulkKey, ids)
{
    public override async Task<List<FixResult>> ProposeAsync(FixSite site) =>
        [await PlanAsync(site).ConfigureAwait(false)];

    public sealed override async Task<Solution> ApplyAsync(
        Solution solution, List<Reported> findings, Choice choice, CancellationToken cancellationToken)
    {
        var plans = new List<TPlan>();
        foreach (var site in await FixSite.LoadAsync(findings, cancellationToken).ConfigureAwait(false))
        {
            if (await PlanAsync(site).ConfigureAwait(false) is Planned planned
                && planned.Key == choice.Key
                && choice.Accepts(planned.Risk))
            {
                plans.Add(planned.Plan);
            }
        }

        return await CarryOutAsync(solution, plans, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>A <see cref="Planned"/> offer, or a refusal.</summary>
    protected abstract Task<FixResult> PlanAsync(FixSite site);

    protected abstract Task<Solution> CarryOutAsync(
        Solution solution, List<TPlan> plans, CancellationToken cancellationToken);

    protected sealed record Planned(string Title, string Key, TPlan Plan, Risk? Risk) : Offer(Title, Key, Risk);
}
