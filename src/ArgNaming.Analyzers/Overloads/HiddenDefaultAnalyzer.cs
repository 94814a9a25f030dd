using System.ComponentModel;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>ARG402: a default never takes effect, because a shorter overload wins every call that omits it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class HiddenDefaultAnalyzer() : RuleAnalyzer(OverloadRules.HiddenDefault)
{
    protected override void Register(AnalysisContext context) =>
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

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
            // Asking for a default makes the compiler bind the parameter's attributes, so that comes last.
            var isOverloaded = OverloadSets.TakesArguments(member) && type.GetMembers(member.Name).Length > 1;
            if (isOverloaded && HasDefault(member) && (done ??= new(StringComparer.Ordinal)).Add(member.Name))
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
        hidden.RemoveAll(found =>
            HasReasonToStay(found.Parameter, context)
            || found.Winners.Any(winner => IsKeptForCompatibility(winner.Symbol, context)));
        if (hidden is not [var first, ..] || Shim.IsShim(overload.Symbol))
        {
            return;
        }

        if (first.Parameter.Locations is [{ IsInSource: true } location, ..])
        {
            var names = Display.Names(hidden.Select(found => found.Parameter.Name));
            var winner = Signature.Of(first.Winners[0].Symbol);
            context.ReportIfOn(Diagnostic.Create(OverloadRules.HiddenDefault, location, names, winner));
        }
    }

    private static bool HasDefault(ISymbol member) =>
        member.Parameters() is [.., { IsOptional: true }] or [.., { IsOptional: true }, { IsParams: true }];

    /// <summary>Such an overload is there for compiled callers, and the default takes over when it goes.</summary>
    private static bool IsKeptForCompatibility(ISymbol member, SymbolAnalysisContext context) =>
        member.IsObsolete()
        || member.FindAttribute("System.ComponentModel.EditorBrowsableAttribute")
            is { ConstructorArguments: [{ Value: (int)EditorBrowsableState.Never }] }
        || ShippedApi.For(context.Options, context.CancellationToken)?.Contains(member) == true;

    /// <summary>A default that has shipped is a promise, to reflection and to other languages too.</summary>
    private static bool HasReasonToStay(IParameterSymbol parameter, SymbolAnalysisContext context) =>
        ShippedApi.For(context.Options, context.CancellationToken)?.HasShippedDefault(parameter) == true
        || MirrorsInterface(parameter);

    /// <summary>The default does take effect through the interface, and repeating it is good manners.</summary>
    private static bool MirrorsInterface(IParameterSymbol parameter) => Ancestry
        .Implemented(parameter.ContainingSymbol, parameter.ContainingType)
        .Any(contract => contract.Parameters()[parameter.Ordinal].IsOptional);
}
