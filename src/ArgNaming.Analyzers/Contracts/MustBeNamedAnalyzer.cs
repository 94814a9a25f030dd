using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>ARG201.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MustBeNamedAnalyzer() : CallAnalyzer(ContractRules.MustBeNamed)
{
    /// <summary>The arguments that lack a required name. A <c>params</c> list's values cannot have one.</summary>
    public static IEnumerable<CallArgument> Unnamed(Call call, Settings settings) =>
        call.Arguments.Where(argument => LacksName(argument, call, settings));

    // Nearly every call has a positional argument, so the rule stays out of code in which nothing can require a name.
    protected override void Register(AnalysisContext context) => context.RegisterCompilationStartAction(start =>
    {
        var hasAttributes = ContractAttributes.MayOccurIn(start.Compilation.SourceModule);
        SyntaxTree? lastWithoutOption = null;
        start.RegisterOperationAction(VisitIfRequired, CallKinds);

        void VisitIfRequired(OperationAnalysisContext context)
        {
            var tree = context.FilterTree;
            if (hasAttributes || (tree != lastWithoutOption && HasOption(context.Options, tree)))
            {
                Visit(context);
            }
            else
            {
                lastWithoutOption = tree;
            }
        }
    });

    protected override bool MayReport(CallSyntax syntax)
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

    protected override void Analyze(Call call, OperationAnalysisContext context)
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
            context.ReportDiagnostic(
                Diagnostic.Create(ContractRules.MustBeNamed, unnamed[0].Location, Display.Member(call.Member), names));
        }
    }

    private static bool LacksName(CallArgument argument, Call call, Settings settings) =>
        argument is { IsNamed: false, IsParamsElement: false } && NamingContract.RequiresName(argument, call, settings);

    private static bool HasOption(AnalyzerOptions options, SyntaxTree tree) =>
        !Settings.For(options, tree).RequiredSymbols.IsEmpty;

    private static bool IsInShim(ISymbol caller) => Shim.IsShim((caller as IMethodSymbol)?.AssociatedSymbol ?? caller);
}
