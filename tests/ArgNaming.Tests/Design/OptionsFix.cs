using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.Tests.Design;

/// <summary>Applies ARG501's fix, and checks what must hold after every use of it.</summary>
internal static class OptionsFix
{
    /// <summary>With this limit, three parameters make a long list, which keeps the tests short.</summary>
    public static Project Create(string source, LanguageVersion version = LanguageVersion.Latest) =>
        Sandbox.Create(source, version).WithShortLimit();

    public static Project WithShortLimit(this Project project) => project
        .WithParseOptions(project.ParseOptions!.WithDocumentationMode(DocumentationMode.Diagnose))
        .WithOptions("argnaming_max_parameters = 2");

    /// <summary>The light bulb's titles for the first finding.</summary>
    public static async Task<List<string>> TitlesAsync(Project project)
    {
        Assert.Empty(await project.ErrorsAsync());
        var findings = await project.FindingsAsync("ARG501");
        return (await project.ActionsAsync(findings[0])).ConvertAll(action => action.Title);
    }

    /// <summary>The fix on every finding, whatever its risk. It has to settle them all.</summary>
    public static async Task<Project> ApplyAsync(Project before)
    {
        Assert.Empty(await before.ErrorsAsync());
        Assert.NotEmpty(await before.FindingsAsync("ARG501"));
        var after = await before.TakeAsync("ARG501", ActionKeys.Options);
        await AssertHarmlessAsync(before, after);
        Assert.True((await after.FindingsAsync("ARG501")).IsEmpty, await after.SourceAsync());
        return after;
    }

    public static async Task AssertGivesAsync(
        string before, string after, LanguageVersion version = LanguageVersion.Latest) =>
        Assert.Equal(after, await (await ApplyAsync(Create(before, version))).SourceAsync());

    /// <summary>No project has a new kind of error, warning or finding.</summary>
    public static async Task AssertHarmlessAsync(Project before, Project after)
    {
        foreach (var id in before.Solution.ProjectIds)
        {
            var known = await ProblemsAsync(before.Solution.GetProject(id)!);
            var added = await ProblemsAsync(after.Solution.GetProject(id)!);
            added.RemoveAll(problem => known.Exists(old => old.Id == problem.Id));
            Assert.True(added.Count == 0, $"{string.Join('\n', added)}\n{await after.SourceAsync()}");
        }
    }

    private static async Task<List<Diagnostic>> ProblemsAsync(Project project) =>
    [
        .. (await project.GetCompilationAsync())!.GetDiagnostics()
            .Where(found => found.Severity >= DiagnosticSeverity.Warning),

        // The new members are not in a baseline until they ship.
        .. (await project.FindingsAsync()).Where(finding => finding.Id != "ARG303"),
    ];
}
