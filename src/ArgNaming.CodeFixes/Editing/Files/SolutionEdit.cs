namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>
/// Text changes to many files, and where things stand after them.
/// Every project's copy of a file gets what each of them found.
/// </summary>
internal sealed class SolutionEdit(Solution solution)
{
    private readonly Dictionary<DocumentId, ChangeSet> _files = [];

    /// <summary>A change in generated code is dropped: its generator follows the source.</summary>
    public void Add(SyntaxTree tree, params IEnumerable<TextChange> changes)
    {
        if (SourceFile.Editable(solution, tree) is not { } document)
        {
            return;
        }

        if (!_files.TryGetValue(document.Id, out var file))
        {
            file = new ChangeSet();
            foreach (var id in SourceFile.CopiesOf(document))
            {
                _files[id] = file;
            }
        }

        foreach (var change in changes)
        {
            file.TryAdd([change]);
        }
    }

    public async Task<Solution> ApplyAsync(CancellationToken cancellationToken)
    {
        var changed = solution;
        var edited = _files.Where(file => !file.Value.IsEmpty);
        foreach (var copies in edited.GroupBy(file => file.Value, file => file.Key))
        {
            var document = solution.GetDocument(copies.First())!;
            var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
            changed = changed.WithDocumentText(copies, text.WithChanges(copies.Key.Changes));
        }

        return changed;
    }

    /// <summary>Where the character at <paramref name="position"/> ends up.</summary>
    public int Track(DocumentId document, int position) => position + In(document)
        .Where(change => change.Span.End <= position)
        .Sum(change => change.NewText!.Length - change.Span.Length);

    /// <summary>The new pieces of text, in the changed file.</summary>
    public IEnumerable<TextSpan> Written(DocumentId document)
    {
        var shift = 0;
        foreach (var change in In(document))
        {
            yield return new TextSpan(change.Span.Start + shift, change.NewText!.Length);
            shift += change.NewText.Length - change.Span.Length;
        }
    }

    private IReadOnlyList<TextChange> In(DocumentId document) =>
        _files.TryGetValue(document, out var file) ? file.Changes : [];
}
