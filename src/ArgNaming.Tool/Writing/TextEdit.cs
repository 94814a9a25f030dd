using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Writing;

/// <summary>A file's text in two states of a solution. Null where that state lacks the file.</summary>
internal sealed record TextEdit(string Path, SourceText? Before, SourceText? After)
{
    /// <summary>Sorted by path. Every project's copy of a file is changed alike, so the first stands for all.</summary>
    public static async Task<List<TextEdit>> BetweenAsync(Solution before, Solution after, CancellationToken token)
    {
        async Task<SourceText?> TextAsync(TextDocument? file) => file is null ? null : await file.GetTextAsync(token);

        var files =
            from project in after.GetChanges(before).GetProjectChanges()
            from id in Touched(project)
            let old = Find(before, id)
            let now = Find(after, id)
            select (Path: (old ?? now)!.FilePath!, Old: old, Now: now);
        var edits = new List<TextEdit>();
        foreach (var (path, old, now) in files.DistinctBy(file => file.Path))
        {
            edits.Add(new TextEdit(path, await TextAsync(old), await TextAsync(now)));
        }

        return [.. edits.Where(edit => !edit.IsEmpty).OrderBy(edit => edit.Path, StringComparer.Ordinal)];
    }

    private bool IsEmpty => Before is not null && After is not null && Before.ContentEquals(After);

    private static TextDocument? Find(Solution solution, DocumentId id) =>
        solution.GetDocument(id) ?? solution.GetAdditionalDocument(id);

    private static IEnumerable<DocumentId> Touched(ProjectChanges project) =>
    [
        .. project.GetChangedDocuments(),
        .. project.GetAddedDocuments(),
        .. project.GetRemovedDocuments(),
        .. project.GetChangedAdditionalDocuments(),
        .. project.GetAddedAdditionalDocuments(),
    ];
}
