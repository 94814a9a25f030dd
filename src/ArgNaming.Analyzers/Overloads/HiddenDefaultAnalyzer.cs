using System.ComponentModel;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Overloads.Rivals;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG402: a default value never takes effect, because a shorter overload wins every call that omits it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class HiddenDefaultAnalyzer() : RuleAnalyzer(OverloadRules.HiddenDefault)
{
    protected override void Register(AnalysisContext context) => context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!OverloadSets.CanDeclare(type))
        {
            return;
        }

        HashSet<string>? done = null;
        foreach (var member in type.GetMembers())
        {
            if (HasDefault(member) && (done ??= new(StringComparer.Ordinal)).Add(member.Name) && type.GetMembers(member.Name).Length > 1)
            {
                var set = OverloadSets.Declared(type, member.Name);
                set.ForEach(overload => Analyze(overload, set, context));
            }
        }
    }

    private static void Analyze(Overload overload, List<Overload> set, SymbolAnalysisContext context)
    {
        context.CancellationToken.ThrowIfCancellationRequested();
        if (overload.Symbol.Locations is not [{ SourceTree: { } tree }, ..])
        {
            return;
        }

        var hidden = HiddenDefaults.Of(overload, set, context.Compilation, Settings.For(context.Options, tree));
        hidden.RemoveAll(found => found.Winners.Any(winner => IsKeptForCompatibility(winner.Symbol, context)) || MirrorsInterface(found.Parameter));
        if (hidden is [var first, ..] && first.Parameter.Locations is [{ IsInSource: true } location, ..] && !Shim.IsShim(overload.Symbol))
        {
            context.ReportDiagnostic(Diagnostic.Create(
                OverloadRules.HiddenDefault, location, Display.Names(hidden.Select(found => found.Parameter.Name)), Signature.Of(first.Winners[0].Symbol)));
        }
    }

    private static bool HasDefault(ISymbol member) => member.Parameters() is [.., { IsOptional: true }] or [.., { IsOptional: true }, { IsParams: true }];

    /// <summary>Such an overload is there for compiled callers, and the default takes over when it goes.</summary>
    private static bool IsKeptForCompatibility(ISymbol member, SymbolAnalysisContext context) =>
        member.IsObsolete()
        || member.FindAttribute("System.ComponentModel.EditorBrowsableAttribute") is { ConstructorArguments: [{ Value: (int)EditorBrowsableState.Never }] }
        || ShippedApi.For(context.Options, context.CancellationToken)?.Contains(member) == true;

    /// <summary>The default does take effect through the interface, and repeating it is good manners.</summary>
    private static bool MirrorsInterface(IParameterSymbol parameter) =>
        Ancestry.Implemented(parameter.ContainingSymbol, parameter.ContainingType).Any(contract => contract.Parameters()[parameter.Ordinal].IsOptional);
}
