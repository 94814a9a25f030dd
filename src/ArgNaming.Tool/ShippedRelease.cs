using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Tool.Inputs;
using Microsoft.CodeAnalysis.Text;
using NuGet.Frameworks;

namespace ArgNaming.Tool;

/// <summary>The OLD side of <c>argnaming diff</c>, as the users of each target framework saw it.</summary>
internal sealed class ShippedRelease
{
    private readonly string _path;
    private readonly List<ListedAssembly> _builds = [];

    public ShippedRelease(InputFile old)
    {
        _path = old.Path;
        if (old.Assemblies() is { } images)
        {
            _builds = [.. images.Select(List)];
            Whole = Read(_builds);
            return;
        }

        const string Unshipped = "unshipped names are free to change; name the PublicAPI.Shipped file beside it";
        Whole = BaselineFormat.KindOf(old.Path) == BaselineKind.Unshipped
            ? throw new UnusableInputException(old.Path, Unshipped)
            : BaselineInput.Read(old);
    }

    /// <summary>The union of its targets.</summary>
    public ShippedApi Whole { get; }

    /// <summary>Whether it is known what this target had. If not, its lines may be other targets'.</summary>
    public bool Served(string? target) => Nearest(_builds, target) is not null;

    /// <summary>What NuGet gave a project for this target. The union, where that cannot be told.</summary>
    public ShippedApi For(string? target) => Served(target)
        ? Read(_builds.GroupBy(build => build.Name).SelectMany(builds => Nearest(builds, target) ?? builds))
        : Whole;

    private static ListedAssembly List(AssemblyImage image) =>
        image.Read(HostFramework.References, (_, assembly) => BaselineWriter.List(assembly, withTypes: true));

    private static IEnumerable<ListedAssembly>? Nearest(IEnumerable<ListedAssembly> builds, string? target)
    {
        var named = builds.Where(build => build.Target is not null).GroupBy(build => build.Target!);
        var framework = target is null ? null : NuGetFramework.Parse(target);
        return framework is null
            ? null
            : NuGetFrameworkUtility.GetNearest(named, framework, set => NuGetFramework.Parse(set.Key));
    }

    private ShippedApi Read(IEnumerable<ListedAssembly> builds)
    {
        var text = SourceText.From(BaselineWriter.Write(builds));
        return new ShippedApi([BaselineReader.Read(_path, BaselineKind.Own, text, CancellationToken.None)]);
    }
}
