namespace ArgNaming.Tool.Loading;

/// <summary>
/// What PATH holds. Roslyn has a project for each target framework. Each has the tool's copy of ArgNaming as an
/// analyzer reference, and no other copy.
/// </summary>
/// <param name="File">The full path of the solution or project file.</param>
/// <param name="Solution">It includes the projects that are only referenced.</param>
/// <param name="Chosen">The projects that PATH asks for.</param>
internal sealed record LoadedSolution(string File, Solution Solution, ImmutableArray<ProjectId> Chosen) : IDisposable
{
    /// <summary>The chosen projects. After an edit, use <c>loaded with { Solution = edited }</c>.</summary>
    public IReadOnlyList<Project> Projects => [.. Chosen.Select(id => Solution.GetProject(id)!)];

    public void Dispose() => Solution.Workspace.Dispose();
}
