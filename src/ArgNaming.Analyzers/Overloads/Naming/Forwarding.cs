using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>The call to which a member hands its work.</summary>
/// <param name="Target">The member that is called.</param>
/// <param name="Arguments">The call's arguments.</param>
/// <param name="IsWholeBody">Whether the member does nothing else.</param>
internal readonly record struct Forwarding(
    ISymbol Target, ImmutableArray<IArgumentOperation> Arguments, bool IsWholeBody)
{
    /// <summary>The call that ends a body, or a constructor's initializer.</summary>
    public static Forwarding? Of(IOperation block)
    {
        var statements = (block as IBlockOperation)?.Operations;
        var last = statements is { } all ? all.LastOrDefault(each => each is not ILocalFunctionOperation) : block;
        var value = last switch
        {
            IReturnOperation { Kind: OperationKind.Return } result => result.ReturnedValue,
            IExpressionStatementOperation statement => statement.Operation,
            _ => last,
        };
        while (Unwrap(value) is { } inner)
        {
            value = inner;
        }

        var isWholeBody = statements is not { Length: > 1 };
        return value switch
        {
            IInvocationOperation call => new(call.TargetMethod, call.Arguments, isWholeBody),
            IObjectCreationOperation { Constructor: { } constructor } creation =>
                new(constructor, creation.Arguments, isWholeBody),
            IPropertyReferenceOperation { Property.IsIndexer: true } access =>
                new(access.Property, access.Arguments, isWholeBody),
            _ => null,
        };
    }

    /// <summary>The method or indexer that a body belongs to.</summary>
    public static ISymbol MemberOf(ISymbol owner) =>
        owner is IMethodSymbol { AssociatedSymbol: IPropertySymbol indexer } ? indexer : owner;

    public bool GoesToOverloadOf(ISymbol member) =>
        Target.Name == member.Name && Target.IsStatic == member.IsStatic
        && SymbolEqualityComparer.Default.Equals(Target.ContainingType?.OriginalDefinition, member.ContainingType);

    /// <summary>A quick test that some parameter of the caller goes to one with another name.</summary>
    public bool PassesUnderOtherName() => Arguments.Any(static argument =>
        argument.Value is IParameterReferenceOperation passed && passed.Parameter.Name != argument.Parameter?.Name);

    /// <summary>
    /// The parameters that are passed on as they are.
    /// One that is passed twice, as in <c>Pad(all, all)</c>, is neither of its targets.
    /// </summary>
    public List<(IParameterSymbol Own, IParameterSymbol Model)> PassedOn(ISymbol member)
    {
        var own = member.Parameters();
        var passed =
            from argument in Arguments
            where argument is { ArgumentKind: ArgumentKind.Explicit, Parameter: not null }
            let source = (argument.Value as IParameterReferenceOperation)?.Parameter
            where source is not null && source.Ordinal < own.Length
            where SymbolEqualityComparer.Default.Equals(MemberOf(source.ContainingSymbol), member)
            where TypeShape.IsSound(source.Type) && TypeShape.AreSame(source.Type, argument.Parameter!.Type)
            group argument.Parameter! by source.Ordinal into targets
            where targets.Count() == 1
            orderby targets.Key
            select (own[targets.Key], targets.First());
        return [.. passed];
    }

    private static IOperation? Unwrap(IOperation? value) => value switch
    {
        IConversionOperation conversion => conversion.Operand,
        IAwaitOperation awaited => awaited.Operation,
        IInvocationOperation { TargetMethod.Name: "ConfigureAwait", Instance: { } task } => task,
        _ => null,
    };
}
