using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing.Hosting;

/// <summary>Every fix's Fix All: it collects the findings in scope, and hands them over together.</summary>
internal sealed class FixAll(Fix fix) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        // A key that is no choice comes from a tool whose first finding is for a person.
        var (solution, key) = (fixAllContext.Solution, fixAllContext.CodeActionEquivalenceKey);
        var choice = Choice.Parse(key) ?? Choice.Parse(fix.BulkKey);
        var findings =
            from diagnostic in await CollectAsync(fixAllContext).ConfigureAwait(false)
            let document = solution.GetDocument(diagnostic.Location.SourceTree)
            where document is not null
            orderby diagnostic.Location.SourceSpan.Start
            select new Reported(document, diagnostic);
        Task<Solution> ApplyAsync(CancellationToken token) =>
            choice is null ? Task.FromResult(solution) : fix.ApplyAsync(solution, [.. findings], choice, token);
        return LightBulb.Action("Fix all occurrences", key, fixAllContext.Project, ApplyAsync);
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
