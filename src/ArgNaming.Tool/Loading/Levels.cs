namespace ArgNaming.Tool.Loading;

/// <summary>The values of <c>ArgNamingLevel</c>: the files that the tool carries from the package.</summary>
internal static class Levels
{
    public static IEnumerable<string> All => Directory
        .EnumerateFiles(Path.Combine(AppContext.BaseDirectory, "Loading", "build", "levels"))
        .Select(file => Path.GetFileNameWithoutExtension(file))
        .OrderBy(level => char.IsDigit(level[0]))
        .ThenBy(level => level, StringComparer.Ordinal);
}
