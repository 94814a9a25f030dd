using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Decides whether arguments can be evaluated in another order with no one the wiser.</summary>
internal static class EvaluationOrder
{
    private enum Effect
    {
        /// <summary>The same value whenever it is evaluated.</summary>
        None,

        /// <summary>Reads a variable, and can neither throw nor run code.</summary>
        Reads,

        /// <summary>May do anything, such as change what another argument reads.</summary>
        Unknown,
    }

    public static bool CannotMatter(
        SemanticModel model, IEnumerable<ExpressionSyntax> values, CancellationToken cancellationToken)
    {
        var effects = values
            .Select(value => EffectOf(model, value, cancellationToken))
            .Where(effect => effect != Effect.None)
            .ToList();
        return effects.Count <= 1 || !effects.Contains(Effect.Unknown);
    }

    private static Effect EffectOf(SemanticModel model, ExpressionSyntax value, CancellationToken cancellationToken)
    {
        if (RunsCode(model.GetConversion(value, cancellationToken)))
        {
            return Effect.Unknown;
        }

        return model.GetOperation(value, cancellationToken) switch
        {
            { ConstantValue.HasValue: true } or IDefaultValueOperation or ITypeOfOperation => Effect.None,
            IInstanceReferenceOperation { Type.IsReferenceType: true } => Effect.None,

            // A lambda's body runs later. One with named arguments may itself need reordering,
            // which only one argument per call can.
            IAnonymousFunctionOperation when !value.DescendantNodes().OfType<NameColonSyntax>().Any() =>
                CapturesVariable(model.AnalyzeDataFlow(value)) ? Effect.Reads : Effect.None,
            ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation => Effect.Reads,
            IFieldReferenceOperation { Instance: IInstanceReferenceOperation, Field.IsVolatile: false } => Effect.Reads,
            _ => Effect.Unknown,
        };
    }

    /// <summary>A variable has to be declared and assigned where the lambda stands, not only when it runs.</summary>
    private static bool CapturesVariable(DataFlowAnalysis? flow) =>
        flow is not { Succeeded: true, UsedLocalFunctions.IsEmpty: true }
        || flow.CapturedInside.Any(variable => variable is not IParameterSymbol { IsThis: true });

    /// <summary>Even a constant interpolated string builds its handler.</summary>
    private static bool RunsCode(Conversion conversion) => conversion
        is { IsUserDefined: true } or { IsDynamic: true } or { IsTupleConversion: true }
        or { IsInterpolatedStringHandler: true };
}
