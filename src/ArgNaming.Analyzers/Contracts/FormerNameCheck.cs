using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>ARG203. A call with a former name either binds to a shim, or no longer compiles.</summary>
internal sealed class FormerNameCheck() : CallCheck(ContractRules.FormerName)
{
    public override void Register(AnalysisContext context) =>
        context.RegisterOperationAction(AnalyzeBrokenCall, OperationKind.Invalid);

    public override bool MayReport(CallSyntax syntax, IOperation operation) => syntax.HasNamedArgument();

    public override void Analyze(Call call, OperationAnalysisContext context) =>
        Report(FormerNames.OfShimCall(call), context);

    private static void AnalyzeBrokenCall(OperationAnalysisContext context)
    {
        var operation = context.Operation;
        if (!CallSyntax.TryCreate(operation.Syntax, out var syntax) || !syntax.HasNamedArgument())
        {
            return;
        }

        var isRepeat = Attributes.IsRepeat(syntax.Node, context.ContainingSymbol) || IsWrappedInError(operation);
        if (isRepeat || !WrittenCode.Includes(context))
        {
            return;
        }

        var model = operation.SemanticModel!;
        Report(FormerNames.OfBrokenCall(model, syntax, FormerNames.Recorded, context.CancellationToken), context);
    }

    /// <summary>An error can be wrapped in further errors that share its syntax.</summary>
    private static bool IsWrappedInError(IOperation operation) =>
        operation.Parent is { Kind: OperationKind.Invalid } parent && parent.Syntax == operation.Syntax;

    private static void Report(Migration? migration, OperationAnalysisContext context)
    {
        if (migration is not null)
        {
            context.ReportIfOn(Diagnostic.Create(
                ContractRules.FormerName,
                migration.Renames[0].Argument.Node.GetLocation(),
                Display.Member(migration.Member),
                Display.Names(migration.Renames.Select(rename => rename.Argument.Name!)),
                Display.Names(migration.Renames.Select(rename => rename.Parameter.Name))));
        }
    }
}
