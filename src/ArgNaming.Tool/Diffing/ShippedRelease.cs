using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Tool.Inputs;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Diffing;

/// <summary>The OLD side of <c>argnaming diff</c>, as the users of each target framework saw it.</summary>
internal sealed class ShippedRelease
{
    private readonly string _path;
    private readonly List<ListedAssembly> _builds = [];
    private readonly Dictionary<string, ShippedApi> _byText = [];
    private ShippedApi? _whole;

    public ShippedRelease(InputFile old)
    {
        _path = old.Path;
        Assemblies = old.Assemblies() ?? [];
        if (Assemblies.Count > 0)
        {
            _builds = [.. Assemblies.Select(List)];
            return;
        }

        const string Unshipped = "unshipped names are free to change; name the PublicAPI.Shipped file beside it";
        _whole = BaselineFormat.KindOf(old.Path) == BaselineKind.Unshipped
            ? throw new UnusableInputException(old.Path, Unshipped)
            : BaselineInput.Read(old);
    }

    /// <summary>Empty for a baseline file.</summary>
    public List<AssemblyImage> Assemblies { get; }

    /// <summary>The union of its targets.</summary>
    public ShippedApi Whole => _whole ??= Read(_builds);

    /// <summary>The target frameworks that it is known to have had.</summary>
    public IEnumerable<string> Targets => _builds.Count > 0
        ? _builds.Select(build => build.Target).OfType<string>()
        : Whole.Files.SelectMany(file => file.AllLines).SelectMany(line => line.Line!.Targets ?? []);

    /// <summary>Whether it is known what this target had. If not, its lines may be other targets'.</summary>
    public bool Served(string? target) => Nearest(_builds, target).Count > 0;

    /// <summary>
    /// What NuGet gave a project for this target. The union, where that cannot be told. Targets that had the same
    /// lines get the same object.
    /// </summary>
    public ShippedApi For(string? target) => Served(target)
        ? Read(_builds.GroupBy(build => build.Name).SelectMany(builds => Nearest(builds, target)))
        : Whole;

    private static ListedAssembly List(AssemblyImage image) =>
        image.Read((_, assembly) => BaselineWriter.List(assembly, withTypes: true));

    private static List<ListedAssembly> Nearest(IEnumerable<ListedAssembly> builds, string? target) =>
        Builds.Nearest(builds, build => build.Target, target);

    private ShippedApi Read(IEnumerable<ListedAssembly> builds)
    {
        var text = BaselineWriter.Write(builds);
        if (!_byText.TryGetValue(text, out var api))
        {
            var file = BaselineReader.Read(_path, BaselineKind.Own, SourceText.From(text), CancellationToken.None);
            _byText[text] = api = new ShippedApi([file]);
        }

        return api;
    }
}
