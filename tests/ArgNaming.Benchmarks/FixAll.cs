using System.Diagnostics;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Benchmarks;

/// <summary>Times a Fix All on findings that are already known.</summary>
internal sealed class FixAll(ImmutableArray<Diagnostic> findings) : FixAllContext.DiagnosticProvider
{
    public static async Task<(int Findings, double Elapsed)> MeasureAsync(Project project, Contender contender, string id)
    {
        var findings = (await Pass.RunAsync(project, contender)).Findings.RemoveAll(finding => finding.Id != id);
        var fix = contender.FixFor(id);
        foreach (var finding in findings)
        {
            var (document, actions) = (project.GetDocument(finding.Location.SourceTree)!, new List<CodeAction>());
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None));
            if (actions is [var first, ..])
            {
                var clock = Stopwatch.StartNew();
                var context = new FixAllContext(document, fix, FixAllScope.Project, first.EquivalenceKey, [id], new FixAll(findings), CancellationToken.None);
                await (await fix.GetFixAllProvider()!.GetFixAsync(context))!.GetOperationsAsync(CancellationToken.None);
                return (findings.Length, clock.Elapsed.TotalMilliseconds);
            }
        }

        return (0, 0);
    }

    public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(findings.AsEnumerable());

    public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());

    public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
        Task.FromResult(findings.Where(finding => finding.Location.SourceTree!.FilePath == document.FilePath));
}
