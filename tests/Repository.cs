using System.Reflection;

namespace ArgNaming.Testing;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = BuildSetting("RepositoryRoot");

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>A value that the test project passes in as <c>AssemblyMetadata</c>.</summary>
    public static string BuildSetting(string key) => typeof(Repository).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(setting => setting.Key == key).Value!;
}
