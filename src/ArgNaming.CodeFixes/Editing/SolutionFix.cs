using ArgNaming.CodeFixes.Editing.Bulk;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing;

/// <summary>A fix that may edit other files than the diagnostic's. One finding and Fix All take the same path.</summary>
internal abstract class SolutionFix(string key, params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(ids);

    public sealed override FixAllProvider GetFixAllProvider() => new Everywhere(this, key);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (await FixAsync(context.Document.Project.Solution, [(context.Document, diagnostic)], context.CancellationToken).ConfigureAwait(false) is var (title, solution))
            {
                context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(solution), key), diagnostic);
            }
        }
    }

    /// <summary>The solution with every finding fixed that safely can be, and a title for the first. Null if there is none.</summary>
    protected abstract Task<(string Title, Solution Solution)?> FixAsync(
        Solution solution, List<(Document Document, Diagnostic Diagnostic)> findings, CancellationToken cancellationToken);

    private sealed class Everywhere(SolutionFix fix, string key) : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
        {
            var findings = await FixAllFindings.CollectAsync(fixAllContext).ConfigureAwait(false);
            var solution = fixAllContext.Solution;
            return CodeAction.Create("Fix all occurrences", async token => (await fix.FixAsync(solution, findings, token).ConfigureAwait(false))?.Solution ?? solution, key);
        }
    }
}
