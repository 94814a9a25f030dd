using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Finds the members that compete for a call.</summary>
internal static class OverloadGroup
{
    /// <summary>
    /// The members of the call's name, the chosen one included, whether or not they fit, are accessible or are overridden.
    /// Where the call has an extension receiver they come reduced, so parameter <c>i</c> always lines up with argument <c>i</c>.
    /// </summary>
    public static IEnumerable<ISymbol> Of(Call call, CancellationToken cancellationToken) => call.Member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => call.Member.ContainingType.InstanceConstructors,
        IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.DelegateInvoke } => [call.Member],
        IPropertySymbol => Members((call.Operation as IPropertyReferenceOperation)?.Instance?.Type ?? call.Member.ContainingType, WellKnownMemberNames.Indexer),

        // The semantic model searches every extension method in scope too, so it is the last resort.
        _ when SearchedType(call, cancellationToken) is { } type => Members(type, call.Member.Name),
        _ when call.Syntax.Node is InvocationExpressionSyntax invocation => call.Model.GetMemberGroup(invocation.Expression, cancellationToken),
        _ => [call.Member],
    };

    /// <summary>The one type in which the compiler looked the method up. Null for extensions and <c>using static</c>, which search several.</summary>
    private static ITypeSymbol? SearchedType(Call call, CancellationToken cancellationToken)
    {
        var declaring = call.Member.ContainingType;
        var searched = (call.Operation as IInvocationOperation)?.Instance?.Type ?? (call.Syntax.Node as InvocationExpressionSyntax)?.Expression switch
        {
            SimpleNameSyntax => call.Model.GetEnclosingSymbol(call.Syntax.Node.SpanStart, cancellationToken)?.ContainingType,
            MemberAccessExpressionSyntax { Expression: var qualifier } when call.FirstWritten == 0 && Names(qualifier, declaring) => declaring,
            _ => null,
        };
        return searched is not null && WithBases(searched).Contains(declaring, SymbolEqualityComparer.Default) ? searched : null;
    }

    private static bool Names(ExpressionSyntax qualifier, INamedTypeSymbol type) => qualifier switch
    {
        PredefinedTypeSyntax => true,
        MemberAccessExpressionSyntax qualified => qualified.Name.Identifier.ValueText == type.Name,
        _ => (qualifier as SimpleNameSyntax)?.Identifier.ValueText == type.Name,
    };

    private static IEnumerable<ISymbol> Members(ITypeSymbol receiver, string name) => WithBases(receiver).SelectMany(type => type.GetMembers(name));

    private static IEnumerable<ITypeSymbol> WithBases(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(WithBases),
        { TypeKind: TypeKind.Interface } => type.AllInterfaces.Prepend(type),
        _ => BaseChain(type),
    };

    private static IEnumerable<ITypeSymbol> BaseChain(ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }
}
