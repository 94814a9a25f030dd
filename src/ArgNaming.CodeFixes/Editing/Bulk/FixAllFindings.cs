namespace ArgNaming.CodeFixes.Editing.Bulk;

/// <summary>Collects the diagnostics that a Fix All is asked to fix.</summary>
internal static class FixAllFindings
{
    /// <summary>The diagnostics in scope with their documents, in a stable order.</summary>
    public static async Task<List<(Document Document, Diagnostic Diagnostic)>> CollectAsync(FixAllContext context, bool includesGenerated = false)
    {
        var diagnostics = new List<Diagnostic>();
        if (context is { Scope: FixAllScope.Document, Document: { } only })
        {
            diagnostics.AddRange(await context.GetDocumentDiagnosticsAsync(only).ConfigureAwait(false));
        }
        else
        {
            var projects = context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project];
            foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
            {
                diagnostics.AddRange(await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
            }
        }

        return [.. from diagnostic in diagnostics
                   let document = context.Solution.GetDocument(diagnostic.Location.SourceTree)
                   where document is not null && (includesGenerated || document is not SourceGeneratedDocument)
                   orderby diagnostic.Location.SourceSpan.Start
                   select (document, diagnostic)];
    }
}
