using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Finds the members that compete for a call.</summary>
internal static class OverloadGroup
{
    /// <summary>
    /// The members that overload resolution looks at, the chosen one included, whether or not they fit.
    /// Where the call has an extension receiver they come reduced, so parameter <c>i</c> always lines up with argument <c>i</c>.
    /// </summary>
    public static IEnumerable<ISymbol> Of(Call call, CancellationToken cancellationToken) => call.Member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => call.Member.ContainingType.InstanceConstructors,
        IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.DelegateInvoke } => [call.Member],
        IPropertySymbol => Indexers(call),
        _ when call.Syntax.Node is InvocationExpressionSyntax invocation => call.Model.GetMemberGroup(invocation.Expression, cancellationToken),
        _ => [call.Member],
    };

    private static IEnumerable<ISymbol> Indexers(Call call)
    {
        var receiver = (call.Operation as IPropertyReferenceOperation)?.Instance?.Type ?? call.Member.ContainingType;
        return WithBases(receiver).SelectMany(type => type.GetMembers(WellKnownMemberNames.Indexer));
    }

    private static IEnumerable<ITypeSymbol> WithBases(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(WithBases),
        { TypeKind: TypeKind.Interface } => type.AllInterfaces.Prepend(type),
        _ => type.BaseType is { } parent ? WithBases(parent).Prepend(type) : [type],
    };
}
