using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Binding;

/// <summary>A call that the compiler has bound, in any of its forms, with the arguments in written order.</summary>
internal sealed class Call
{
    private Call(IOperation operation, CallSyntax syntax, ISymbol member, ImmutableArray<IParameterSymbol> parameters, int firstWritten, ImmutableArray<CallArgument> arguments)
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

    /// <summary>The ordinal of the parameter that the first positional argument fills: 1 after an extension receiver, otherwise 0.</summary>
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

    /// <summary>Null for a call that is unbound or dynamic, or whose parameter names cannot be written in C#.</summary>
    public static Call? Bind(IOperation? operation, CallSyntax syntax)
    {
        var (member, bound) = operation switch
        {
            IInvocationOperation invocation => ((ISymbol?)invocation.TargetMethod, invocation.Arguments),
            IObjectCreationOperation creation => (creation.Constructor, creation.Arguments),
            IPropertyReferenceOperation { Property.IsIndexer: true } indexer => (indexer.Property, indexer.Arguments),
            _ => default,
        };
        if (member is null || IsMadeByCompiler(operation!))
        {
            return null;
        }

        var parameters = member.Parameters();
        if (!HasUsableNames(parameters))
        {
            return null;
        }

        var hasReceiver = member is IMethodSymbol { IsExtensionMethod: true } && bound.Length > 0 && bound[0].Syntax.SpanStart < syntax.List.SpanStart;
        var firstWritten = hasReceiver ? 1 : 0;
        var arguments = Match(syntax, parameters, firstWritten, IsExpanded(parameters, bound));
        return arguments.IsDefault ? null : new Call(operation!, syntax, member, parameters, firstWritten, arguments);
    }

    /// <summary>Whether the argument stands where its parameter is declared, so that it would bind the same without a name.</summary>
    public bool IsInPosition(CallArgument argument) => argument.Parameter.Ordinal == argument.Index + FirstWritten;

    /// <summary>
    /// A collection initializer's <c>Add</c>, a query's <c>Select</c> and the like borrow the syntax of a written call.
    /// An attribute's constructor call is marked implicit although it is written.
    /// </summary>
    private static bool IsMadeByCompiler(IOperation operation) => operation.IsImplicit && operation.Parent is not IAttributeOperation;

    private static bool HasUsableNames(ImmutableArray<IParameterSymbol> parameters)
    {
        var seen = parameters.Length > 8 ? new HashSet<string>(StringComparer.Ordinal) : null;
        for (var i = 0; i < parameters.Length; i++)
        {
            // Roslyn shows a name that is missing from metadata as "value".
            var name = parameters[i].Name is not "value" and var shown ? shown : parameters[i].OriginalDefinition.MetadataName;
            if (!SyntaxFacts.IsValidIdentifier(name) || (seen is null ? parameters.IndexOfName(name) != i : !seen.Add(name)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsExpanded(ImmutableArray<IParameterSymbol> parameters, ImmutableArray<IArgumentOperation> bound) =>
        parameters is [.., { IsParams: true }]
        // Roslyn 4.8 has no name for the kind that C# 13 gives to params collections.
        && bound.Any(argument => argument.ArgumentKind is not (ArgumentKind.Explicit or ArgumentKind.DefaultValue));

    /// <summary>Matches from syntax: operation arguments lose theirs under parentheses and <c>!</c>, and merge <c>params</c> elements.</summary>
    private static ImmutableArray<CallArgument> Match(CallSyntax syntax, ImmutableArray<IParameterSymbol> parameters, int firstWritten, bool isExpanded)
    {
        var arguments = ImmutableArray.CreateBuilder<CallArgument>(syntax.Count);
        Dictionary<string, int>? ordinals = null;
        for (var i = 0; i < syntax.Count; i++)
        {
            var written = syntax[i];
            var ordinal = isExpanded ? Math.Min(i + firstWritten, parameters.Length - 1) : i + firstWritten;
            if (written.Name is { } name && (ordinal >= parameters.Length || parameters[ordinal].Name != name))
            {
                ordinals ??= parameters.GroupBy(parameter => parameter.Name).ToDictionary(same => same.Key, same => same.First().Ordinal);
                ordinal = ordinals.TryGetValue(name, out var found) ? found : parameters.Length;
            }

            // What is left over is __arglist, or broken code.
            if (ordinal >= parameters.Length || parameters[ordinal].Name.Length == 0)
            {
                return default;
            }

            arguments.Add(new CallArgument(i, written, parameters[ordinal], isExpanded && ordinal == parameters.Length - 1));
        }

        return arguments.MoveToImmutable();
    }
}
