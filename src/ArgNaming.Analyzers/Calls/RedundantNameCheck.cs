using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Configuration;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG105.</summary>
internal sealed class RedundantNameCheck() : CallCheck(CallRules.RedundantName)
{
    /// <summary>The arguments whose names repeat them, unless those names are what selects the overload.</summary>
    public static List<CallArgument> Find(Call call, Settings settings, CancellationToken cancellationToken)
    {
        var redundant = RedundantNames.Find(call, call.Arguments, settings);
        if (redundant.Count == 0)
        {
            return redundant;
        }

        var hasOverloads = OverloadGroup.Of(call, cancellationToken).Skip(1).Any();
        var removals = redundant.Select(argument => new TextChange(argument.Syntax.NameColon!.Span, ""));
        return !hasOverloads || Speculation.KeepsMember(call, removals, cancellationToken) ? redundant : [];
    }

    public override bool MayReport(CallSyntax syntax, IOperation operation) => syntax.HasNamedArgument();

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        var redundant = Find(call, settings, context.CancellationToken);
        if (redundant.Count > 0 && !settings.ExcludedSymbols.Matches(call.Member))
        {
            context.ReportIfOn(call.Finding(CallRules.RedundantName, redundant));
        }
    }
}
