using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>
/// ARG403: an argument without a type fits several overloads, and nothing written at the call shows which one runs.
/// </summary>
internal sealed class TypelessArgumentCheck() : CallCheck(OverloadRules.TypelessArgument)
{
    public override bool MayReport(CallSyntax syntax, IOperation operation)
    {
        for (var i = 0; i < syntax.Count; i++)
        {
            if (Typeless.Find(syntax[i].Expression) is not null)
            {
                return true;
            }
        }

        return false;
    }

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        if (TypelessAlternatives.Of(call).FirstOrDefault() is not { Arguments: [var first, ..] } alternative)
        {
            return;
        }

        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        if (!settings.ExcludedSymbols.Matches(call.Member))
        {
            context.ReportIfOn(Diagnostic.Create(
                OverloadRules.TypelessArgument,
                first.Location,
                Typeless.Describe(Typeless.Find(first.Expression)!),
                Signature.Of(call.Member),
                Signature.Of(alternative.Member)));
        }
    }
}
