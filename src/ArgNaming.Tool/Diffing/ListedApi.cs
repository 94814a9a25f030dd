using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Tool.Inputs;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.Tool.Diffing;

/// <summary>A baseline taken as the present API, which includes its unshipped lines.</summary>
internal sealed class ListedApi : ICurrentApi
{
    private readonly bool _underscoreIsPositional;
    private readonly ILookup<(string, string), ApiMember> _extensions;
    private readonly ILookup<string, ApiMember> _byName;

    public ListedApi(ShippedApi listed, bool underscoreIsPositional)
    {
        _underscoreIsPositional = underscoreIsPositional;

        // An indexer has a line for each accessor, and any line may be there twice.
        Members = [.. listed.Files
            .SelectMany(file => file.AllLines)
            .Where(line => line.Line is { IsRemoved: false, IsInExtensionBlock: false })
            .Where(line => line.Line!.Kind == BaselineKind.Unshipped || !listed.IsMarkedRemoved(line))
            .DistinctBy(line => line.Fingerprint())];
        _extensions = Members
            .Select(ShimSignature.ExtensionStandIn)
            .OfType<ApiMember>()
            .ToLookup(standIn => standIn.Group);
        _byName = Members.ToLookup(member => member.Name);
    }

    public List<ApiMember> Members { get; }

    public Compilation Compilation { get; } = CSharpCompilation.Create(
        assemblyName: null,
        references: HostFramework.References.Select(assembly => assembly.Reference));

    public bool UnderscoreIsPositional(ApiMember member) => _underscoreIsPositional;

    public bool IsMarkedPositionalOnly(ApiMember member, int index) =>
        member.Parameters[index].Has(ParameterTraits.PositionalOnly);

    public bool IsCallable(ApiMember member) => true;

    public bool Converts(string type, ApiMember member, int index) => false;

    public IEnumerable<ApiMember> ExtensionStandIns(ApiMember member) => _extensions[member.Group];

    /// <summary>Each file is the union of its targets, so only two that both name theirs can miss each other.</summary>
    public bool IsForOtherTargets(ApiMember line, ApiMember namesake) =>
        (line.Line!.Targets, namesake.Line!.Targets) is ({ } shipped, { } present) && !shipped.Intersect(present).Any();

    /// <summary>A file has no base types, so any other type with such a member may be one.</summary>
    public bool MayInherit(ApiMember line, ApiMember namesake) =>
        _byName[line.Name].Any(other => other.Container != line.Container && other.HasNamesOf(line));
}
