namespace ArgNaming.Tool.Loading;

/// <summary>What MSBuild knew about a loaded project.</summary>
internal static class ProjectFacts
{
    /// <summary>The name without a target framework.</summary>
    public static string FileName(this Project project) => Path.GetFileNameWithoutExtension(project.FilePath)!;

    /// <summary>The value of a <c>CompilerVisibleProperty</c>, such as those in Tool.targets. Null if empty.</summary>
    public static string? Property(this Project project, string name)
    {
        var options = project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GlobalOptions;
        return options.TryGetValue($"build_property.{name}", out var value) && value.Length > 0 ? value : null;
    }
}
