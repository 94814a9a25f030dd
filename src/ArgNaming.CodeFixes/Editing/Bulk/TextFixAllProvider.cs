using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Editing.Bulk;

/// <summary>Applies a <see cref="TextFix"/> everywhere in one pass, with one change of text per file.</summary>
internal sealed class TextFixAllProvider(TextFix fix, string bulkKey) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        // dotnet format passes no key when its first diagnostic has no fix.
        var key = fixAllContext.CodeActionEquivalenceKey ?? bulkKey;
        var findings = await FixAllFindings.CollectAsync(fixAllContext).ConfigureAwait(false);
        return CodeAction.Create("Fix all occurrences", token => ApplyAsync(fixAllContext.Solution, findings, key, token), key);
    }

    private async Task<Solution> ApplyAsync(Solution solution, List<(Document Document, Diagnostic Diagnostic)> findings, string key, CancellationToken cancellationToken)
    {
        // Each target framework reports on its own copy of a file.
        foreach (var copies in findings.GroupBy(finding => (object?)finding.Document.FilePath ?? finding.Document.Id))
        {
            var changes = new ChangeSet();
            var done = new HashSet<TextSpan>();
            SourceFile? file = null;
            foreach (var copy in copies.GroupBy(finding => finding.Document, finding => finding.Diagnostic))
            {
                file = await SourceFile.LoadAsync(copy.Key, cancellationToken).ConfigureAwait(false);
                foreach (var diagnostic in copy.Where(diagnostic => done.Add(diagnostic.Location.SourceSpan)))
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (fix.Propose(new FixSite(file, diagnostic, cancellationToken)).FirstOrDefault(edit => edit.Key == key) is { } chosen)
                    {
                        changes.TryAdd(chosen.Changes);
                    }
                }
            }

            solution = changes.IsEmpty ? solution : file!.Apply(solution, changes.Changes);
        }

        return solution;
    }
}
