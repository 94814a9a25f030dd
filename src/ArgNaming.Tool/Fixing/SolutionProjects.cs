namespace ArgNaming.Tool.Fixing;

/// <summary>Follows projects from one state of a solution to the next.</summary>
internal static class SolutionProjects
{
    public static List<Project> ProjectsOf(this Solution solution, IEnumerable<ProjectId> ids) =>
        [.. ids.Select(id => solution.GetProject(id)!)];

    public static List<ProjectId> ChangedSince(this Solution solution, Solution before) =>
        [.. solution.GetChanges(before).GetProjectChanges().Select(project => project.ProjectId)];

    /// <summary>The projects, and all that depend on them.</summary>
    public static IEnumerable<ProjectId> WithUsers(this Solution solution, List<ProjectId> ids) =>
        ids.Union(ids.SelectMany(solution.GetProjectDependencyGraph().GetProjectsThatTransitivelyDependOnThisProject));
}
