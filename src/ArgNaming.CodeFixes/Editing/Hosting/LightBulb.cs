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
        // Roslynator would try to apply a lone group, which throws.
        var isRoslynator = AppDomain.CurrentDomain.FriendlyName == "Roslynator";
        var isWithheld = isRoslynator && offers is [var lone] && !CanStandAlone(lone);
        List<Offer>[] entries = isWithheld ? [] : [[.. offers.Take(1)], [.. offers.Skip(1)]];
        return entries.Where(entry => entry.Count > 0).Select(entry => entry switch
        {
            [var only] when CanStandAlone(only) => Action(only),
            [var only] => Group(only.Title, entry),
            _ => Group($"More fixes for {site.Diagnostic.Id}", entry),
        });
    }

    /// <summary>Starts from the old solution, since a workspace would save a copy whose text was put back.</summary>
    private static async Task<Solution> WithOneCopyAsync(Project first, Task<Solution> fixing, CancellationToken token)
    {
        var (result, changed) = (first.Solution, await fixing.ConfigureAwait(false));
        var projects = changed.GetChanges(result).GetProjectChanges().OrderBy(one => one.ProjectId != first.Id);
        var sources = projects.SelectMany(one => one.GetChangedDocuments()).Select(id => changed.GetDocument(id)!);
        var others = projects
            .SelectMany(one => one.GetChangedAdditionalDocuments().Concat(one.GetAddedAdditionalDocuments()))
            .Select(id => changed.GetAdditionalDocument(id)!)
            .GroupBy(SourceFile.IdentityOf, (_, copies) => copies.First());
        foreach (var file in others.Concat(sources))
        {
            var text = await file.GetTextAsync(token).ConfigureAwait(false);
            result = file is Document ? result.WithDocumentText(file.Id, text)
                : result.ContainsAdditionalDocument(file.Id) ? result.WithAdditionalDocumentText(file.Id, text)
                : result.AddAdditionalDocument(file.Id, file.Name, text, filePath: file.FilePath);
        }

        return result;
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
