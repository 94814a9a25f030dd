using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>
/// The policy of ARG404 and ARG405 for overrides and implementations:
/// a named argument binds by the static type, so the names have to agree.
/// </summary>
internal sealed class InheritedNames(ISymbol member, INamedTypeSymbol type, SymbolAnalysisContext context)
{
    private readonly List<ISymbol> _bases = [.. Ancestry.Overridden(member)];
    private readonly List<ISymbol> _contracts = [.. Ancestry.Implemented(member, type)];

    /// <summary>Whether the type declares the member, and does not inherit it.</summary>
    private bool IsOwn => SymbolEqualityComparer.Default.Equals(member.ContainingType, type);

    /// <summary>Operators and accessors take no named arguments.</summary>
    public static bool CanBeCalled(ISymbol member) => member
        is IMethodSymbol { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: false }
        or IPropertySymbol { IsIndexer: true };

    public static bool HasOtherNames(ISymbol member, ISymbol parent)
    {
        var (own, model) = (member.Parameters(), parent.Parameters());
        return own.Length == model.Length && !own.SequenceEqual(model, static (left, right) => left.Name == right.Name);
    }

    /// <summary>Reports on the member as <paramref name="type"/> has it, whether declared there or inherited.</summary>
    public static void Check(ISymbol member, INamedTypeSymbol type, SymbolAnalysisContext context)
    {
        if (type.Locations is [{ SourceTree: { } tree }, ..])
        {
            new InheritedNames(member, type, context).Check(tree);
        }
    }

    private static bool IsCrossed(NameMismatch mismatch) =>
        mismatch.Pairs.Exists(pair => mismatch.Model.Parameters().IndexOfName(pair.Own.Name) >= 0);

    private static bool HasSettledNames(ISymbol parent) =>
        !parent.IsOverride || parent.DeclaringSyntaxReferences.IsEmpty;

    private void Check(SyntaxTree treeOfType)
    {
        var tree = (IsOwn ? member.Locations[0].SourceTree : null) ?? treeOfType;
        var settings = Settings.For(context.Options, tree);
        var mismatches = Models().Select(parent => Compare(parent, settings)).ToList();
        if (mismatches.Find(IsCrossed) is { } crossed)
        {
            Report(OverloadRules.CrossedNames, crossed);
            return;
        }

        foreach (var mismatch in mismatches)
        {
            mismatch.Pairs.RemoveAll(pair => IsDictated(pair.Own) || NameMismatch.FillsInTypeParameter(pair.Model));
        }

        if (mismatches.Find(mismatch => mismatch.Pairs.Count > 0) is { } renamed && IsOursToReport(tree))
        {
            Report(OverloadRules.DifferentName, renamed);
        }
    }

    /// <summary>
    /// An override may side with any of its bases. Otherwise it takes after the first that will stay.
    /// </summary>
    private IEnumerable<ISymbol> Models()
    {
        var model = _bases.Find(parent => !HasOtherNames(member, parent))
            ?? _bases.Find(HasSettledNames)
            ?? _bases.LastOrDefault();
        return model is not null && IsOwn ? _contracts.Prepend(model) : _contracts;
    }

    private NameMismatch Compare(ISymbol parent, Settings settings)
    {
        var pairs = member.Parameters()
            .Zip(parent.Parameters(), (own, model) => (own, model))
            .Where(pair => pair.own.Name != pair.model.Name && NameMismatch.AreApi(pair.own, pair.model, settings));
        return new NameMismatch(member, parent, [.. pairs]);
    }

    /// <summary>Where two contracts disagree, no name satisfies both.</summary>
    private bool IsDictated(IParameterSymbol own) =>
        _bases.Concat(_contracts).Any(parent => parent.Parameters().ElementAtOrDefault(own.Ordinal)?.Name == own.Name);

    private bool IsOursToReport(SyntaxTree tree) =>
        !member.DeclaringSyntaxReferences.IsEmpty && !(IsOwn && SdkNamingRule.Covers(member, tree, context));

    private void Report(DiagnosticDescriptor rule, NameMismatch mismatch)
    {
        var isTorn = _contracts.Count > 0 && mismatch.Pairs.Exists(pair => IsDictated(pair.Own));
        var location = IsOwn ? mismatch.Pairs[0].Own.Locations[0] : type.Locations[0];
        context.ReportIfOn(
            mismatch.ToDiagnostic(rule, location, IsOwn && !isTorn, context.Options, context.CancellationToken));
    }
}
