namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// A rule about calls. It sees each call that a person wrote and that has arguments once, whatever its form, in C# and
/// in Razor. An action that a rule registers for itself runs in generated code too, so it asks
/// <see cref="WrittenCode"/> first.
/// </summary>
internal abstract class CallAnalyzer(params DiagnosticDescriptor[] rules) : RuleAnalyzer(rules)
{
    // Operations are shared by all analyzers in a build, the SDK's own included, so reading them binds nothing anew.
    protected static readonly ImmutableArray<OperationKind> CallKinds = ImmutableArray.Create(
        OperationKind.Invocation,
        OperationKind.ObjectCreation,
        OperationKind.PropertyReference,
        OperationKind.LocalFunction,
        OperationKind.AnonymousFunction);

    protected override GeneratedCodeAnalysisFlags GeneratedCode =>
        GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    protected override void Register(AnalysisContext context) => context.RegisterOperationAction(Visit, CallKinds);

    /// <summary>A cheap test on syntax alone. Most calls should end here.</summary>
    protected abstract bool MayReport(CallSyntax syntax);

    protected abstract void Analyze(Call call, OperationAnalysisContext context);

    protected void Visit(OperationAnalysisContext context)
    {
        if (!WrittenCode.MayInclude(context))
        {
            return;
        }

        var operation = context.Operation;
        if (operation.Kind is OperationKind.LocalFunction or OperationKind.AnonymousFunction)
        {
            VisitAttributes(operation, context);
            return;
        }

        var node = operation.Syntax;
        if (!IsCandidate(node, out var syntax) || Attributes.IsRepeat(node, context.ContainingSymbol))
        {
            return;
        }

        if (Call.Bind(operation, syntax) is { } call)
        {
            Analyze(call, context);
        }
    }

    private void VisitAttributes(IOperation function, OperationAnalysisContext context)
    {
        if (function.IsImplicit)
        {
            return;
        }

        foreach (var attribute in Attributes.OfNestedFunction(function.Syntax))
        {
            if (IsCandidate(attribute, out _)
                && Call.Bind(function.SemanticModel!, attribute, context.CancellationToken) is { } call)
            {
                Analyze(call, context);
            }
        }
    }

    private bool IsCandidate(SyntaxNode node, out CallSyntax syntax) =>
        CallSyntax.TryCreate(node, out syntax) && syntax.Count > 0 && MayReport(syntax) && WrittenCode.Includes(node);
}
