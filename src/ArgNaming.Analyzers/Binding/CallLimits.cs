using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Orders of arguments that the compiler binds, and only then objects to.</summary>
internal static class CallLimits
{
    private const string HandlerArgument = "System.Runtime.CompilerServices.InterpolatedStringHandlerArgumentAttribute";

    public static bool AreKept(Call call) =>
        FeedsHandlers(call.Arguments) && !(HasNameOutOfPosition(call) && IsInExpressionTree(call.Operation));

    /// <summary>Whether, in this order, each interpolated string comes after what its handler takes (CS8950).</summary>
    public static bool FeedsHandlers(IReadOnlyList<CallArgument> order)
    {
        for (var i = 0; i < order.Count - 1; i++)
        {
            if (MayBeInterpolated(order[i].Expression) && Needs(order[i].Parameter, order.Skip(i + 1)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Query clauses count: their lambdas are operations too, although they are not written.</summary>
    public static bool IsInExpressionTree(IOperation? operation)
    {
        for (var current = operation; current is not null; current = current.Parent)
        {
            if (current is IAnonymousFunctionOperation { Parent: IConversionOperation { Type: { } target } }
                && target.ContainingNamespace.HasFullName("System.Linq.Expressions"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An expression tree has no way to keep the order of evaluation (CS9307).</summary>
    private static bool HasNameOutOfPosition(Call call) =>
        call.Arguments.Any(argument => argument.IsNamed && !call.IsInPosition(argument));

    private static bool MayBeInterpolated(ExpressionSyntax value) =>
        value is InterpolatedStringExpressionSyntax or BinaryExpressionSyntax or ParenthesizedExpressionSyntax;

    private static bool Needs(IParameterSymbol handler, IEnumerable<CallArgument> later)
    {
        if (handler.FindAttribute(HandlerArgument) is not { ConstructorArguments: [var argument] })
        {
            return false;
        }

        var names = argument is { Kind: TypedConstantKind.Array, IsNull: false }
            ? argument.Values
            : ImmutableArray.Create(argument);
        return later.Any(other => names.Any(name => Equals(name.Value, other.Parameter.Name)));
    }
}
