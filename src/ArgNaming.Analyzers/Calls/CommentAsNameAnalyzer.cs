using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG103.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CommentAsNameAnalyzer() : CallAnalyzer(CallRules.CommentAsName)
{
    /// <summary>The positional arguments whose comment is their parameter's name. Those under a contract are left to its rule.</summary>
    public static List<(CallArgument Argument, SyntaxTrivia Comment)> Find(Call call, Settings settings)
    {
        var found = new List<(CallArgument, SyntaxTrivia)>();
        foreach (var argument in call.Arguments)
        {
            if (!argument.IsNamed && !argument.IsParamsElement
                && NameComment.Of(call, argument) is { } comment && comment.Parameter.Ordinal == argument.Parameter.Ordinal
                && !RedundantNames.WouldRepeat(argument)
                && !NamingContract.IsPositionalOnly(argument.Parameter, settings) && !NamingContract.RequiresName(argument.Parameter, settings))
            {
                found.Add((argument, comment.Trivia));
            }
        }

        return found;
    }

    protected override bool MayReport(CallSyntax syntax) => NameComment.MayExist(syntax);

    protected override void Analyze(Call call, OperationAnalysisContext context)
    {
        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        var arguments = Find(call, settings).ConvertAll(found => found.Argument);
        if (arguments.Count > 0 && !settings.ExcludedSymbols.Matches(call.Member) && !NamingContract.PlanNames(call, arguments, settings, context.CancellationToken).IsEmpty)
        {
            var names = Display.Names(arguments.Select(argument => argument.Parameter.Name));
            context.ReportDiagnostic(Diagnostic.Create(CallRules.CommentAsName, arguments[0].Location, Display.Member(call.Member), names));
        }
    }
}
