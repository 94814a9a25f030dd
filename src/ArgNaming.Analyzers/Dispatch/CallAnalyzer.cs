using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Dispatch;

/// <summary>Visits each written call once, and hands it to those of its checks that may report it.</summary>
internal abstract class CallAnalyzer(params CallCheck[] checks) : RuleAnalyzer(RulesOf(checks))
{
    // Operations are shared by all analyzers in a build, the SDK's own included, so reading them binds nothing anew.
    private static readonly ImmutableArray<OperationKind> CallKinds = ImmutableArray.Create(
        OperationKind.Invocation,
        OperationKind.ObjectCreation,
        OperationKind.PropertyReference,
        OperationKind.LocalFunction,
        OperationKind.AnonymousFunction);

    protected override GeneratedCodeAnalysisFlags GeneratedCode =>
        GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    protected override void Register(AnalysisContext context)
    {
        context.RegisterCompilationStartAction(start =>
        {
            var active = new ActiveChecks(checks);
            start.RegisterOperationAction(context => Visit(active, context), CallKinds);
        });
        foreach (var check in checks)
        {
            check.Register(context);
        }
    }

    private static DiagnosticDescriptor[] RulesOf(CallCheck[] checks) => [.. checks.SelectMany(check => check.Rules)];

    private static void Visit(ActiveChecks active, OperationAnalysisContext context)
    {
        var operation = context.Operation;
        if (!WrittenCode.MayInclude(context))
        {
            return;
        }

        if (operation.Kind is OperationKind.LocalFunction or OperationKind.AnonymousFunction)
        {
            VisitAttributes(operation, active, context);
        }
        else
        {
            VisitCall(operation, active, context);
        }
    }

    private static void VisitAttributes(IOperation function, ActiveChecks active, OperationAnalysisContext context)
    {
        if (function.IsImplicit)
        {
            return;
        }

        foreach (var attribute in Attributes.OfNestedFunction(function.Syntax))
        {
            if (function.SemanticModel!.GetOperation(attribute, context.CancellationToken) is IAttributeOperation bound)
            {
                VisitCall(bound.Operation, active, context);
            }
        }
    }

    private static void VisitCall(IOperation operation, ActiveChecks active, OperationAnalysisContext context)
    {
        if (!CallSyntax.TryCreate(operation.Syntax, out var syntax) || syntax.Count == 0)
        {
            return;
        }

        Call? call = null;
        foreach (var check in active.In(context))
        {
            if (!check.MayReport(syntax, operation))
            {
                continue;
            }

            call ??= BindIfWritten(operation, syntax, context);
            if (call is null)
            {
                return;
            }

            check.Analyze(call, context);
        }
    }

    private static Call? BindIfWritten(IOperation operation, CallSyntax syntax, OperationAnalysisContext context) =>
        WrittenCode.Includes(syntax.Node) && !Attributes.IsRepeat(syntax.Node, context.ContainingSymbol)
            ? Call.Bind(operation, syntax)
            : null;
}
