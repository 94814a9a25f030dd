using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>Finds the members that compete for a call.</summary>
internal static class OverloadGroup
{
    /// <summary>
    /// The members of the call's name, the chosen one included, whether or not they fit, are accessible or are
    /// overridden. Where the call has an extension receiver they come reduced, so parameter <c>i</c> always lines up
    /// with argument <c>i</c>.
    /// </summary>
    public static IEnumerable<ISymbol> Of(Call call, CancellationToken cancellationToken) => call.Member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => call.Member.ContainingType.InstanceConstructors,
        IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.DelegateInvoke } => [call.Member],
        IPropertySymbol => Members(IndexedType(call), WellKnownMemberNames.Indexer),

        // The semantic model searches every extension method in scope too, so it is the last resort.
        _ when SearchedType(call, cancellationToken) is { } type => Members(type, call.Member.Name),
        _ when Callee(call) is { } callee => call.Model.GetMemberGroup(callee, cancellationToken),
        _ => [call.Member],
    };

    private static ITypeSymbol IndexedType(Call call) =>
        (call.Operation as IPropertyReferenceOperation)?.Instance?.Type ?? call.Member.ContainingType;

    private static ExpressionSyntax? Callee(Call call) => (call.Syntax.Node as InvocationExpressionSyntax)?.Expression;

    /// <summary>
    /// The one type in which the compiler looked the method up. Null for extensions and <c>using static</c>, which
    /// search several.
    /// </summary>
    private static ITypeSymbol? SearchedType(Call call, CancellationToken cancellationToken)
    {
        var searched = (call.Operation as IInvocationOperation)?.Instance?.Type ?? StaticScope(call, cancellationToken);
        if (searched is null)
        {
            return null;
        }

        var hasMember = WithBases(searched).Contains(call.Member.ContainingType, SymbolEqualityComparer.Default);
        return hasMember ? searched : null;
    }

    /// <summary>The type around a call without a receiver, or the one written before its dot.</summary>
    private static INamedTypeSymbol? StaticScope(Call call, CancellationToken cancellationToken)
    {
        var declaring = call.Member.ContainingType;
        return Callee(call) switch
        {
            SimpleNameSyntax name => call.Model.GetEnclosingSymbol(name.SpanStart, cancellationToken)?.ContainingType,
            MemberAccessExpressionSyntax access when call.FirstWritten == 0 && Names(access.Expression, declaring) =>
                declaring,
            _ => null,
        };
    }

    private static bool Names(ExpressionSyntax qualifier, INamedTypeSymbol type) => qualifier switch
    {
        PredefinedTypeSyntax => true,
        MemberAccessExpressionSyntax qualified => qualified.Name.Identifier.ValueText == type.Name,
        _ => (qualifier as SimpleNameSyntax)?.Identifier.ValueText == type.Name,
    };

    private static IEnumerable<ISymbol> Members(ITypeSymbol receiver, string name) =>
        WithBases(receiver).SelectMany(type => type.GetMembers(name));

    private static IEnumerable<ITypeSymbol> WithBases(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(WithBases),
        { TypeKind: TypeKind.Interface } => type.AllInterfaces.Prepend(type),
        _ => Ancestry.SelfAndBases(type),
    };
}
