using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Writing;

/// <summary>A file's text in two states of a solution. A new file has none before.</summary>
internal sealed record TextEdit(string Path, SourceText? Before, SourceText After)
{
    /// <summary>Sorted by path. Every project's copy of a file is changed alike, so the first stands for all.</summary>
    public static async Task<List<TextEdit>> BetweenAsync(Solution before, Solution after, CancellationToken token)
    {
        var files =
            from project in after.GetChanges(before).GetProjectChanges()
            from id in Touched(project)
            select Find(after, id)!;
        var edits = new List<TextEdit>();
        foreach (var file in files.DistinctBy(file => file.FilePath))
        {
            var old = Find(before, file.Id) is { } loaded ? await loaded.GetTextAsync(token) : null;
            edits.Add(new TextEdit(file.FilePath!, old, await file.GetTextAsync(token)));
        }

        return [.. edits.Where(IsChange).OrderBy(edit => edit.Path, StringComparer.Ordinal)];
    }

    private static bool IsChange(TextEdit edit) => edit.Before?.ContentEquals(edit.After) != true;

    private static TextDocument? Find(Solution solution, DocumentId id) =>
        solution.GetDocument(id) ?? solution.GetAdditionalDocument(id);

    private static IEnumerable<DocumentId> Touched(ProjectChanges project) =>
    [
        .. project.GetChangedDocuments(),
        .. project.GetAddedDocuments(),
        .. project.GetChangedAdditionalDocuments(),
        .. project.GetAddedAdditionalDocuments(),
    ];
}
