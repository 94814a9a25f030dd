using System.Text;
using ArgNaming.Analyzers.Baseline.Format;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>Collects changes to baseline files. Target frameworks share a file, so each is known by its path.</summary>
internal sealed class BaselineEdits(Solution solution)
{
    private readonly Dictionary<string, OpenFile> _files = new(StringComparer.Ordinal);

    /// <summary>The edits to one of a project's files, which is created if the project lacks it.</summary>
    public async Task<LineEdits> OpenAsync(Project project, string path, CancellationToken cancellationToken)
    {
        if (!_files.TryGetValue(path, out var file))
        {
            var text = Copies(project, path).FirstOrDefault() is { } document
                ? await document.GetTextAsync(cancellationToken).ConfigureAwait(false)
                : SourceText.From("", new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            var edits = new LineEdits(text, BaselineFormat.KindOf(path)!.Value);
            _files[path] = file = new OpenFile(path, project.Id, edits);
        }

        return file.Edits;
    }

    public Solution Apply() => _files.Values.Aggregate(solution, Apply);

    private static Solution Apply(Solution changed, OpenFile file)
    {
        var (path, owner, edits) = file;
        var text = edits.Apply();
        var copies = changed.Projects
            .Where(project => project.Id == owner || Path.IsPathRooted(path))
            .SelectMany(project => Copies(project, path))
            .ToList();
        if (copies.Count == 0)
        {
            var id = DocumentId.CreateNewId(owner);
            return changed.AddAdditionalDocument(id, Path.GetFileName(path), text, filePath: path);
        }

        return text.ContentEquals(edits.Text)
            ? changed
            : copies.Aggregate(changed, (current, copy) => current.WithAdditionalDocumentText(copy.Id, text));
    }

    private static IEnumerable<TextDocument> Copies(Project project, string path) =>
        project.AdditionalDocuments.Where(document => (document.FilePath ?? document.Name) == path);

    private sealed record OpenFile(string Path, ProjectId Owner, LineEdits Edits);
}
