using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>ARG201.</summary>
internal sealed class MustBeNamedCheck() : CallCheck(ContractRules.MustBeNamed)
{
    /// <summary>The arguments that lack a required name. A <c>params</c> list's values cannot have one.</summary>
    public static IEnumerable<CallArgument> Unnamed(Call call, Settings settings) =>
        call.Arguments.Where(argument => LacksName(argument, call, settings));

    // Nearly every call has a positional argument, so the rule stays out of code in which nothing can require a name.
    public override CallCheck? For(SyntaxTree tree, Compilation compilation, AnalyzerOptions options) =>
        ContractAttributes.MayOccurIn(compilation.SourceModule) || !Settings.For(options, tree).RequiredSymbols.IsEmpty
            ? this
            : null;

    public override bool MayReport(CallSyntax syntax, IOperation operation)
    {
        for (var i = 0; i < syntax.Count; i++)
        {
            if (syntax[i].NameColon is null)
            {
                return true;
            }
        }

        return false;
    }

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        var unnamed = Unnamed(call, settings).ToList();

        // A shim forwards by position, so that the next rename cannot break it.
        if (unnamed.Count == 0 || IsInShim(context.ContainingSymbol))
        {
            return;
        }

        var canBeNamed = !NamingContract.PlanNames(call, unnamed, settings, context.CancellationToken).IsEmpty;
        if (canBeNamed)
        {
            var names = Display.Names(unnamed.Select(argument => argument.Parameter.Name));
            context.ReportIfOn(
                Diagnostic.Create(ContractRules.MustBeNamed, unnamed[0].Location, Display.Member(call.Member), names));
        }
    }

    private static bool LacksName(CallArgument argument, Call call, Settings settings) =>
        argument is { IsNamed: false, IsParamsElement: false } && NamingContract.RequiresName(argument, call, settings);

    private static bool IsInShim(ISymbol caller) => Shim.IsShim((caller as IMethodSymbol)?.AssociatedSymbol ?? caller);
}
