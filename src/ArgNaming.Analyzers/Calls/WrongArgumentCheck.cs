using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;
using ArgNaming.Analyzers.Calls.Vetoes;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Calls;

/// <summary>
/// ARG102, ARG106 and ARG107. Each value is scored in each place, the scores give proposals, and the first one
/// that no veto stops is the call's one finding.
/// </summary>
internal sealed class WrongArgumentCheck() : CallCheck(CallRules.Swapped, CallRules.Misplaced, CallRules.Repeated)
{
    /// <summary>The changes that the scores speak for, in the order in which they are tried.</summary>
    public static IEnumerable<Proposal> Propose(ScoreTable table)
    {
        var found = Moves.In(table);
        if (table.Call is not null)
        {
            Counterparts.AddTo(found, table);
        }

        return found.Count < 2 ? found : found.OrderBy(proposal => proposal.Kind);
    }

    public static Proposal? Judge(ScoreTable table) =>
        Propose(table).FirstOrDefault(static proposal => Veto.Against(proposal) is null);

    public override void Register(AnalysisContext context) =>
        context.RegisterOperationAction(AnalyzeTuple, OperationKind.Tuple, OperationKind.RecursivePattern);

    public override bool MayReport(CallSyntax syntax, IOperation operation) =>
        Screening.MayHaveProposal(syntax, operation);

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var finding = IsMislabelled(call) ? Messages.AgainstComments(call) : null;
        if (finding is null && Judge(CallTable.Of(call, context.CancellationToken)) is { } proposal)
        {
            finding = Messages.For(proposal);
        }

        if (finding is not null && !IsLeftToOthers(call, context))
        {
            context.ReportIfOn(finding);
        }
    }

    /// <summary>A comment that names another parameter needs no score: it says where its value goes.</summary>
    private static bool IsMislabelled(Call call) =>
        NearbyComments.MayExist(call.Syntax) && Mislabelled.In(call).Count > 0 && !Remarks.IsMarked(call.Syntax.List);

    private static bool IsLeftToOthers(Call call, OperationAnalysisContext context) =>
        Settings.For(context.Options, call.Syntax.Node.SyntaxTree).ExcludedSymbols.Matches(call.Member)
        || SdkRules.WarnAbout(call, context);

    private static void AnalyzeTuple(OperationAnalysisContext context)
    {
        var isWritten = !context.Operation.IsImplicit && WrittenCode.Includes(context);
        var table = isWritten ? TupleTable.Of(context.Operation, context.CancellationToken) : null;
        if (table is not null && Judge(table) is { } proposal)
        {
            context.ReportIfOn(Messages.For(proposal));
        }
    }
}
