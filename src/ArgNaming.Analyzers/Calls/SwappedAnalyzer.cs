using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Swaps;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Analyzers.Calls;

/// <summary>ARG102. The additional locations of a finding are its values: each belongs where the next one stands.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SwappedAnalyzer() : CallAnalyzer(CallRules.Swapped)
{
    /// <summary>The arguments whose comment names another parameter of the call.</summary>
    public static List<(CallArgument Argument, NameComment Comment)> Mislabelled(Call call) =>
    [
        .. from argument in call.Arguments
           where !argument.IsParamsElement
           let comment = NameComment.Of(call, argument)
           where comment is { } found && found.Parameter.Ordinal != argument.Parameter.Ordinal
           select (argument, comment.GetValueOrDefault()),
    ];

    /// <summary>The first values whose names fit another order of the same call, unless the order is plainly meant.</summary>
    public static Suspect? Misordered(Call call, CancellationToken cancellationToken)
    {
        var slots = new Slot[call.Arguments.Length];
        foreach (var argument in call.Arguments)
        {
            slots[argument.Index] = new Slot(argument.IsParamsElement ? "" : argument.Parameter.Name, argument.Expression);
        }

        foreach (var suspect in Misorder.Find(call.Syntax.List, slots))
        {
            if (!DeliberateOrder.IsEvident(suspect, call.Member, call.Model, cancellationToken) && BindsReordered(call, suspect, cancellationToken))
            {
                return suspect;
            }
        }

        return null;
    }

    protected override void Register(AnalysisContext context)
    {
        base.Register(context);
        context.RegisterOperationAction(AnalyzeTuple, OperationKind.Tuple, OperationKind.RecursivePattern);
    }

    protected override bool MayReport(CallSyntax syntax)
    {
        var named = 0;
        for (var i = 0; i < syntax.Count && syntax.Count > 1 && named < 2; i++)
        {
            named += ValueName.Of(syntax[i].Expression) is null ? 0 : 1;
        }

        return named == 2 || NameComment.MayExist(syntax);
    }

    protected override void Analyze(Call call, OperationAnalysisContext context)
    {
        var finding = NameComment.MayExist(call.Syntax) && Mislabelled(call) is [var first, ..] mislabelled && !DeliberateOrder.IsMarked(call.Syntax.List)
            ? Create(first.Argument.Location, Subject(call), mislabelled.Select(each => (each.Argument.Expression as SyntaxNode, each.Comment.Parameter.Name)), [])
            : Misordered(call, context.CancellationToken) is { } suspect ? Create(call.Arguments[suspect.Indexes[0]].Location, Subject(call), suspect)
            : null;
        if (finding is not null && !Settings.For(context.Options, call.Syntax.Node.SyntaxTree).ExcludedSymbols.Matches(call.Member))
        {
            context.ReportDiagnostic(finding);
        }
    }

    private static void AnalyzeTuple(OperationAnalysisContext context)
    {
        var model = context.Operation.SemanticModel!;
        if (!context.Operation.IsImplicit && TupleSlots.Of(context.Operation, context.CancellationToken) is { } tuple
            && Misorder.Find(tuple.List, tuple.Slots).FirstOrDefault(suspect =>
                tuple.Accepts(suspect, model) && !DeliberateOrder.IsEvident(suspect, callee: null, model, context.CancellationToken)) is { } found)
        {
            context.ReportDiagnostic(Create(found.Cycle[0].Value.GetLocation(), tuple.AreVariables ? "this deconstruction" : "this tuple", found));
        }
    }

    /// <summary>Variables of one type cannot change the overload by changing places. Anything else is for the compiler to say.</summary>
    private static bool BindsReordered(Call call, Suspect suspect, CancellationToken cancellationToken)
    {
        var type = call.Model.GetTypeInfo(suspect.Cycle[0].Value, cancellationToken).Type;
        return Array.TrueForAll(suspect.Indexes, index => call.Arguments[index] is { Parameter.RefKind: RefKind.None } argument
                && SymbolEqualityComparer.Default.Equals(argument.Parameter.Type, type)
                && SymbolEqualityComparer.Default.Equals(call.Model.GetTypeInfo(argument.Expression, cancellationToken).Type, type))
            || Speculation.KeepsMember(call, suspect.Reordering(), cancellationToken);
    }

    private static string Subject(Call call) => $"this call to '{Display.Member(call.Member)}'";

    private static Diagnostic Create(Location location, string subject, Suspect suspect) =>
        Create(location, subject, suspect.Cycle.Select((slot, i) => (slot.Value, suspect.Target(i).Name)), suspect.Cycle.Select(slot => slot.Value.GetLocation()));

    private static Diagnostic Create(Location location, string subject, IEnumerable<(SyntaxNode Value, string Place)> moves, IEnumerable<Location> values) =>
        Diagnostic.Create(CallRules.Swapped, location, values, subject,
            Display.List(moves.Select((move, i) => $"'{Display.Code(move.Value)}' {(i == 0 ? "seems meant for" : "for")} '{move.Place}'")));
}
