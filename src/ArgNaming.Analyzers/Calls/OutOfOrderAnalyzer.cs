using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG104.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class OutOfOrderAnalyzer() : CallAnalyzer(CallRules.OutOfOrder)
{
    public static List<CallArgument> InDeclaredOrder(Call call) => [.. call.Arguments.OrderBy(argument => argument.Parameter.Ordinal)];

    protected override bool MayReport(CallSyntax syntax) => syntax.Count > 1 && syntax.HasNamedArgument();

    protected override void Analyze(Call call, OperationAnalysisContext context)
    {
        var ordered = InDeclaredOrder(call);
        var first = Enumerable.Range(0, ordered.Count).FirstOrDefault(index => ordered[index].Index != index);
        if (ordered[first].Index != first && !Settings.For(context.Options, call.Syntax.Node.SyntaxTree).ExcludedSymbols.Matches(call.Member))
        {
            var names = Display.Names(ordered.Skip(first).Select(argument => argument.Parameter.Name));
            context.ReportDiagnostic(Diagnostic.Create(CallRules.OutOfOrder, call.Arguments[first].Location, Display.Member(call.Member), names));
        }
    }
}
