using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A fix that edits a call in the finding's own file.</summary>
internal abstract class TextFix(string? bulkKey, params string[] ids) : Fix(bulkKey, ids)
{
    private const string DoesNotBind = "no edit leaves the call meaning the same in every target framework";

    /// <summary>
    /// Each <see cref="Edit"/> that binds as intended, best first, or a refusal. Yield them lazily: Fix All stops at
    /// the one it wants.
    /// </summary>
    public abstract IEnumerable<FixResult> Propose(FixSite site);

    public sealed override async Task<List<FixResult>> ProposeAsync(FixSite site)
    {
        var results = await Task.WhenAll(Propose(site).Select(each => WeighAsync(site, each))).ConfigureAwait(false);
        return results.Length > 0 ? [.. results] : [new Refusal(BulkKey ?? ActionKeys.Call, DoesNotBind)];
    }

    /// <summary>Files are worked out side by side against the same solution, and each then changes once.</summary>
    public sealed override async Task<Solution> ApplyAsync(
        Solution solution, List<Reported> findings, Choice choice, CancellationToken cancellationToken)
    {
        var work = findings
            .GroupBy(finding => SourceFile.IdentityOf(finding.Document))
            .Select(file => Task.Run(() => ChooseAsync(file, choice, cancellationToken), cancellationToken));
        var edit = new SolutionEdit(solution);
        foreach (var (tree, chosen) in (await Task.WhenAll(work).ConfigureAwait(false)).SelectMany(file => file))
        {
            edit.Add(tree, chosen.Changes);
        }

        return await edit.ApplyAsync(cancellationToken).ConfigureAwait(false);
    }

    private async Task<List<(SyntaxTree, Edit)>> ChooseAsync(
        IEnumerable<Reported> findings, Choice choice, CancellationToken cancellationToken)
    {
        var chosen = new List<(SyntaxTree, Edit)>();
        foreach (var site in await FixSite.LoadAsync(findings, cancellationToken).ConfigureAwait(false))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Propose(site).FirstOrDefault(result => result.Key == choice.Key) is { } result
                && await WeighAsync(site, result).ConfigureAwait(false) is Edit edit
                && choice.Accepts(edit.Risk))
            {
                chosen.Add((site.File.Model.SyntaxTree, edit));
            }
        }

        return chosen;
    }

    private async Task<FixResult> WeighAsync(FixSite site, FixResult result) => result switch
    {
        Edit edit when !new SolutionEdit(site.Solution).Add(site.File.Model.SyntaxTree, edit.Changes) =>
            Refusal.OfGeneratedCode(edit.Key),

        // A fix without a Fix All is for a person anyway, and says so in its own words.
        Edit { Risk: null } edit when BulkKey is not null =>
            edit with { Risk = await BulkRule.OfCallEditAsync(site, edit.Changes).ConfigureAwait(false) },
        _ => result,
    };
}
