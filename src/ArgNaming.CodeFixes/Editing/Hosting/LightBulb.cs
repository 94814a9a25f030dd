using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing.Hosting;

/// <summary>
/// Arranges a finding's offers so that no tool takes a person's decision. <c>dotnet format</c> runs Fix All with the
/// key of the first entry, and Roslynator applies a lone or a third entry. Neither opens a group, but editors do.
/// </summary>
internal sealed class LightBulb(Fix fix, FixSite site, List<Offer> offers)
{
    private bool HasFixAll => fix.GetFixAllProvider() is not null;

    /// <summary>
    /// An action that leaves one changed copy of each additional file. Every target has a copy of its own, and Roslyn's
    /// language server would send the edits to all of them, one on top of the other.
    /// </summary>
    public static CodeAction Action(
        string title, string? key, Project project, Func<CancellationToken, Task<Solution>> apply) =>
        CodeAction.Create(title, token => WithOneCopyAsync(project, apply(token), token), key);

    public IEnumerable<CodeAction> Entries()
    {
        List<Offer>[] entries = [[.. offers.Take(1)], [.. offers.Skip(1)]];
        return entries.Where(entry => entry.Count > 0).Select(entry => entry switch
        {
            [var only] when CanStandAlone(only) => Action(only),
            [var only] => Group(only.Title, entry),
            _ => Group($"More fixes for {site.Diagnostic.Id}", entry),
        });
    }

    private static async Task<Solution> WithOneCopyAsync(Project first, Task<Solution> fixing, CancellationToken token)
    {
        var changed = await fixing.ConfigureAwait(false);
        var surplus = changed.GetChanges(first.Solution).GetProjectChanges()
            .OrderByDescending(project => project.ProjectId == first.Id)
            .SelectMany(project => project.GetChangedAdditionalDocuments())
            .Select(id => first.Solution.GetAdditionalDocument(id)!)
            .GroupBy(SourceFile.IdentityOf)
            .SelectMany(copies => copies.Skip(1));
        foreach (var copy in surplus.ToList())
        {
            changed = changed.WithAdditionalDocumentText(copy.Id, await copy.GetTextAsync(token).ConfigureAwait(false));
        }

        return changed;
    }

    private bool CanStandAlone(Offer offer) => HasFixAll
        ? fix.BulkKey is not null && offer is { Risk: null, Key: not ActionKeys.Accept }
        : offers.Count > 1;

    private CodeAction Group(string title, List<Offer> members) =>
        CodeAction.Create(title, members.Select(Action).ToImmutableArray(), isInlinable: true);

    /// <summary>
    /// Without a key an editor offers no Fix All, unless the entry is the only one. So a lone risky offer gets a key
    /// that names its risk, and its Fix All takes that risk and no other.
    /// </summary>
    private CodeAction Action(Offer offer)
    {
        var hidesFixAll = HasFixAll && offer.Risk is not null && offers.Count > 1;
        var choice = new Choice(offer.Key, offer.Risk);
        return Action(
            offer.FullTitle,
            hidesFixAll ? null : choice.EquivalenceKey,
            site.File.Document.Project,
            token => fix.ApplyAsync(site.Solution, [site.Finding], choice, token));
    }
}
