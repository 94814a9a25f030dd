using ArgNaming.CodeFixes.Editing.Bulk;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A fix that changes a declaration, and so may edit other files than the diagnostic's.</summary>
/// <typeparam name="TPlan">What is to be done about one finding.</typeparam>
internal abstract class SolutionFix<TPlan>(string key, params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ids);

    public sealed override FixAllProvider GetFixAllProvider() => new BulkFixProvider(FixAllAsync);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var findings = context.Diagnostics.Select(diagnostic => (context.Document, diagnostic));
        foreach (var site in await FixSite.LoadAsync(findings, context.CancellationToken).ConfigureAwait(false))
        {
            if (await ProposeAsync(site).ConfigureAwait(false) is var (title, plan, risk)
                && await CanApplyAsync(site, plan).ConfigureAwait(false))
            {
                var action = Risk.Offer(title, key, risk, token => ApplyAsync(site.Solution, [plan], token));
                context.RegisterCodeFix(action, site.Diagnostic);
            }
        }
    }

    /// <summary>Null where there is no fix. The light bulb waits for this, so it changes nothing yet.</summary>
    protected abstract Task<(string Title, TPlan Plan, Risk? Risk)?> ProposeAsync(FixSite site);

    /// <summary>Keeps out of the light bulb a plan that <see cref="ApplyAsync"/> would refuse.</summary>
    protected virtual Task<bool> CanApplyAsync(FixSite site, TPlan plan) => Task.FromResult(true);

    protected abstract Task<Solution> ApplyAsync(
        Solution solution, List<TPlan> plans, CancellationToken cancellationToken);

    private async Task<Solution> FixAllAsync(
        Solution solution,
        List<(Document Document, Diagnostic Diagnostic)> findings,
        string? chosenKey,
        CancellationToken cancellationToken)
    {
        var proven = new List<TPlan>();
        foreach (var site in await FixSite.LoadAsync(findings, cancellationToken).ConfigureAwait(false))
        {
            if (await ProposeAsync(site).ConfigureAwait(false) is { Risk: null, Plan: var plan })
            {
                proven.Add(plan);
            }
        }

        return await ApplyAsync(solution, proven, cancellationToken).ConfigureAwait(false);
    }
}
