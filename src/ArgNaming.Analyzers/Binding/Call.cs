using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>A call that the compiler has bound, in any of its forms, with the arguments in written order.</summary>
internal sealed class Call
{
    private Call(
        IOperation operation,
        CallSyntax syntax,
        ISymbol member,
        ImmutableArray<IParameterSymbol> parameters,
        int firstWritten,
        ImmutableArray<CallArgument> arguments)
    {
        Operation = operation;
        Syntax = syntax;
        Member = member;
        Parameters = parameters;
        FirstWritten = firstWritten;
        Arguments = arguments;
    }

    public IOperation Operation { get; }

    public CallSyntax Syntax { get; }

    /// <summary>The method, constructor or indexer. An extension method is always in its static form.</summary>
    public ISymbol Member { get; }

    public ImmutableArray<IParameterSymbol> Parameters { get; }

    /// <summary>The ordinal that the first positional argument fills: 1 after an extension receiver, else 0.</summary>
    public int FirstWritten { get; }

    public ImmutableArray<CallArgument> Arguments { get; }

    public SemanticModel Model => Operation.SemanticModel!;

    /// <summary>The call written as <paramref name="node"/>, if it is one and it binds.</summary>
    public static Call? Bind(SemanticModel model, SyntaxNode? node, CancellationToken cancellationToken)
    {
        if (!CallSyntax.TryCreate(node, out var syntax))
        {
            return null;
        }

        var operation = model.GetOperation(syntax.Node, cancellationToken);
        return Bind(operation is IAttributeOperation attribute ? attribute.Operation : operation, syntax);
    }

    /// <summary>Null for a call that is unbound or dynamic, or whose parameter names C# cannot write.</summary>
    public static Call? Bind(IOperation? operation, CallSyntax syntax)
    {
        var (member, bound) = Parts(operation);
        if (member is null || IsMadeByCompiler(operation!))
        {
            return null;
        }

        var parameters = member.Parameters();
        if (!HasUsableNames(parameters))
        {
            return null;
        }

        var firstWritten = HasReceiver(member, bound, syntax) ? 1 : 0;
        var arguments = Match(syntax, parameters, firstWritten, IsExpanded(parameters, bound));
        return arguments.IsDefault ? null : new Call(operation!, syntax, member, parameters, firstWritten, arguments);
    }

    /// <summary>What any form of call has. The member is null if the operation is no call.</summary>
    public static (ISymbol? Member, ImmutableArray<IArgumentOperation> Arguments) Parts(IOperation? operation) =>
        operation switch
        {
            IInvocationOperation invocation => (invocation.TargetMethod, invocation.Arguments),
            IObjectCreationOperation creation => (creation.Constructor, creation.Arguments),
            IPropertyReferenceOperation { Property.IsIndexer: true } indexer => (indexer.Property, indexer.Arguments),
            _ => default,
        };

    /// <summary>Whether the argument stands in its parameter's place, so that it needs no name to bind.</summary>
    public bool IsInPosition(CallArgument argument) => argument.Parameter.Ordinal == argument.Index + FirstWritten;

    /// <summary>
    /// A collection initializer's <c>Add</c>, a query's <c>Select</c> and the like borrow the syntax of a written call.
    /// An attribute's constructor call is marked implicit although it is written.
    /// </summary>
    private static bool IsMadeByCompiler(IOperation operation) =>
        operation.IsImplicit && operation.Parent is not IAttributeOperation;

    /// <summary>Whether an extension method's first argument is written before the argument list.</summary>
    private static bool HasReceiver(ISymbol member, ImmutableArray<IArgumentOperation> bound, CallSyntax syntax) =>
        member is IMethodSymbol { IsExtensionMethod: true }
        && bound is [var first, ..]
        && first.Syntax.SpanStart < syntax.List.SpanStart;

    private static bool HasUsableNames(ImmutableArray<IParameterSymbol> parameters)
    {
        const int MostToSearch = 8;
        var seen = parameters.Length > MostToSearch ? new HashSet<string>(StringComparer.Ordinal) : null;
        for (var i = 0; i < parameters.Length; i++)
        {
            var name = DeclaredName(parameters[i]);
            var isFirstOfItsName = seen?.Add(name) ?? parameters.IndexOfName(name) == i;
            if (!isFirstOfItsName || !SyntaxFacts.IsValidIdentifier(name))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Roslyn shows a name that is missing from metadata as "value".</summary>
    private static string DeclaredName(IParameterSymbol parameter) =>
        parameter.Name == "value" ? parameter.OriginalDefinition.MetadataName : parameter.Name;

    // Roslyn 4.8 has no name for the kind that C# 13 gives to params collections.
    private static bool IsExpanded(
        ImmutableArray<IParameterSymbol> parameters,
        ImmutableArray<IArgumentOperation> bound) =>
        parameters is [.., { IsParams: true }]
        && bound.Any(argument => argument.ArgumentKind is not (ArgumentKind.Explicit or ArgumentKind.DefaultValue));

    /// <summary>
    /// Matches from syntax: operation arguments lose theirs under parentheses and <c>!</c>, and merge <c>params</c>
    /// elements.
    /// </summary>
    private static ImmutableArray<CallArgument> Match(
        CallSyntax syntax,
        ImmutableArray<IParameterSymbol> parameters,
        int firstWritten,
        bool isExpanded)
    {
        // Most calls name nothing, and the compiler has already found that they fit.
        int[]? named = null;
        if (syntax.HasNamedArgument())
        {
            named = ParameterList.Of(parameters, firstWritten).Match(syntax.Names(), isExpanded);
            if (named is null)
            {
                return default;
            }
        }

        var arguments = ImmutableArray.CreateBuilder<CallArgument>(syntax.Count);
        var last = parameters.Length - 1;
        for (var i = 0; i < syntax.Count; i++)
        {
            var place = (named?[i] ?? i) + firstWritten;
            var ordinal = isExpanded ? Math.Min(place, last) : place;

            // What is left over is __arglist, or broken code.
            if (ordinal > last || parameters[ordinal].Name.Length == 0)
            {
                return default;
            }

            arguments.Add(new CallArgument(i, syntax[i], parameters[ordinal], isExpanded && ordinal == last));
        }

        return arguments.MoveToImmutable();
    }
}
