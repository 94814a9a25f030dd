using NuGet.Versioning;

namespace ArgNaming.Tool.Upgrades.Versions;

/// <summary>The user's solution with one version of the package.</summary>
internal sealed record Side(Solution Solution)
{
    public List<PackageGraph> Graphs { get; } = PackageGraph.In(Solution);

    /// <summary>The versions in the projects that reference the package.</summary>
    public List<NuGetVersion> VersionsOf(string package) =>
        [.. Graphs.Where(graph => graph.References(package)).SelectMany(graph => graph.Versions[package]).Distinct()];
}

/// <summary>The user's solution before and after an upgrade. The two are one object if it changes nothing.</summary>
/// <param name="Before">With the old version.</param>
/// <param name="After">With the new one.</param>
/// <param name="Declarations">Where to set the new version. Null if the projects have it.</param>
internal sealed record VersionPair(Side Before, Side After, VersionDeclarations? Declarations)
{
    /// <summary>Whether any of the project's packages change, those that only come along included.</summary>
    public bool Touches(Project project)
    {
        HashSet<(string, NuGetVersion)> Packages(Side side) =>
        [
            .. from graph in side.Graphs
               where graph.Project == project.FilePath
               from package in graph.Versions
               from version in package
               select (package.Key, version),
        ];

        return !Packages(Before).SetEquals(Packages(After));
    }

    /// <summary>Each package whose versions differ. The text is empty for a side that lacks it.</summary>
    public IEnumerable<(string Package, string From, string To)> ChangedPackages()
    {
        static string Versions(Side side, string package) =>
            string.Join(" and ", side.Graphs.SelectMany(graph => graph.Versions[package]).Distinct().Order());

        return Before.Graphs.Concat(After.Graphs)
            .SelectMany(graph => graph.Versions.Select(package => package.Key))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Order(StringComparer.OrdinalIgnoreCase)
            .Select(package => (package, From: Versions(Before, package), To: Versions(After, package)))
            .Where(change => change.From != change.To);
    }

    /// <summary>What NuGet says only of the new graph. A trial has no audit, so its codes are left out.</summary>
    public IEnumerable<string> NewWarnings() =>
        After.Graphs.SelectMany(graph => graph.Warnings)
            .Except(Before.Graphs.SelectMany(graph => graph.Warnings))
            .Where(warning => !warning.StartsWith("NU19", StringComparison.Ordinal));
}
