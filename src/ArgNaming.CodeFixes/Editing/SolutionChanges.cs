namespace ArgNaming.CodeFixes.Editing;

/// <summary>Text changes to many files. A file that several projects share is changed once, with what each of them found.</summary>
internal sealed class SolutionChanges(Solution solution)
{
    private readonly Dictionary<object, (Document Document, ChangeSet Changes)> _files = [];

    /// <summary>A change in generated code is dropped: its generator follows the source.</summary>
    public void Add(SyntaxTree tree, TextChange change)
    {
        if (solution.GetDocument(tree) is { } document and not SourceGeneratedDocument)
        {
            var key = (object?)document.FilePath ?? document.Id;
            var file = _files.TryGetValue(key, out var known) ? known : _files[key] = (document, new ChangeSet());
            file.Changes.TryAdd([change]);
        }
    }

    public async Task<Solution> ApplyAsync(CancellationToken cancellationToken)
    {
        var changed = solution;
        foreach (var (document, changes) in _files.Values)
        {
            var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
            changed = changed.WithDocumentText(document.GetLinkedDocumentIds().Add(document.Id), text.WithChanges(changes.Changes));
        }

        return changed;
    }
}
