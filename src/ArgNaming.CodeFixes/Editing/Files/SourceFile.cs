using ArgNaming.Analyzers.Binding;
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
    public static object IdentityOf(TextDocument document) => (object?)document.FilePath ?? document.Id;

    /// <summary>Null for a tree that is not in the solution, or that a tool would write anew.</summary>
    public static Document? Editable(Solution solution, SyntaxTree? tree) =>
        solution.GetDocument(tree) is { } document && !IsGenerated(document, tree!) ? document : null;

    public static bool IsGenerated(Document document, SyntaxTree tree) =>
        document is SourceGeneratedDocument
        || GeneratedFile.Is(tree, document.Project.AnalyzerOptions, CancellationToken.None);

    /// <summary>A solution gives no generated document by its ID alone.</summary>
    public static async Task<Document> FindAsync(Solution solution, DocumentId id, CancellationToken token) =>
        solution.GetDocument(id) ?? (await solution.GetSourceGeneratedDocumentAsync(id, token).ConfigureAwait(false))!;

    public static async Task<SourceFile> LoadAsync(Document document, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        var models = ImmutableArray.CreateBuilder<SemanticModel>();
        foreach (var id in CopiesOf(document))
        {
            var copy = await FindAsync(document.Project.Solution, id, cancellationToken).ConfigureAwait(false);
            if (await copy.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is { } model)
            {
                models.Add(model);
            }
        }

        var settings = Settings.For(document.Project.AnalyzerOptions, models[0].SyntaxTree);
        return new SourceFile(document, text, settings, models.ToImmutable());
    }

    /// <summary>Changes every copy of a file alike, which leaves the workspace nothing to merge.</summary>
    public static Solution WithText(Solution solution, TextDocument file, SourceText text) => file is Document document
        ? solution.WithDocumentText(CopiesOf(document), text)
        : solution.Projects
            .SelectMany(project => project.AdditionalDocuments)
            .Where(copy => IdentityOf(copy).Equals(IdentityOf(file)))
            .Aggregate(solution, (changed, copy) => changed.WithAdditionalDocumentText(copy.Id, text));
}
