using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Design.Lists;

namespace ArgNaming.Analyzers.Design;

/// <summary>ARG501: callers write so many parameters that an object initializer would read better.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LongParameterListAnalyzer() : RuleAnalyzer(DesignRules.LongParameterList)
{
    /// <summary>A type for one value gathers nothing.</summary>
    private const int FewestOptions = 2;

    protected override GeneratedCodeAnalysisFlags GeneratedCode => ReportsWhereItLooks;

    /// <summary>Whether the rule holds for a member. Fix All asks again, since one fix can settle another.</summary>
    public static bool Reports(IMethodSymbol member, Settings settings, CancellationToken cancellationToken) =>
        member.Parameters.Length > settings.MaxParameters
        && ParameterRoles.CountWritten(member) > settings.MaxParameters
        && ParameterRoles.Gathered(member) is { Count: >= FewestOptions } gathered
        && !ListExemptions.Cover(member, gathered, cancellationToken);

    protected override void Register(AnalysisContext context) =>
        context.RegisterSymbolAction(Analyze, SymbolKind.Method);

    private static void Analyze(SymbolAnalysisContext context)
    {
        var member = (IMethodSymbol)context.Symbol;
        if (!MayReport(member) || member.Locations is not [{ SourceTree: { } tree } location, ..])
        {
            return;
        }

        if (Reports(member, Settings.For(context.Options, tree), context.CancellationToken))
        {
            context.ReportIfOn(Diagnostic.Create(
                DesignRules.LongParameterList, location, Display.Member(member), ParameterRoles.CountWritten(member)));
        }
    }

    private static bool MayReport(IMethodSymbol member) => member is
    {
        MethodKind: MethodKind.Ordinary or MethodKind.Constructor,
        Parameters.Length: >= FewestOptions,
        IsImplicitlyDeclared: false,
        PartialDefinitionPart: null,
    };
}
