namespace ArgNaming.CodeFixes.Shims;

/// <summary>Text changes to some files of a solution, and where things stand after them.</summary>
internal sealed class SolutionEdit(IEnumerable<(Document Document, TextChange Change)> changes)
{
    private readonly ILookup<DocumentId, TextChange> _changes = (
        from entry in changes
        from id in entry.Document.GetLinkedDocumentIds().Add(entry.Document.Id)
        orderby entry.Change.Span
        select (id, entry.Change)).Distinct().ToLookup(entry => entry.id, entry => entry.Change);

    /// <summary>Changes every target's copy of a file alike.</summary>
    public async Task<Solution> ApplyAsync(Solution solution, CancellationToken cancellationToken)
    {
        foreach (var file in _changes)
        {
            var text = await solution.GetDocument(file.Key)!.GetTextAsync(cancellationToken).ConfigureAwait(false);
            solution = solution.WithDocumentText(file.Key, text.WithChanges(file));
        }

        return solution;
    }

    /// <summary>Where the character at <paramref name="position"/> ends up.</summary>
    public int Track(DocumentId document, int position) =>
        position + _changes[document].Where(change => change.Span.End <= position).Sum(change => change.NewText!.Length - change.Span.Length);

    /// <summary>The new pieces of text, in the changed file.</summary>
    public IEnumerable<TextSpan> Written(DocumentId document)
    {
        var shift = 0;
        foreach (var change in _changes[document])
        {
            yield return new TextSpan(change.Span.Start + shift, change.NewText!.Length);
            shift += change.NewText.Length - change.Span.Length;
        }
    }
}
