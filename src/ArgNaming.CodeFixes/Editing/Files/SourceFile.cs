using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>
/// A file with every compilation that has it: one per target framework, and per project that links it.
/// </summary>
internal sealed record SourceFile(
    Document Document, SourceText Text, Settings Settings, ImmutableArray<SemanticModel> Models)
{
    /// <summary>The model of <see cref="Document"/> itself.</summary>
    public SemanticModel Model => Models[0];

    /// <summary>The document, and then every other project's copy of its file.</summary>
    public static ImmutableArray<DocumentId> CopiesOf(Document document) =>
        document.GetLinkedDocumentIds().Insert(index: 0, document.Id);

    /// <summary>What all copies of a file have in common.</summary>
    public static object IdentityOf(Document document) => (object?)document.FilePath ?? document.Id;

    /// <summary>Null for a tree that is not in the solution, or that a generator would write anew.</summary>
    public static Document? Editable(Solution solution, SyntaxTree? tree) =>
        solution.GetDocument(tree) is { } document and not SourceGeneratedDocument ? document : null;

    public static async Task<SourceFile> LoadAsync(Document document, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        var models = ImmutableArray.CreateBuilder<SemanticModel>();
        foreach (var copy in CopiesOf(document).Select(document.Project.Solution.GetDocument).OfType<Document>())
        {
            if (await copy.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is { } model)
            {
                models.Add(model);
            }
        }

        if (models.Count == 0)
        {
            // A solution gives no generated document by its ID.
            models.Add((await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!);
        }

        var settings = Settings.For(document.Project.AnalyzerOptions, models[0].SyntaxTree);
        return new SourceFile(document, text, settings, models.ToImmutable());
    }

    /// <summary>Changes every copy of the file alike, which leaves the workspace nothing to merge.</summary>
    public Solution Apply(Solution solution, IEnumerable<TextChange> changes) =>
        solution.WithDocumentText(CopiesOf(Document), Text.WithChanges(changes.OrderBy(change => change.Span)));
}
