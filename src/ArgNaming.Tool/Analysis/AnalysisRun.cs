using ArgNaming.Tool.Loading;

namespace ArgNaming.Tool.Analysis;

/// <summary>One run of the analyzers over some projects.</summary>
internal sealed record AnalysisRun(Selection Selection, IReadOnlyList<ProjectAnalysis> Projects)
{
    /// <summary>The selected findings, suppressed ones too. Each target framework has its own copy of one.</summary>
    public IEnumerable<ProjectFinding> All =>
        Projects.SelectMany(project => project.Findings).Where(finding => Selection.Includes(finding.Diagnostic));

    /// <summary>The same without the suppressed ones: what a build shows.</summary>
    public IEnumerable<ProjectFinding> Open => All.Where(finding => !finding.IsSuppressed);

    /// <summary>Throws <see cref="UnusableInputException"/> if a project must compile and does not.</summary>
    public static Task<AnalysisRun> RunAsync(IReadOnlyList<Project> projects, Selection selection, Terminal terminal) =>
        terminal.ShowProgressAsync("Checking", async show =>
        {
            var results = new ProjectAnalysis[projects.Count];
            var done = 0;
            await Parallel.ForAsync(fromInclusive: 0, projects.Count, terminal.Cancellation, async (index, _) =>
            {
                show($"Checking {projects[index].Name} ({done} of {projects.Count} done)");
                results[index] = await ProjectAnalysis.RunAsync(projects[index], selection, terminal);
                Interlocked.Increment(ref done);
            });
            RefuseErrors(Array.FindAll(results, result => result.Errors.Count > 0));
            return new AnalysisRun(selection, results);
        });

    private static void RefuseErrors(ProjectAnalysis[] broken)
    {
        if (broken.Length > 0)
        {
            var names = string.Join(", ", broken.Select(result => result.Project.FileName()).Distinct());
            var cause = $"cannot check {names}, since code that does not compile could hide findings";
            throw UnusableInputException.Listing(path: "", cause, broken.SelectMany(result => result.Errors));
        }
    }
}
