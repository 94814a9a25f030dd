using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG103.</summary>
internal sealed class CommentAsNameCheck() : CallCheck(CallRules.CommentAsName)
{
    /// <summary>The positional arguments whose comment is their parameter's name.</summary>
    public static List<(CallArgument Argument, SyntaxTrivia Comment)> Find(Call call, Settings settings) =>
    [
        .. from argument in call.Arguments
           where argument is { IsNamed: false, IsParamsElement: false }
           let comment = NameComment.Of(call, argument)
           where comment?.Parameter.Ordinal == argument.Parameter.Ordinal && MayBeNamed(argument, settings)
           select (argument, comment.Value.Trivia),
    ];

    public override bool MayReport(CallSyntax syntax, IOperation operation) => NearbyComments.MayExist(syntax);

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        var arguments = Find(call, settings).ConvertAll(found => found.Argument);
        if (arguments.Count == 0 || settings.ExcludedSymbols.Matches(call.Member))
        {
            return;
        }

        if (!NamingContract.PlanNames(call, arguments, settings, context.CancellationToken).IsEmpty)
        {
            context.ReportIfOn(call.Finding(CallRules.CommentAsName, arguments));
        }
    }

    /// <summary>An argument under a contract is left to the contract's rule.</summary>
    private static bool MayBeNamed(CallArgument argument, Settings settings) =>
        !RedundantNames.WouldRepeat(argument)
        && !NamingContract.IsPositionalOnly(argument.Parameter, settings)
        && !NamingContract.RequiresName(argument.Parameter, settings);
}
