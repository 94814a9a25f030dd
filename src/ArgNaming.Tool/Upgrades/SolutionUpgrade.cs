using System.Collections.Concurrent;
using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades;

/// <summary>What an upgrade does to one file.</summary>
/// <param name="Project">A project that has the file.</param>
/// <param name="Upgrade">Null if there is nothing to say, so that the bindings of most files are let go.</param>
/// <param name="OldErrorCount">The errors that both versions give.</param>
internal sealed record FileResult(Project Project, FileUpgrade? Upgrade, int OldErrorCount);

/// <summary>What an upgrade does to a solution.</summary>
/// <param name="Before">The solution with the old packages.</param>
/// <param name="Files">Every file of the projects whose packages change.</param>
/// <param name="ProjectErrors">The new errors that lie in no file, such as a clash of assembly versions.</param>
internal sealed record SolutionUpgrade(
    Solution Before,
    IReadOnlyList<FileResult> Files,
    IReadOnlyList<(Project Project, Diagnostic Error)> ProjectErrors)
{
    /// <param name="before">The projects with the old packages.</param>
    /// <param name="after">Another load of the same projects, with the new packages.</param>
    /// <param name="isTouched">Whether any of a project's packages change.</param>
    /// <param name="token">Cancels the work.</param>
    public static async Task<SolutionUpgrade> RunAsync(
        Solution before,
        Solution after,
        Func<Project, bool> isTouched,
        CancellationToken token)
    {
        var pairs = before.Projects
            .Join(after.Projects, Identity, Identity, (old, now) => (Old: old, Now: now))
            .ToList();
        var touched = after.Projects.Where(isTouched).Select(project => project.Id).ToHashSet();

        var documents = new ConcurrentBag<(Document? Old, Document Now)>();
        var errors = new ConcurrentBag<(Project, Diagnostic)>();
        await Parallel.ForEachAsync(pairs, token, async (pair, _) =>
        {
            var changes = touched.Contains(pair.Now.Id);
            (await PairAsync(pair.Old, pair.Now, withGenerated: changes, token)).ForEach(documents.Add);
            foreach (var error in changes ? await NewErrorsAsync(pair.Old, pair.Now, token) : [])
            {
                errors.Add((pair.Now, error));
            }
        });

        // An edit has to hold in each project that compiles the file, also in one that keeps its packages.
        var files = documents.OrderBy(copy => copy.Now.Project.Name, StringComparer.Ordinal)
            .GroupBy(copy => copy.Now is SourceGeneratedDocument ? copy.Now.Id : SourceFile.IdentityOf(copy.Now))
            .Where(copies => copies.Any(copy => touched.Contains(copy.Now.Project.Id)));
        var results = new ConcurrentBag<FileResult>();
        await Parallel.ForEachAsync(files, token, async (copies, _) =>
            results.Add(await CompareAsync(before, [.. copies], token)));
        return new SolutionUpgrade(before, [.. results], [.. errors]);
    }

    /// <summary><see cref="Before"/> with the confirmed edits.</summary>
    public Task<Solution> EditedAsync(CancellationToken token)
    {
        var edit = new SolutionEdit(Before);
        foreach (var file in Files.Select(file => file.Upgrade).OfType<FileUpgrade>())
        {
            edit.Add(file.Tree, file.Changes);
        }

        return edit.ApplyAsync(token);
    }

    private static (string?, string) Identity(Project project) => (project.FilePath, project.Name);

    private static string Key(Document document) =>
        document is SourceGeneratedDocument generated ? generated.HintName : document.FilePath ?? document.Name;

    private static async Task<List<(Document? Old, Document Now)>> PairAsync(
        Project old,
        Project now,
        bool withGenerated,
        CancellationToken token)
    {
        async Task<IEnumerable<Document>> AllAsync(Project project) =>
            project.Documents.Concat(withGenerated ? await project.GetSourceGeneratedDocumentsAsync(token) : []);

        // The global usings, or a package's own source, lie in another folder for each version.
        var (olds, nows) = (await AllAsync(old), await AllAsync(now));
        var (byKey, moved) = (olds.ToLookup(Key), olds.ExceptBy(nows.Select(Key), Key).ToLookup(one => one.Name));
        return [.. nows.Select(one => (byKey[Key(one)].Concat(moved[one.Name]).FirstOrDefault(), one))];
    }

    private static async Task<List<Diagnostic>> NewErrorsAsync(Project old, Project now, CancellationToken token)
    {
        async Task<List<Diagnostic>> ErrorsAsync(Project project) =>
        [
            .. (await project.GetCompilationAsync(token))!.GetDeclarationDiagnostics(token)
                .Where(one => one is { Severity: DiagnosticSeverity.Error, Location.IsInSource: false }),
        ];

        var errors = await ErrorsAsync(now);
        var known = errors.Count == 0 ? [] : await ErrorsAsync(old);
        return [.. errors.ExceptBy(known.Select(Comparison.Describe), Comparison.Describe)];
    }

    private static async Task<FileResult> CompareAsync(
        Solution before,
        List<(Document? Old, Document Now)> documents,
        CancellationToken token)
    {
        var copies = new List<FileCopy>();
        var text = await documents[0].Now.GetTextAsync(token);
        foreach (var (old, now) in documents)
        {
            // What a generator writes may differ from version to version.
            if (await ModelAsync(now, text, token) is { } model)
            {
                var isSameFile = old is not null && Key(old) == Key(now);
                copies.Add(new FileCopy(await ModelAsync(old, text, token), model, isSameFile, token));
            }
        }

        var file = new FileUpgrade(before, copies, token);
        var isOfInterest = file.Findings.Count + file.HiddenCount > 0;
        return new FileResult(documents[0].Now.Project, isOfInterest ? file : null, file.OldErrorCount);
    }

    /// <summary>Null unless the document has that text. The document's own model would keep its bindings.</summary>
    private static async Task<SemanticModel?> ModelAsync(Document? document, SourceText text, CancellationToken token)
    {
        if (document is null || !text.ContentEquals(await document.GetTextAsync(token)))
        {
            return null;
        }

        var compilation = await document.Project.GetCompilationAsync(token);
        return compilation!.GetSemanticModel((await document.GetSyntaxTreeAsync(token))!);
    }
}
