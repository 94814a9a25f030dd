using NuGet.Frameworks;

namespace ArgNaming.Tool.Diffing;

/// <summary>Picks among the builds of a package as NuGet does.</summary>
internal static class Builds
{
    /// <summary>The builds that a project with this target gets. Empty where none is known to fit.</summary>
    public static List<T> Nearest<T>(IEnumerable<T> builds, Func<T, string?> targetOf, string? target)
    {
        var named = builds.Where(build => targetOf(build) is not null).GroupBy(build => targetOf(build)!);
        var framework = target is null ? null : NuGetFramework.Parse(target);
        var nearest = framework is { IsSpecificFramework: true }
            ? NuGetFrameworkUtility.GetNearest(named, framework, set => NuGetFramework.Parse(set.Key))
            : null;
        return nearest?.ToList() ?? [];
    }
}
