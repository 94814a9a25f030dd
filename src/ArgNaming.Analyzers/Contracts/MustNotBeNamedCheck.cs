using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>ARG202.</summary>
internal sealed class MustNotBeNamedCheck() : CallCheck(ContractRules.MustNotBeNamed)
{
    /// <summary>The arguments that name a positional-only parameter.</summary>
    public static IEnumerable<CallArgument> Named(Call call, Settings settings) => call.Arguments
        .Where(argument => argument.IsNamed && NamingContract.IsPositionalOnly(argument.Parameter, settings));

    public override bool MayReport(CallSyntax syntax, IOperation operation) => syntax.HasNamedArgument();

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var named = Named(call, Settings.For(context.Options, call.Syntax.Node.SyntaxTree)).ToList();

        // A call to a shim is ARG203's, whose fix settles this too.
        if (named.Count > 0 && FormerNames.OfShimCall(call) is null)
        {
            context.ReportIfOn(call.Finding(ContractRules.MustNotBeNamed, named));
        }
    }
}
