namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>
/// Text changes to many files, and where things stand after them.
/// Every project's copy of a file gets what each of them found.
/// </summary>
internal sealed class SolutionEdit(Solution solution)
{
    private readonly Dictionary<object, (TextDocument Document, ChangeSet Changes)> _files = [];

    public Solution Before => solution;

    /// <summary>Every copy of each source file that changes.</summary>
    public IEnumerable<DocumentId> Documents =>
        _files.Values.Select(file => file.Document).OfType<Document>().SelectMany(each => SourceFile.CopiesOf(each));

    /// <summary>
    /// Adds all of the changes or none. Those in generated code go to the Razor file that has the same text, and are
    /// refused where there is none.
    /// </summary>
    public bool Add(SyntaxTree tree, params IReadOnlyCollection<TextChange> changes)
    {
        var target = SourceFile.Editable(solution, tree) is { } own
            ? (own, changes)
            : RazorSource.Map(solution.GetDocument(tree)?.Project, tree, changes);
        if (target is not var (document, mapped))
        {
            return false;
        }

        var identity = SourceFile.IdentityOf(document);
        if (!_files.TryGetValue(identity, out var file))
        {
            _files[identity] = file = (document, new ChangeSet());
        }

        return file.Changes.TryAdd(mapped);
    }

    public async Task<Solution> ApplyAsync(CancellationToken cancellationToken)
    {
        var changed = solution;
        foreach (var (document, changes) in _files.Values.Where(file => file.Changes.Changes.Count > 0))
        {
            var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
            changed = SourceFile.WithText(changed, document, text.WithChanges(changes.Changes));
        }

        return changed;
    }

    public IReadOnlyList<TextChange> In(DocumentId id) =>
        solution.GetDocument(id) is { } document && _files.TryGetValue(SourceFile.IdentityOf(document), out var file)
            ? file.Changes.Changes
            : [];

    /// <summary>Where the character at <paramref name="position"/> ends up.</summary>
    public int Track(DocumentId document, int position) =>
        position + Growth(document, change => change.Span.End <= position);

    /// <summary>Where a span ends up, with what was inserted at its two ends.</summary>
    public TextSpan Track(DocumentId document, TextSpan span) => TextSpan.FromBounds(
        span.Start + Growth(document, change => change.Span.Start < span.Start && change.Span.End <= span.Start),
        span.End + Growth(document, change => change.Span.Start < span.End || change.Span.End <= span.End));

    /// <summary>The new pieces of text, in the changed file.</summary>
    public IEnumerable<TextSpan> Written(DocumentId document) =>
        In(document).Select(change => Track(document, change.Span));

    private int Growth(DocumentId document, Func<TextChange, bool> counts) =>
        In(document).Where(counts).Sum(change => change.NewText!.Length - change.Span.Length);
}
