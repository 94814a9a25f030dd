using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads.Naming;
using ArgNaming.Analyzers.Resolution;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Overloads;

/// <summary>
/// ARG405 for forwarders: one value should have one name, so that adding an argument does not mean renaming the
/// others.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ForwardedNameAnalyzer() : RuleAnalyzer(OverloadRules.DifferentName)
{
    protected override GeneratedCodeAnalysisFlags GeneratedCode => ReportsWhereItLooks;

    protected override void Register(AnalysisContext context) => context.RegisterOperationAction(
        Analyze, OperationKind.MethodBody, OperationKind.ConstructorBody, OperationKind.Block);

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation.Parent is not null || !CanForward(context.ContainingSymbol))
        {
            return;
        }

        if (context.Operation is not IMethodBodyBaseOperation body)
        {
            // The body of an indexer with an arrow is a bare block.
            Check(context.Operation, context);
        }
        else if (!Check((body as IConstructorBodyOperation)?.Initializer, context))
        {
            Check(body.BlockBody ?? body.ExpressionBody, context);
        }
    }

    private static bool CanForward(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.Constructor or MethodKind.PropertyGet };

    /// <summary>Whether the block has a finding, which is then reported.</summary>
    private static bool Check(IOperation? block, OperationAnalysisContext context)
    {
        var forwarding = block is null ? null : Forwarding.Of(block);
        if (forwarding is not { } call || !call.PassesUnderOtherName())
        {
            return false;
        }

        var member = Forwarding.MemberOf(context.ContainingSymbol);
        var settings = Settings.For(context.Options, context.Operation.Syntax.SyntaxTree);
        var isCheckedWrapper = call.IsWholeBody && settings.CheckWrappers;
        if (!isCheckedWrapper && !call.GoesToOverloadOf(member))
        {
            return false;
        }

        var pairs = call.PassedOn(member).FindAll(pair => ShouldMatch(pair.Own, pair.Model, settings));
        if (pairs.Count == 0 || !IsFreeToFollow(member, call.Target))
        {
            return false;
        }

        // An indexer's parameters lie outside its accessor, and an IDE shows no finding from there.
        var location = member is IPropertySymbol
            ? call.Arguments[0].Parent!.Syntax.GetLocation()
            : pairs[0].Own.Locations[0];
        context.ReportIfOn(new NameMismatch(member, call.Target, pairs).ToDiagnostic(
            OverloadRules.DifferentName, location, canRename: true, context.Options, context.CancellationToken));
        return true;
    }

    private static bool ShouldMatch(IParameterSymbol own, IParameterSymbol model, Settings settings) =>
        own.Name != model.Name && !HasReasonToDiffer(own, model) && NameMismatch.AreApi(own, model, settings);

    private static bool HasReasonToDiffer(IParameterSymbol own, IParameterSymbol model) =>
        IsCapitalisedByRecord(own, model)
        || IsInUseElsewhere(own, model)
        || own.IsReceiver()
        || model.IsReceiver()
        || NameMismatch.FillsInTypeParameter(model);

    /// <summary>
    /// An override's names are its base's, an obsolete overload keeps its old ones on purpose,
    /// and the names of a target that some callers cannot see are an implementation detail.
    /// </summary>
    private static bool IsFreeToFollow(ISymbol member, ISymbol target) =>
        target is not IMethodSymbol { MethodKind: MethodKind.DelegateInvoke or MethodKind.LocalFunction }
        && AccessibilityDomains.Of(target).Covers(AccessibilityDomains.Of(member))
        && !member.IsObsolete()
        && !target.IsObsolete()
        && !Ancestry.InheritsNames(member);

    /// <summary>A positional record's parameters start with a capital because they are properties too.</summary>
    private static bool IsCapitalisedByRecord(IParameterSymbol own, IParameterSymbol model) =>
        NameMismatch.IsOfRecord(model) && Words.AreSameName(own.Name, model.Name);

    /// <summary>
    /// A name that the other side gives to another parameter marks a deliberate change of role, or a swap, which is
    /// ARG102's.
    /// </summary>
    private static bool IsInUseElsewhere(IParameterSymbol own, IParameterSymbol model) =>
        own.ContainingSymbol.Parameters().IndexOfName(NameMismatch.WantedName(model)) >= 0
        || model.ContainingSymbol.Parameters().IndexOfName(own.Name) >= 0;
}
