using System.Text;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>Collects changes to baseline files. Target frameworks share a file, so each is known by its path.</summary>
internal class BaselineEdits(Solution solution, CancellationToken cancellationToken)
{
    private readonly Dictionary<string, OpenFile> _files = new(StringComparer.Ordinal);

    /// <summary>The edits to one of a project's files, which is created if the project lacks it.</summary>
    public async Task<LineEdits> OpenAsync(Project project, string path)
    {
        if (!_files.TryGetValue(path, out var file))
        {
            var text = Find(project, path) is { } document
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
        var (name, text) = (Path.GetFileName(path), edits.Apply());
        return Find(changed.GetProject(owner)!, path) switch
        {
            null => changed.AddAdditionalDocument(DocumentId.CreateNewId(owner), name, text, filePath: path),
            var document => text.ContentEquals(edits.Text) ? changed : SourceFile.WithText(changed, document, text),
        };
    }

    private static TextDocument? Find(Project project, string path) =>
        project.AdditionalDocuments.FirstOrDefault(document => (document.FilePath ?? document.Name) == path);

    private sealed record OpenFile(string Path, ProjectId Owner, LineEdits Edits);
}
