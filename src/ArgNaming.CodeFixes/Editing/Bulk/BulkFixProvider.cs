using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing.Bulk;

/// <summary>Every fix's Fix All: it collects the findings in scope, and hands them over together.</summary>
/// <param name="fix">Fixes those that are proven safe.</param>
/// <param name="includesGenerated">Whether findings in a source generator's output count.</param>
internal sealed class BulkFixProvider(BulkFixProvider.Fix fix, bool includesGenerated = false) : FixAllProvider
{
    /// <summary>
    /// The findings come in order of position. The key is that of the action that the user chose. It is null where
    /// <c>dotnet format</c> found no proven action for its first finding.
    /// </summary>
    public delegate Task<Solution> Fix(
        Solution solution,
        List<(Document Document, Diagnostic Diagnostic)> findings,
        string? key,
        CancellationToken cancellationToken);

    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var (solution, key) = (fixAllContext.Solution, fixAllContext.CodeActionEquivalenceKey);
        var findings =
            from diagnostic in await CollectAsync(fixAllContext).ConfigureAwait(false)
            let document = solution.GetDocument(diagnostic.Location.SourceTree)
            where document is not null && (includesGenerated || document is not SourceGeneratedDocument)
            orderby diagnostic.Location.SourceSpan.Start
            select (document, diagnostic);
        return CodeAction.Create("Fix all occurrences", token => fix(solution, [.. findings], key, token), key);
    }

    private static async Task<IEnumerable<Diagnostic>> CollectAsync(FixAllContext context)
    {
        if (context is { Scope: FixAllScope.Document, Document: { } only })
        {
            return await context.GetDocumentDiagnosticsAsync(only).ConfigureAwait(false);
        }

        var diagnostics = new List<Diagnostic>();
        var projects = context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project];
        foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            diagnostics.AddRange(await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
        }

        return diagnostics;
    }
}
