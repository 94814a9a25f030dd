using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Literals;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG101.</summary>
internal sealed class AmbiguousLiteralCheck() : CallCheck(CallRules.AmbiguousLiteral)
{
    /// <summary>Those that count in the file. Most literals are strings, which by default do not.</summary>
    private LiteralKinds _kinds;

    /// <summary>The positional literals of the configured kinds that this rule is free to name.</summary>
    public static IEnumerable<CallArgument> Literals(Call call, Settings settings) => call.Arguments.Where(argument =>
        CoveredKind(argument, settings) != LiteralKinds.None && IsFree(call, argument, settings));

    /// <summary>The literals that a reader cannot make sense of, and that ARG201 does not ask to name.</summary>
    public static IReadOnlyList<CallArgument> Unclear(Call call, Settings settings)
    {
        var verdicts = new LiteralVerdicts(call);
        List<CallArgument>? unclear = null;
        foreach (var argument in call.Arguments)
        {
            var kind = CoveredKind(argument, settings);
            if (kind == LiteralKinds.None || (!settings.NameEveryLiteral && verdicts.IsSelfEvident(argument, kind)))
            {
                continue;
            }

            if (IsFree(call, argument, settings) && !NamingContract.RequiresName(argument.Parameter, settings))
            {
                (unclear ??= new(capacity: 1)).Add(argument);
            }
        }

        return unclear ?? (IReadOnlyList<CallArgument>)[];
    }

    public override CallCheck For(SyntaxTree tree, Compilation compilation, AnalyzerOptions options) =>
        new AmbiguousLiteralCheck { _kinds = Settings.For(options, tree).LiteralKinds };

    public override bool MayReport(CallSyntax syntax, IOperation operation)
    {
        for (var i = 0; i < syntax.Count; i++)
        {
            if (syntax[i].NameColon is null && (Literal.KindOf(syntax[i].Expression) & _kinds) != LiteralKinds.None)
            {
                return true;
            }
        }

        return false;
    }

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        var unclear = Unclear(call, settings);
        if (unclear.Count == 0 || settings.ExcludedSymbols.Matches(call.Member))
        {
            return;
        }

        if (!NamingContract.PlanNames(call, unclear, settings, context.CancellationToken).IsEmpty)
        {
            context.ReportIfOn(call.Finding(CallRules.AmbiguousLiteral, unclear));
        }
    }

    private static LiteralKinds CoveredKind(CallArgument argument, Settings settings) =>
        Literal.KindOfPositional(argument) & settings.LiteralKinds;

    /// <summary>A comment with the right name is ARG103's, and one with another parameter's is ARG102's.</summary>
    private static bool IsFree(Call call, CallArgument argument, Settings settings) =>
        !NamingContract.IsPositionalOnly(argument.Parameter, settings) && NameComment.Of(call, argument) is null;
}
