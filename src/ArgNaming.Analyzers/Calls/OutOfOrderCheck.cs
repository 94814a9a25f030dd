using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG104.</summary>
internal sealed class OutOfOrderCheck() : CallCheck(CallRules.OutOfOrder)
{
    public static List<CallArgument> InDeclaredOrder(Call call) =>
        [.. call.Arguments.OrderBy(argument => argument.Parameter.Ordinal)];

    public override bool MayReport(CallSyntax syntax, IOperation operation) =>
        syntax.Count > 1 && syntax.HasNamedArgument();

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var ordered = InDeclaredOrder(call);
        var first = 0;
        while (first < ordered.Count && ordered[first].Index == first)
        {
            first++;
        }

        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        if (first == ordered.Count || settings.ExcludedSymbols.Matches(call.Member))
        {
            return;
        }

        // An interpolated string's handler can dictate another order than the declared one.
        if (!CallLimits.FeedsHandlers(ordered))
        {
            return;
        }

        var names = Display.Names(ordered.Skip(first).Select(argument => argument.Parameter.Name));
        var location = call.Arguments[first].Location;
        context.ReportIfOn(Diagnostic.Create(CallRules.OutOfOrder, location, Display.Member(call.Member), names));
    }
}
