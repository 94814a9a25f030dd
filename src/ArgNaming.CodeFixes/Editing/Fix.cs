using ArgNaming.CodeFixes.Editing.Hosting;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>
/// The fixes of some rules. The light bulb, Fix All and the command line all go through the two abstract methods.
/// </summary>
/// <param name="bulkKey">The action that runs unattended, or null for a fix that has no Fix All.</param>
/// <param name="ids">The diagnostics to fix.</param>
internal abstract class Fix(string? bulkKey, params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ids);

    /// <summary>The action that <c>dotnet format</c> and a plain <c>argnaming fix</c> take, if it is safe.</summary>
    public virtual string? BulkKey => bulkKey;

    public sealed override FixAllProvider? GetFixAllProvider() => bulkKey is null ? null : new FixAll(this);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var findings = context.Diagnostics.Select(diagnostic => new Reported(context.Document, diagnostic));
        foreach (var site in await FixSite.LoadAsync(findings, context.CancellationToken).ConfigureAwait(false))
        {
            var results = await ProposeAsync(site).ConfigureAwait(false);
            foreach (var action in new LightBulb(this, site, [.. results.OfType<Offer>()]).Entries())
            {
                context.RegisterCodeFix(action, site.Diagnostic);
            }
        }
    }

    /// <summary>What each action makes of the finding, best first. The light bulb waits for this.</summary>
    public abstract Task<List<FixResult>> ProposeAsync(FixSite site);

    /// <summary>
    /// Takes the chosen action on each finding that offers it. Of two edits that collide only the first is made, so a
    /// second run may find more to do.
    /// </summary>
    public abstract Task<Solution> ApplyAsync(
        Solution solution, List<Reported> findings, Choice choice, CancellationToken cancellationToken);
}
