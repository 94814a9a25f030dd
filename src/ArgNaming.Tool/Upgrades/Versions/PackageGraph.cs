using System.Text.Json.Nodes;
using ArgNaming.Tool.Loading;
using NuGet.Versioning;

namespace ArgNaming.Tool.Upgrades.Versions;

/// <summary>What NuGet resolved for one project, over all its targets.</summary>
/// <param name="Project">The project's full path.</param>
/// <param name="Referenced">The packages whose version the project itself chooses.</param>
/// <param name="Versions">The versions of each package, with those that only come along.</param>
/// <param name="Warnings">What NuGet said of the graph.</param>
internal sealed record PackageGraph(
    string Project,
    HashSet<string> Referenced,
    ILookup<string, NuGetVersion> Versions,
    List<string> Warnings)
{
    private static readonly StringComparer Ids = StringComparer.OrdinalIgnoreCase;

    /// <summary>One for each project that uses <c>PackageReference</c>.</summary>
    public static List<PackageGraph> In(Solution solution) =>
    [
        .. from project in solution.Projects.DistinctBy(project => project.FilePath)
           let assets = project.Property("ProjectAssetsFile")
           where File.Exists(assets)
           select Read(project.FilePath!, JsonNode.Parse(File.ReadAllBytes(assets))!),
    ];

    public bool References(string package) => Referenced.Contains(package);

    private static PackageGraph Read(string project, JsonNode assets)
    {
        var direct = Members(assets["project"]?["frameworks"]).Select(target => target.Value?["dependencies"]);
        var pinned = Members(assets["centralTransitiveDependencyGroups"]).Select(target => target.Value);
        var packages = Members(assets["libraries"])
            .Where(library => $"{library.Value?["type"]}" == "package")
            .Select(library => library.Key.Split('/'));
        return new PackageGraph(
            project,
            direct.Concat(pinned).SelectMany(Members).Select(package => package.Key).ToHashSet(Ids),
            packages.ToLookup(parts => parts[0], parts => NuGetVersion.Parse(parts[1]), Ids),
            [.. (assets["logs"] as JsonArray ?? []).Select(entry => $"{entry?["code"]}: {entry?["message"]}")]);
    }

    private static JsonObject Members(JsonNode? node) => node as JsonObject ?? [];
}
