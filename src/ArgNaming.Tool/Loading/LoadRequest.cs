namespace ArgNaming.Tool.Loading;

/// <summary>What to load.</summary>
/// <param name="Path">A solution, a project or a folder, as the user wrote it.</param>
internal sealed record LoadRequest(string Path)
{
    public string? Level { get; init; }

    public string? Configuration { get; init; }

    /// <summary>More global MSBuild properties, escaped as MSBuild wants them. The restore gets them too.</summary>
    public ImmutableDictionary<string, string> Properties { get; init; } = ImmutableDictionary<string, string>.Empty;
}
