using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>A file with every compilation that it is part of: one per target framework, and one per project that links it.</summary>
internal sealed record SourceFile(Document Document, SourceText Text, Settings Settings, ImmutableArray<SemanticModel> Models)
{
    /// <summary>The model of <see cref="Document"/> itself.</summary>
    public SemanticModel Model => Models[0];

    public static async Task<SourceFile> LoadAsync(Document document, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        var models = ImmutableArray.CreateBuilder<SemanticModel>();
        foreach (var id in document.GetLinkedDocumentIds().Insert(0, document.Id))
        {
            if (document.Project.Solution.GetDocument(id) is { } copy && await copy.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is { } model)
            {
                models.Add(model);
            }
        }

        return new SourceFile(document, text, Settings.For(document.Project.AnalyzerOptions, models[0].SyntaxTree), models.ToImmutable());
    }

    /// <summary>Changes every copy of the file alike, which leaves the workspace nothing to merge.</summary>
    public Solution Apply(Solution solution, IEnumerable<TextChange> changes) =>
        solution.WithDocumentText(Document.GetLinkedDocumentIds().Add(Document.Id), Text.WithChanges(changes.OrderBy(change => change.Span)));
}
