using NuGet.Client;
using NuGet.ContentModel;
using NuGet.Frameworks;
using NuGet.Packaging;

namespace ArgNaming.Tool.Inputs;

/// <summary>The files of a package that a restore hands to the compiler, over all its target frameworks.</summary>
internal static class CompileAssets
{
    private static readonly ManagedCodeConventions Conventions = new(runtimeGraph: null);

    /// <summary>
    /// In order of preference: any <c>ref</c> folder that fits a target hides every <c>lib</c> folder.
    /// </summary>
    private static readonly PatternSet[] Folders =
        [Conventions.Patterns.CompileRefAssemblies, Conventions.Patterns.CompileLibAssemblies];

    /// <param name="paths">Every file of the package.</param>
    /// <param name="references">The nuspec's <c>references</c> groups.</param>
    public static List<string> Among(IEnumerable<string> paths, List<FrameworkSpecificGroup> references)
    {
        var content = new ContentItemCollection();
        content.Load(paths);
        var listed = references.Select(group => group.TargetFramework).Where(target => target.IsSpecificFramework);

        // The conventions keep the frameworks that they have parsed in a plain dictionary.
        lock (Conventions)
        {
            return Targets(content)
                .Union(listed)
                .SelectMany(target => For(target, content, references))
                .Where(path => !IsPlaceholder(path))
                .Distinct()
                .ToList();
        }
    }

    private static IEnumerable<NuGetFramework> Targets(ContentItemCollection content)
    {
        var groups = new List<ContentItemGroup>();
        foreach (var folder in Folders)
        {
            content.PopulateItemGroups(folder, groups);
        }

        return groups
            .Select(group => group.Properties[ManagedCodeConventions.PropertyNames.TargetFrameworkMoniker])
            .OfType<NuGetFramework>();
    }

    private static IEnumerable<string> For(
        NuGetFramework target, ContentItemCollection content, List<FrameworkSpecificGroup> references)
    {
        var best = content.FindBestItemGroup(Conventions.Criteria.ForFramework(target), Folders);
        var paths = best?.Items.Select(item => item.Path) ?? [];
        var listed = NuGetFrameworkUtility.GetNearest(references, target);
        return listed is null ? paths : paths.Where(path => IsListed(path, listed));
    }

    /// <summary>A <c>references</c> list narrows only what comes from <c>lib</c>.</summary>
    private static bool IsListed(string path, FrameworkSpecificGroup listed) =>
        !path.StartsWith("lib/", StringComparison.OrdinalIgnoreCase)
        || listed.Items.Contains(Path.GetFileName(path), StringComparer.OrdinalIgnoreCase);

    /// <summary><c>_._</c> claims its folder's targets, and gives them nothing.</summary>
    private static bool IsPlaceholder(string path) => Path.GetFileName(path) == "_._";
}
