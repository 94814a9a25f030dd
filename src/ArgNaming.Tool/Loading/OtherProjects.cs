namespace ArgNaming.Tool.Loading;

/// <summary>The projects that Roslyn loads and that have no C# to compile.</summary>
internal static class OtherProjects
{
    /// <summary>One in another language, or one that only runs targets, as those of the NoTargets SDK do.</summary>
    public static bool Includes(Project project) =>
        project.Language != LanguageNames.CSharp
        || (project.DocumentIds.Count == 0 && !AnalyzerReferences.HasOwn(project));

    /// <summary>Takes them out of the solution. Their users get the assemblies that Tool.targets has built.</summary>
    public static Solution Remove(Solution solution)
    {
        foreach (var other in solution.Projects.Where(Includes).ToList())
        {
            var uses =
                from user in solution.Projects
                from reference in user.ProjectReferences
                where reference.ProjectId == other.Id && File.Exists(other.OutputFilePath) && !Includes(user)
                select (user.Id, MetadataReferenceProperties.Assembly.WithAliases(reference.Aliases));
            foreach (var (user, properties) in uses.ToList())
            {
                var built = MetadataReference.CreateFromFile(other.OutputFilePath!, properties);
                solution = solution.AddMetadataReference(user, built);
            }

            solution = solution.RemoveProject(other.Id);
        }

        return solution;
    }
}
