using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG404 and ARG405 for overrides and implementations: a named argument binds by the static type, so the names have to agree.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InheritedNameAnalyzer() : RuleAnalyzer(OverloadRules.CrossedNames, OverloadRules.DifferentName)
{
    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!OverloadSets.CanDeclare(type))
        {
            return;
        }

        foreach (var member in Suspects(type).Distinct(SymbolEqualityComparer.Default))
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            Analyze(member, type, context);
        }
    }

    /// <summary>The members with other names than something that they override or implement. Names are compared first, since the interface map is costly.</summary>
    private static IEnumerable<ISymbol> Suspects(INamedTypeSymbol type)
    {
        foreach (var member in type.GetMembers())
        {
            var parent = member.IsOverride ? member.Overridden() : Ancestry.Named(member).FirstOrDefault();
            if (parent is not null && CanBeCalled(parent) && !member.IsImplicitlyDeclared && HasOtherNames(member, parent))
            {
                yield return member;
            }
        }

        // An interface that only a base type lists was checked there.
        foreach (var contract in type.TypeKind == TypeKind.Interface ? [] : type.Interfaces.SelectMany(listed => listed.AllInterfaces.Add(listed)))
        {
            foreach (var parent in contract.GetMembers())
            {
                if (CanBeCalled(parent) && MayBeRenamed(parent, type)
                    && type.FindImplementationForInterfaceMember(parent) is { IsImplicitlyDeclared: false, ContainingType.TypeKind: not TypeKind.Interface } member
                    && HasOtherNames(member, parent)
                    && (IsOwn(member, type) || type.BaseType?.AllInterfaces.Contains(contract, SymbolEqualityComparer.Default) != true))
                {
                    yield return member;
                }
            }
        }
    }

    private static void Analyze(ISymbol member, INamedTypeSymbol type, SymbolAnalysisContext context)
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

    /// <summary>Operators and accessors take no named arguments.</summary>
    private static bool CanBeCalled(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: false } or IPropertySymbol { IsIndexer: true };

    private static bool MayBeRenamed(ISymbol parent, INamedTypeSymbol type)
    {
        for (var owner = type; owner is not null; owner = owner.BaseType)
        {
            foreach (var member in owner.GetMembers(parent.Name))
            {
                if (HasOtherNames(member, parent))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool HasOtherNames(ISymbol member, ISymbol parent) =>
        member.Parameters().Length == parent.Parameters().Length && !member.Parameters().SequenceEqual(parent.Parameters(), static (own, model) => own.Name == model.Name);
}
