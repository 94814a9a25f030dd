using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Benchmarks.Measuring;

/// <summary>Runs a fix's Fix All on findings that are already known.</summary>
internal sealed class FixAll(ImmutableArray<Diagnostic> findings) : FixAllContext.DiagnosticProvider
{
    /// <summary>What the light bulb lists for a finding.</summary>
    public static async Task<List<CodeAction>> ListAsync(CodeFixProvider fix, Document document, Diagnostic finding)
    {
        var actions = new List<CodeAction>();
        await fix.RegisterCodeFixesAsync(
            new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None));
        return actions;
    }

    /// <summary>Fix All for the first action on offer, or null if there is none.</summary>
    public static async Task<FixAllContext?> PrepareAsync(
        Project project, CodeFixProvider fix, ImmutableArray<Diagnostic> findings)
    {
        foreach (var finding in fix.GetFixAllProvider() is null ? [] : findings)
        {
            if (project.GetDocument(finding.Location.SourceTree) is { } document
                && await ListAsync(fix, document, finding) is [{ EquivalenceKey: var key }, ..])
            {
                var known = new FixAll(findings);
                return new FixAllContext(
                    document, fix, FixAllScope.Project, key, [finding.Id], known, CancellationToken.None);
            }
        }

        return null;
    }

    public static async Task<Project> ApplyAsync(FixAllContext context)
    {
        var action = await context.CodeFixProvider.GetFixAllProvider()!.GetFixAsync(context);
        var operations = action is null ? [] : await action.GetOperationsAsync(CancellationToken.None);
        var change = operations.OfType<ApplyChangesOperation>().FirstOrDefault();
        return change?.ChangedSolution.GetProject(context.Project.Id) ?? context.Project;
    }

    public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
        Project project, CancellationToken cancellationToken) => Task.FromResult(findings.AsEnumerable());

    public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
        Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());

    public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
        Document document, CancellationToken cancellationToken) =>
        Task.FromResult(findings.Where(finding => finding.Location.SourceTree?.FilePath == document.FilePath));
}
