using ArgNaming.CodeFixes.Editing.Bulk;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A fix that edits a call in the diagnostic's own file.</summary>
/// <param name="bulkKey">The edit that <c>dotnet format</c> applies, or null if there is no Fix All.</param>
/// <param name="ids">The diagnostics to fix.</param>
internal abstract class TextFix(string? bulkKey, params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ids);

    public sealed override FixAllProvider? GetFixAllProvider() =>
        bulkKey is null ? null : new BulkFixProvider(FixAllAsync);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (context.Document is SourceGeneratedDocument)
        {
            return;
        }

        var file = await SourceFile.LoadAsync(context.Document, context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var site = new FixSite(file, diagnostic, context.CancellationToken);
            foreach (var edit in Propose(site))
            {
                // A fix without a Fix All is for a person anyway, and says so in its own words.
                var risk = bulkKey is null ? edit.Risk : await RiskAsync(site, edit).ConfigureAwait(false);
                Task<Solution> Apply(CancellationToken _) => Task.FromResult(file.Apply(site.Solution, edit.Changes));
                context.RegisterCodeFix(Risk.Offer(edit.Title, edit.Key, risk, Apply), diagnostic);
            }
        }
    }

    /// <summary>
    /// The edits that bind as intended, best first. Yield them lazily: Fix All stops at the one it wants.
    /// </summary>
    public abstract IEnumerable<Edit> Propose(FixSite site);

    private static async Task<Risk?> RiskAsync(FixSite site, Edit edit)
    {
        var (file, token) = (site.File, site.CancellationToken);
        var call = site.FindCallNode(file.Model);
        return edit.Risk ?? await BulkGate.OfEditingCallAsync(file, call, edit.Changes, token).ConfigureAwait(false);
    }

    /// <summary>Files are worked out side by side against the same solution, and each then changes once.</summary>
    private async Task<Solution> FixAllAsync(
        Solution solution,
        List<(Document Document, Diagnostic Diagnostic)> findings,
        string? key,
        CancellationToken cancellationToken)
    {
        var work = findings
            .GroupBy(finding => SourceFile.IdentityOf(finding.Document))
            .Select(file => Task.Run(() => FixFileAsync(file, key ?? bulkKey, cancellationToken), cancellationToken));
        foreach (var (document, text) in await Task.WhenAll(work).ConfigureAwait(false))
        {
            solution = text is null ? solution : solution.WithDocumentText(SourceFile.CopiesOf(document), text);
        }

        return solution;
    }

    private async Task<(Document Document, SourceText? Changed)> FixFileAsync(
        IEnumerable<(Document, Diagnostic)> findings, string? key, CancellationToken cancellationToken)
    {
        var sites = await FixSite.LoadAsync(findings, cancellationToken).ConfigureAwait(false);
        var changes = new ChangeSet();
        foreach (var site in sites)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var chosen = Propose(site).FirstOrDefault(edit => edit.Key == key);
            if (chosen is not null && await RiskAsync(site, chosen).ConfigureAwait(false) is null)
            {
                changes.TryAdd(chosen.Changes);
            }
        }

        var file = sites[0].File;
        return (file.Document, changes.IsEmpty ? null : file.Text.WithChanges(changes.Changes));
    }
}
