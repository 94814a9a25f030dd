using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Alternatives;

/// <summary>Gives type arguments to a generic overload that the compiler did not choose.</summary>
internal static class TypeInference
{
    /// <summary>
    /// The member with the type arguments that the call writes or that its typed arguments imply, or null if there
    /// are none.
    /// </summary>
    public static ISymbol? Instantiate(Call call, ISymbol member, Placement placement)
    {
        var written = WrittenTypeArguments(call);
        if (member is not IMethodSymbol { Arity: > 0 } generic)
        {
            return written.IsEmpty ? member : null;
        }

        var typeArguments = written.IsEmpty ? Infer(call, generic, placement) : [.. written];
        if (typeArguments?.Length != generic.Arity)
        {
            return null;
        }

        return Constraints.AreMet(generic.TypeParameters, typeArguments, call.Model.Compilation)
            ? generic.Construct(typeArguments)
            : null;
    }

    private static ITypeSymbol[]? Infer(Call call, IMethodSymbol generic, Placement placement)
    {
        var inferred = new ITypeSymbol[generic.Arity];
        if (call.FirstWritten > 0 && !Match(generic.Parameters[0].Type, call.Parameters[0].Type, inferred))
        {
            return null;
        }

        foreach (var argument in call.Arguments)
        {
            var isTyped = Typeless.Find(argument.Expression) is null;
            if (isTyped && !Match(placement.TypeAt(argument.Index), Placement.TypeOf(argument), inferred))
            {
                return null;
            }
        }

        return Array.TrueForAll(inferred, type => type is not null) ? inferred : null;
    }

    private static bool Match(ITypeSymbol pattern, ITypeSymbol type, ITypeSymbol[] inferred) =>
        TypeShape.IsSound(pattern) && TypeShape.IsSound(type) && TypeShape.Match(pattern, type, inferred);

    private static ImmutableArray<ITypeSymbol> WrittenTypeArguments(Call call)
    {
        var name = (call.Syntax.Node as InvocationExpressionSyntax)?.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            var other => other,
        };
        return name is GenericNameSyntax && call.Member is IMethodSymbol method
            ? method.TypeArguments
            : ImmutableArray<ITypeSymbol>.Empty;
    }
}
