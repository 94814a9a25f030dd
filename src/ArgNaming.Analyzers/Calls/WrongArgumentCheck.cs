using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Intent;
using ArgNaming.Analyzers.Calls.Naming;
using ArgNaming.Analyzers.Calls.Slips;
using ArgNaming.Analyzers.Calls.Swaps;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;
using ArgNaming.Analyzers.Configuration;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls;

/// <summary>
/// ARG102, ARG106 and ARG107, which share one reading of a call and give it one finding at most.
/// The additional locations of an ARG102 are its values: each belongs where the next one stands.
/// </summary>
internal sealed class WrongArgumentCheck() : CallCheck(CallRules.Swapped, CallRules.Misplaced, CallRules.Repeated)
{
    public override void Register(AnalysisContext context) =>
        context.RegisterOperationAction(AnalyzeTuple, OperationKind.Tuple, OperationKind.RecursivePattern);

    /// <summary>The signature says more than the syntax here.</summary>
    public override bool MayReport(CallSyntax syntax, IOperation operation) => operation switch
    {
        IInvocationOperation invocation => IsConfusable(invocation.TargetMethod),
        IObjectCreationOperation { Constructor: { } constructor } => IsConfusable(constructor),
        _ => operation is IPropertyReferenceOperation { Arguments.Length: > 1 },
    };

    public override void Analyze(Call call, OperationAnalysisContext context)
    {
        var format = FormatCall.Of(call);
        if (Judge(call, format, context.CancellationToken) is not { } finding)
        {
            return;
        }

        var settings = Settings.For(context.Options, call.Syntax.Node.SyntaxTree);
        if (!settings.ExcludedSymbols.Matches(call.Member) && !SdkRules.WarnAbout(call, format, context))
        {
            context.ReportIfOn(finding);
        }
    }

    /// <summary>Most members have one parameter, and so no other place for a value.</summary>
    private static bool IsConfusable(IMethodSymbol method) => method.Parameters switch
    {
        [] => false,
        [var only] => TextPlaces.TakesParameterName(only),
        _ => true,
    };

    private static Diagnostic? Judge(Call call, FormatCall? format, CancellationToken cancellationToken)
    {
        if (NearbyComments.MayExist(call.Syntax) && AgainstComments(call) is { } mislabelled)
        {
            return mislabelled;
        }

        var values = CallValues.Of(call);
        if (SwappedArguments.Find(values, format, cancellationToken) is { } suspect)
        {
            return Swapped(call.Arguments[suspect.Indexes[0]].Location, Subject(call), suspect);
        }

        if (RepeatedValue.Find(values, cancellationToken) is { } repeated)
        {
            return Diagnostic.Create(CallRules.Repeated, repeated.Argument.Location, Subject(call), repeated.Claim);
        }

        return MisplacedValue.Find(values, format, cancellationToken) is { } misplaced
            ? Diagnostic.Create(CallRules.Misplaced, misplaced.Argument.Location, Subject(call), misplaced.Claim)
            : null;
    }

    private static void AnalyzeTuple(OperationAnalysisContext context)
    {
        var (model, cancellationToken) = (context.Operation.SemanticModel!, context.CancellationToken);
        var isWritten = !context.Operation.IsImplicit && WrittenCode.Includes(context);
        if (!isWritten || TupleSlots.Of(context.Operation, cancellationToken) is not { } tuple)
        {
            return;
        }

        var found = Misorder.Find(tuple.List, tuple.Slots)
            .Where(suspect => tuple.Accepts(suspect, model))
            .FirstOrDefault(suspect => !DeliberateOrder.IsEvident(suspect, callee: null, model, cancellationToken));
        if (found is not null)
        {
            var subject = tuple.AreVariables ? "this deconstruction" : "this tuple";
            var verb = tuple.AreVariables ? "takes" : "is passed as";
            context.ReportIfOn(Swapped(found.Cycle[0].Value.GetLocation(), subject, found, verb));
        }
    }

    private static Diagnostic? AgainstComments(Call call)
    {
        if (Mislabelled.In(call) is not [var first, ..] found || Deliberate.IsMarked(call.Syntax.List))
        {
            return null;
        }

        var claims = found.Select(each =>
            $"{Slip.Quote(each.Argument)} is passed as '{each.Argument.Parameter.Name}' "
            + $"but labelled '{each.Comment.Parameter.Name}'");
        return Diagnostic.Create(CallRules.Swapped, first.Argument.Location, Subject(call), Clauses([.. claims]));
    }

    private static Diagnostic Swapped(Location location, string subject, Suspect suspect, string verb = "is passed as")
    {
        var again = verb.Split(' ')[^1];
        var claims = suspect.Cycle
            .OrderBy(slot => slot.Value.SpanStart)
            .Select((slot, i) => $"'{Display.Code(slot.Value)}' {(i == 0 ? verb : again)} '{slot.Label}'");
        var values = suspect.Cycle.Select(slot => slot.Value.GetLocation());
        return Diagnostic.Create(CallRules.Swapped, location, values, subject, Clauses([.. claims]));
    }

    private static string Clauses(string[] clauses) =>
        clauses is [var only] ? only : $"{string.Join(", ", clauses.Take(clauses.Length - 1))}, and {clauses[^1]}";

    private static string Subject(Call call) => $"this call to '{Display.Member(call.Member)}'";
}
