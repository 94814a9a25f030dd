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

    /// <summary>Whether it is a file, which may hold other targets' lines without saying so.</summary>
    public bool IsListed => _builds.Count == 0;

    /// <summary>What NuGet gave a project for this target. The union, where that cannot be told.</summary>
    public ShippedApi For(string? target)
    {
        if (IsListed || target is null)
        {
            return Whole;
        }

        var framework = NuGetFramework.Parse(target);
        return Read(_builds.GroupBy(build => build.Name).SelectMany(builds => Nearest([.. builds], framework)));
    }

    private static ListedAssembly List(AssemblyImage image) =>
        image.Read(HostFramework.References, (_, assembly) => BaselineWriter.List(assembly, everyMember: true));

    private static List<ListedAssembly> Nearest(List<ListedAssembly> builds, NuGetFramework framework)
    {
        var named = builds.FindAll(build => build.Target is not null);
        var nearest = NuGetFrameworkUtility.GetNearest(named, framework, build => NuGetFramework.Parse(build.Target!));
        return nearest is null ? builds : builds.FindAll(build => build.Target == nearest.Target);
    }

    private ShippedApi Read(IEnumerable<ListedAssembly> builds)
    {
        var text = SourceText.From(BaselineWriter.Write(builds));
        return new ShippedApi([BaselineReader.Read(_path, BaselineKind.Own, text, CancellationToken.None)]);
    }
}
