using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>
/// Compares the types of one compilation with its baseline, and says where each finding belongs. The fixes repeat what
/// the analyzer did through it.
/// </summary>
internal sealed class SourceCheck
{
    private readonly VisibleMembers _members;
    private readonly ApiComparer _names;
    private readonly CallComparer _calls;

    /// <param name="shipped">The baseline.</param>
    /// <param name="api">The present API.</param>
    /// <param name="tried">See <see cref="CallComparer"/>.</param>
    public SourceCheck(ShippedApi shipped, SymbolApi api, TriedChanges? tried = null)
    {
        (Shipped, _members) = (shipped, new VisibleMembers(shipped, api));
        (_names, _calls) = (new ApiComparer(shipped, api), new CallComparer(shipped, api, tried));
    }

    public ShippedApi Shipped { get; }

    /// <inheritdoc cref="CallComparer.TrialCount"/>
    public int TrialCount => _calls.TrialCount;

    /// <summary>Null where the project has no baseline.</summary>
    public static SourceCheck? For(
        Compilation compilation,
        AnalyzerOptions options,
        CancellationToken cancellationToken)
    {
        var shipped = ShippedApi.For(options, cancellationToken);
        return shipped is null ? null : new SourceCheck(shipped, SymbolApi.ForSource(compilation, options, shipped));
    }

    /// <summary>Where ARG301 or ARG302 goes: on the first renamed parameter.</summary>
    public static Location? RenameLocation(Finding finding) =>
        finding.Renames.Count == 0 ? null : PlaceOf(finding.Member, finding.FirstIndex);

    /// <summary>
    /// Where ARG303 goes: on the member's name. A shim needs no line until it ships, because its target's line holds
    /// the same names.
    /// </summary>
    public static Location? UnlistedLocation(Finding finding) =>
        finding.IsUnlisted && !Shim.IsShim(finding.Member.Symbol!) ? PlaceOf(finding.Member, index: -1) : null;

    /// <summary>Where ARG304 or ARG305 goes: on the parameter concerned, or else on the member's name.</summary>
    public static Location? BreakLocation(CallBreak found) => PlaceOf(found.Member, found.Index);

    /// <summary>What is compared for a type: see <see cref="VisibleMembers.ListsFor"/>.</summary>
    public TypeMembers Members(INamedTypeSymbol type) =>
        new(type, PublicSurface.IsVisible(type) ? _members.ListsFor(type) : []);

    /// <summary>ARG301 to ARG303.</summary>
    public IEnumerable<Finding> Check(INamedTypeSymbol type, CancellationToken cancellationToken) =>
        Check(Members(type), cancellationToken);

    public IEnumerable<Finding> Check(TypeMembers members, CancellationToken cancellationToken) => members.Lists
        .SelectMany(list => _names.Compare(list, cancellationToken).Concat(UnlistedWithoutParameters(list)))
        .Where(finding => members.Owns(finding.Member));

    /// <summary>ARG304 and ARG305.</summary>
    public IReadOnlyList<CallBreak> Breaks(INamedTypeSymbol type, CancellationToken cancellationToken) =>
        Breaks(Members(type), cancellationToken);

    public IReadOnlyList<CallBreak> Breaks(TypeMembers members, CancellationToken cancellationToken) =>
    [
        .. members.Lists
            .SelectMany(list => _calls.Compare(list, members.Type, cancellationToken))
            .Where(found => members.Owns(found.Member)),
    ];

    private static Location? PlaceOf(ApiMember member, int index)
    {
        var place = member.IsUncovered
            ? InSource(member.InheritedBy!)
            : (index < 0 ? null : InSource(member.Symbol!.Parameters()[index])) ?? InSource(member.Symbol!);
        return place is null || IsWrittenByRazor(place.SourceTree!, place.SourceSpan) ? null : place;
    }

    private static Location? InSource(ISymbol symbol) =>
        symbol.Locations.FirstOrDefault(location => location.IsInSource);

    /// <summary>Other generators write what callers use. Only the framework calls Razor's own members.</summary>
    private static bool IsWrittenByRazor(SyntaxTree tree, TextSpan span) =>
        RazorOutput.Is(tree) && !RazorOutput.IsCopied(tree.GetRoot().FindNode(span));

    /// <summary>A file of version 1 is complete without them.</summary>
    private IEnumerable<Finding> UnlistedWithoutParameters(List<ApiMember> members) =>
        Shipped.Own is not { Version: >= 2 } ? [] : LineWriter.ParameterlessInNeedOfLines(members)
            .Where(member => member.Origin is null)
            .Where(member => !Shipped.LinesOf(member).Exists(line => line.Line!.Kind == BaselineKind.Own))
            .Select(member => new Finding(member) { IsUnlisted = true });
}
