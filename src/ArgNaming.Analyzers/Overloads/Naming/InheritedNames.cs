using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>The policy of ARG404 and ARG405 for overrides and implementations: a named argument binds by the static type, so the names have to agree.</summary>
internal static class InheritedNames
{
    /// <summary>Operators and accessors take no named arguments.</summary>
    public static bool CanBeCalled(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: false } or IPropertySymbol { IsIndexer: true };

    public static bool HasOtherNames(ISymbol member, ISymbol parent) =>
        (member.Parameters(), parent.Parameters()) is var (own, model) && own.Length == model.Length && !own.SequenceEqual(model, static (left, right) => left.Name == right.Name);

    /// <summary>Reports on the member as <paramref name="type"/> has it, whether declared there or inherited.</summary>
    public static void Check(ISymbol member, INamedTypeSymbol type, SymbolAnalysisContext context)
    {
        if (type.Locations is not [{ SourceTree: { } tree } typeName, ..])
        {
            return;
        }

        tree = IsOwn(member, type) ? member.Locations[0].SourceTree ?? tree : tree;
        var settings = Settings.For(context.Options, tree);
        var bases = Ancestry.Overridden(member).ToList();
        var contracts = Ancestry.Implemented(member, type).ToList();

        // An override may side with any of its bases. Otherwise it takes after the first whose own names are not up for change.
        var model = bases.Find(parent => !HasOtherNames(member, parent)) ?? bases.Find(parent => !parent.IsOverride || parent.DeclaringSyntaxReferences.IsEmpty) ?? bases.LastOrDefault();
        var mismatches = (model is null || !IsOwn(member, type) ? contracts : contracts.Prepend(model)).Select(parent => Compare(member, parent, settings)).ToList();

        // Where two contracts disagree, no name satisfies both.
        bool IsDictated(IParameterSymbol own) => bases.Concat(contracts).Any(parent => parent.Parameters().ElementAtOrDefault(own.Ordinal)?.Name == own.Name);
        void Report(DiagnosticDescriptor rule, NameMismatch mismatch) => context.ReportDiagnostic(mismatch.ToDiagnostic(
            rule,
            IsOwn(member, type) ? mismatch.Pairs[0].Own.Locations[0] : typeName,
            canRename: IsOwn(member, type) && !mismatch.Pairs.Exists(pair => IsDictated(pair.Own) && contracts.Count > 0),
            context.Options,
            context.CancellationToken));

        if (mismatches.Find(mismatch => mismatch.Pairs.Exists(pair => IsNameOfAnother(pair.Own, mismatch.Model))) is { } crossed)
        {
            Report(OverloadRules.CrossedNames, crossed);
            return;
        }

        mismatches.ForEach(mismatch => mismatch.Pairs.RemoveAll(pair => IsDictated(pair.Own) || NameMismatch.FillsInTypeParameter(pair.Model)));
        if (mismatches.Find(mismatch => mismatch.Pairs.Count > 0) is { } renamed && !member.DeclaringSyntaxReferences.IsEmpty
            && !(IsOwn(member, type) && SdkNamingRule.Covers(member, tree, context)))
        {
            Report(OverloadRules.DifferentName, renamed);
        }
    }

    private static NameMismatch Compare(ISymbol member, ISymbol parent, Settings settings) => new(member, parent, [.. member.Parameters()
        .Zip(parent.Parameters(), (own, model) => (own, model))
        .Where(pair => pair.own.Name != pair.model.Name && NameMismatch.AreApi(pair.own, pair.model, settings))]);

    private static bool IsNameOfAnother(IParameterSymbol own, ISymbol parent) => parent.Parameters().IndexOfName(own.Name) >= 0;

    private static bool IsOwn(ISymbol member, INamedTypeSymbol type) => SymbolEqualityComparer.Default.Equals(member.ContainingType, type);
}
