using ArgNaming.Analyzers.Baseline;
using ArgNaming.Tool.Loading;

namespace ArgNaming.Tool.Releasing;

/// <summary>Tells the projects that a release ships from the others.</summary>
internal static class Libraries
{
    /// <summary>Every target of each library. Says on standard error what it leaves out.</summary>
    public static List<ProjectId> Choose(LoadedSolution loaded, Terminal terminal)
    {
        var isNamed = EntryFile.IsProject(loaded.File);
        var kinds = loaded.Projects.ToLookup(project => KindIfLeftOut(project, isNamed));
        foreach (var kind in kinds.Where(kind => kind.Key is not null))
        {
            var names = string.Join(", ", kind.Select(project => project.FileName()).Distinct());
            terminal.Errors.WriteLine(Printable.Of($"Left out as {kind.Key}: {names}."));
        }

        foreach (var name in kinds[null].Where(UsesPublicApi).Select(project => project.FileName()).Distinct())
        {
            const string Advice = "so it gets no baseline. Move its unshipped lines to the shipped file.";
            terminal.Errors.WriteLine(Printable.Of($"{name} uses PublicAPI files instead, {Advice}"));
        }

        return kinds.Contains(key: null)
            ? [.. kinds[null].Select(project => project.Id)]
            : throw new UnusableInputException(terminal.Relative(loaded.File), "it has no library to release");
    }

    /// <summary>Null where the project has no baseline of either kind.</summary>
    public static ShippedApi? Shipped(this Project project) =>
        ShippedApi.For(project.AnalyzerOptions, CancellationToken.None);

    public static bool UsesPublicApi(this Project project) => project.Shipped() is { Own: null };

    private static string? KindIfLeftOut(Project project, bool isNamed)
    {
        bool Is(string property, string value) =>
            value.Equals(project.Property(property), StringComparison.OrdinalIgnoreCase);

        return project switch
        {
            _ when Is("IsTestProject", "true") => "tests",
            { CompilationOptions.OutputKind: not OutputKind.DynamicallyLinkedLibrary } => "programs",

            // Another project may put it in its package, so its author's word counts.
            _ when Is("IsPackable", "false") && !isNamed && project.Shipped() is null => "not packable",
            _ => null,
        };
    }
}
