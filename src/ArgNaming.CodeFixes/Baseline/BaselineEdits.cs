using System.Text;
using ArgNaming.Analyzers.Baseline.Format;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Collects changes to a solution's baseline files. The target frameworks of a project share a file, so each is known by its path.</summary>
internal sealed class BaselineEdits(Solution solution)
{
    private readonly Dictionary<string, (Project Project, LineEdits Edits)> _files = new(StringComparer.Ordinal);

    /// <summary>The edits to one of a project's files, which is created if the project lacks it.</summary>
    public async Task<LineEdits> OpenAsync(Project project, string path, CancellationToken cancellationToken)
    {
        if (!_files.TryGetValue(path, out var file))
        {
            var text = Copies(project, path).FirstOrDefault() is { } document
                ? await document.GetTextAsync(cancellationToken).ConfigureAwait(false)
                : SourceText.From("", new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            _files[path] = file = (project, new LineEdits(text, BaselineFormat.KindOf(path)!.Value));
        }

        return file.Edits;
    }

    public Solution Apply()
    {
        var changed = solution;
        foreach (var pair in _files)
        {
            var (path, (owner, edits)) = (pair.Key, pair.Value);
            var text = edits.Apply();
            var copies = solution.Projects.Where(project => project.Id == owner.Id || Path.IsPathRooted(path)).SelectMany(project => Copies(project, path)).ToList();
            changed = copies.Count == 0 ? changed.AddAdditionalDocument(DocumentId.CreateNewId(owner.Id), Path.GetFileName(path), text, filePath: path)
                : text.ContentEquals(edits.Text) ? changed
                : copies.Aggregate(changed, (current, copy) => current.WithAdditionalDocumentText(copy.Id, text));
        }

        return changed;
    }

    private static IEnumerable<TextDocument> Copies(Project project, string path) => project.AdditionalDocuments.Where(document => (document.FilePath ?? document.Name) == path);
}
