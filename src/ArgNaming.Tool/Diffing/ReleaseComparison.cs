using System.Collections.Concurrent;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Tool.Inputs;

namespace ArgNaming.Tool.Diffing;

/// <summary>The analyzer's comparison, with the old release as the baseline.</summary>
/// <param name="old">The old release.</param>
/// <param name="underscoreIsPositional">Whether a name that starts with an underscore may change.</param>
/// <param name="listsAll">Whether to add the changes that no rule reports.</param>
internal sealed class ReleaseComparison(ShippedRelease old, bool underscoreIsPositional, bool listsAll)
{
    private readonly TriedChanges _tried = new();
    private readonly Settings _settings =
        underscoreIsPositional ? FixedSettings.Default : FixedSettings.WithoutUnderscoreRule;

    private readonly OtherChanges? _others = listsAll ? new OtherChanges(old) : null;

    /// <summary>Each target framework is compared on its own, as it is compiled on its own.</summary>
    /// <param name="images">The new assemblies.</param>
    /// <param name="isWhole">Whether they are all the builds that there are, as in a package.</param>
    public List<ApiChange> With(List<AssemblyImage> images, bool isWhole)
    {
        var builds = images.ConvertAll(image => (Image: image, Target: Read(image, TargetName.Of)));
        var everywhere = new Lazy<ILookup<int, ApiMember>>(() =>
            images.SelectMany(image => Read(image, Members)).ToLookup(member => member.SignatureHash()));
        bool IsBuiltElsewhere(ApiMember line) => everywhere.Value[line.SignatureHash()].Any(line.HasSignatureOf);

        // The users of a target that was dropped now get the nearest build that is left.
        var found = new List<ApiChange>();
        var compared = new HashSet<(ShippedApi, AssemblyImage, string?)>();
        foreach (var target in builds.Select(build => build.Target).Union(isWhole ? old.Targets : []))
        {
            var (shipped, isKnown) = (old.For(target), old.Served(target));
            var served = builds
                .GroupBy(build => build.Image.Name)
                .SelectMany(own => Builds.Nearest(own, build => build.Target, target).Union(own.Where(IsFor(target))))
                .Select(build => build.Image)
                .ToList();
            var known = compared.Count;
            compared.UnionWith(served.Select(image => (shipped, image, isKnown ? null : target)));
            if (compared.Count == known)
            {
                continue;
            }

            SymbolApi ApiOf(Compilation compilation) =>
                new(compilation, _ => _settings, line => !isKnown && IsBuiltElsewhere(line))
                {
                    Target = new(target),
                };
            found.AddRange(served.SelectMany(image =>
                image.Read((compilation, assembly) => Compare(shipped, ApiOf(compilation), assembly))));
            _others?.EndTarget(shipped);
        }

        return Complete(found);
    }

    /// <summary>The same, where all that is known of the new release is its baseline.</summary>
    public List<ApiChange> With(ShippedApi listed)
    {
        var api = new ListedApi(listed, underscoreIsPositional);
        var (names, calls) = (new ApiComparer(old.Whole, api), new CallComparer(old.Whole, api));
        var found = new List<ApiChange>();
        foreach (var type in api.Members.GroupBy(member => member.Container).Select(type => type.ToList()))
        {
            found.AddRange(Renames(names.Compare(type, CancellationToken.None)));
            found.AddRange(calls.Compare(type, owner: null, CancellationToken.None).Select(ApiChange.Of));
        }

        _others?.Add(api.Members, api, listed.TextOf);
        _others?.EndTarget(old.Whole);
        return [.. found, .. _others?.Beside(found) ?? []];
    }

    private static Func<(AssemblyImage Image, string? Target), bool> IsFor(string? target) =>
        build => build.Target == target;

    private static T Read<T>(AssemblyImage image, Func<IAssemblySymbol, T> read) =>
        image.Read((_, assembly) => read(assembly));

    private static List<ApiMember> Members(IAssemblySymbol assembly) =>
        [.. PublicSurface.Types(assembly).SelectMany(new MemberReader().ReadAll)];

    /// <summary>
    /// PublicAPI files and older compilers do not show that a record's <c>Deconstruct</c> only repeats its constructor.
    /// </summary>
    private static IEnumerable<ApiChange> Renames(IEnumerable<Finding> ofType)
    {
        var findings = ofType.Where(one => one.Renames.Count > 0).ToList();
        bool RepeatsConstructor(Finding finding) => finding.Member.Name == "Deconstruct" && findings
            .Where(other => other.Member.IsConstructor && other.Member.HasNamesOf(finding.Member))
            .Any(constructor => constructor.DescribeNames() == finding.DescribeNames());
        return findings.Where(finding => !RepeatsConstructor(finding)).Select(ApiChange.Of);
    }

    private List<ApiChange> Compare(ShippedApi shipped, SymbolApi api, IAssemblySymbol assembly)
    {
        var check = new SourceCheck(shipped, api, _tried);
        var types = PublicSurface.Types(assembly).Select(check.Members).ToList();
        var members = types.SelectMany(type => type.Lists.SelectMany(list => list).Where(type.Owns));
        _others?.Add(members, api, ApiChange.NameOf);

        List<ApiChange> In(TypeMembers type) =>
        [
            .. Renames(check.Check(type, CancellationToken.None)),
            .. check.Breaks(type, CancellationToken.None).Select(ApiChange.Of),
        ];

        // A few types have nearly all the work, so they are handed out one at a time.
        var oneByOne = Partitioner.Create(types, EnumerablePartitionerOptions.NoBuffering);
        return [.. oneByOne.AsParallel().AsOrdered().SelectMany(In)];
    }

    private List<ApiChange> Complete(List<ApiChange> found) =>
    [
        .. found.DistinctBy(change => (change.Rule, change.Member, change.Cause)),
        .. _others?.Beside(found) ?? [],
    ];
}
