using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Tool;

/// <summary>A baseline taken as the present API, which includes its unshipped lines.</summary>
internal sealed class ListedApi : ICurrentApi
{
    private readonly bool _underscoreIsPositional;
    private readonly ILookup<(string, string), ApiMember> _extensions;

    public ListedApi(ShippedApi listed, bool underscoreIsPositional)
    {
        _underscoreIsPositional = underscoreIsPositional;

        // An indexer has a line for each accessor, and any line may be there twice.
        Members = [.. listed.Files.SelectMany(file => file.Lines)
            .Where(line => line.Line is { IsRemoved: false, IsInExtensionBlock: false } && !listed.IsRemoved(line))
            .DistinctBy(line => (line.Group, line.TypeParameterCount, string.Join(',', line.Parameters.Select(parameter => (parameter.Type, parameter.Name, parameter.Traits)))))];
        _extensions = Members.Select(ShimSignature.ExtensionStandIn).OfType<ApiMember>().ToLookup(standIn => standIn.Group);
    }

    public List<ApiMember> Members { get; }

    public bool UnderscoreIsPositional(ApiMember member) => _underscoreIsPositional;

    public bool IsMarkedPositionalOnly(ApiMember member, int index) => member.Parameters[index].Has(ParameterTraits.PositionalOnly);

    public bool IsCallable(ApiMember member) => true;

    public bool Converts(string type, ApiMember member, int index) => false;

    public IEnumerable<ApiMember> ExtensionStandIns(ApiMember member) => _extensions[member.Group];
}
