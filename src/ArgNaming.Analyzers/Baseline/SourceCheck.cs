using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>Compares the types of one compilation with its baseline, and says where each finding belongs. The fixes repeat what the analyzer did through it.</summary>
internal sealed class SourceCheck
{
    private readonly SymbolApi _api;
    private readonly ApiComparer _comparer;

    private SourceCheck(ShippedApi shipped, SymbolApi api) => (Shipped, _api, _comparer) = (shipped, api, new ApiComparer(shipped, api));

    public ShippedApi Shipped { get; }

    /// <summary>Null where the project has no baseline.</summary>
    public static SourceCheck? For(Compilation compilation, AnalyzerOptions options, CancellationToken cancellationToken) =>
        ShippedApi.For(options, cancellationToken) is { } shipped ? new SourceCheck(shipped, SymbolApi.ForSource(compilation, options)) : null;

    /// <summary>Where ARG301 or ARG302 goes: on the first renamed parameter.</summary>
    public static Location? RenameLocation(Finding finding) =>
        finding.Renames.Count == 0 ? null : InSource(finding.Member.Symbol!.Parameters()[finding.FirstIndex]) ?? InSource(finding.Member.Symbol!);

    /// <summary>Where ARG303 goes: on the member's name. A shim needs no line until it ships, because its target's line holds the same names.</summary>
    public static Location? UnlistedLocation(Finding finding) =>
        finding is { IsUnlisted: true, Member.Symbol: { } member } && !Shim.IsShim(member) ? InSource(member) : null;

    public IEnumerable<Finding> Check(INamedTypeSymbol type, CancellationToken cancellationToken) =>
        PublicSurface.IsVisible(type) ? _comparer.Compare(_api.Reader.ReadAll(type), cancellationToken) : [];

    private static Location? InSource(ISymbol symbol) => symbol.Locations.FirstOrDefault(location => location.IsInSource);
}
