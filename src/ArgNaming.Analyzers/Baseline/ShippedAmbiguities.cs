using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Baseline;

/// <summary>The colliding overloads that ARG304 warns about, so that ARG401 does not report them again.</summary>
internal sealed class ShippedAmbiguities(SymbolAnalysisContext context)
{
    private readonly Dictionary<INamedTypeSymbol, List<CallBreak>> _byType = new(SymbolEqualityComparer.Default);

    public static string RuleId => BaselineRules.NoLongerCompiles.Id;

    /// <summary>The additional location of a finding: the shipped overload, if the new one collides with it.</summary>
    public static IEnumerable<Location> PartnerOf(CallBreak found, Compilation compilation) =>
        found is { Cause: BreakCause.Ambiguous, Successor.Symbol.Locations: [{ SourceTree: { } tree } place, ..] }
        && compilation.ContainsSyntaxTree(tree) ? [place] : [];

    public bool Include(ISymbol one, ISymbol other) => IsBlamed(one, other) || IsBlamed(other, one);

    private static bool AreSame(ISymbol? one, ISymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

    private bool IsBlamed(ISymbol culprit, ISymbol shipped) =>
        culprit.Locations is [{ SourceTree: { } tree }, ..]
        && context.Compilation.ContainsSyntaxTree(tree)
        && Warns(tree)
        && In(culprit.ContainingType)
            .Exists(found => AreSame(found.Member.Symbol, culprit) && AreSame(found.Successor.Symbol, shipped));

    private bool Warns(SyntaxTree tree)
    {
        var (rule, token) = (BaselineRules.NoLongerCompiles, context.CancellationToken);
        var compilation = context.Compilation;
        var severity = RuleSeverity.ByIdOrInBulk(rule.Id, rule.Category, compilation, context.Options, tree, token);
        return severity.Warns(byDefault: true) && !RuleSeverity.IsTurnedOff(rule, compilation, tree, token);
    }

    private List<CallBreak> In(INamedTypeSymbol type)
    {
        if (!_byType.TryGetValue(type, out var ambiguities))
        {
            var check = SourceCheck.For(context.Compilation, context.Options, context.CancellationToken);
            var breaks = check?.Breaks(type, context.CancellationToken) ?? [];
            _byType[type] = ambiguities = [.. breaks.Where(found => found.Cause == BreakCause.Ambiguous)];
        }

        return ambiguities;
    }
}
