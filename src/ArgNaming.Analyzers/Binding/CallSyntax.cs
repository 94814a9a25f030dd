namespace ArgNaming.Analyzers.Binding;

/// <summary>The written arguments of any call form. It allocates nothing, so rules filter on it first.</summary>
internal readonly struct CallSyntax
{
    private readonly SeparatedSyntaxList<SyntaxNode> _arguments;

    private CallSyntax(SyntaxNode node, SyntaxNode list, SeparatedSyntaxList<SyntaxNode> arguments, int count)
    {
        Node = node;
        List = list;
        _arguments = arguments;
        Count = count;
    }

    /// <summary>The whole call: an expression, a constructor initializer, a base type or an attribute.</summary>
    public SyntaxNode Node { get; }

    /// <summary>The argument list, with its brackets.</summary>
    public SyntaxNode List { get; }

    /// <summary>The number of arguments. An attribute's property assignments are not arguments.</summary>
    public int Count { get; }

    public WrittenArgument this[int index] => new(_arguments[index]);

    public static bool TryCreate(SyntaxNode? node, out CallSyntax call)
    {
        SyntaxNode? list = node switch
        {
            // Every property that is read comes here, so those are turned away first.
            { RawKind: (int)SyntaxKind.SimpleMemberAccessExpression or (int)SyntaxKind.IdentifierName } => null,
            InvocationExpressionSyntax invocation => invocation.ArgumentList,
            BaseObjectCreationExpressionSyntax creation => creation.ArgumentList,
            ElementAccessExpressionSyntax access => access.ArgumentList,
            ElementBindingExpressionSyntax binding => binding.ArgumentList,
            ImplicitElementAccessSyntax access => access.ArgumentList,
            ConstructorInitializerSyntax initializer => initializer.ArgumentList,
            PrimaryConstructorBaseTypeSyntax baseType => baseType.ArgumentList,
            AttributeSyntax attribute => attribute.ArgumentList,
            _ => null,
        };
        call = list switch
        {
            BaseArgumentListSyntax { Arguments: var arguments } => new(node!, list, arguments, arguments.Count),
            AttributeArgumentListSyntax { Arguments: var all } => new(node!, list, all, CountBeforeAssignments(all)),
            _ => default,
        };
        return list is not null;
    }

    /// <summary>The bracket or comma before an argument.</summary>
    public SyntaxToken TokenBefore(int index) =>
        index == 0 ? List.GetFirstToken(includeZeroWidth: true) : _arguments.GetSeparator(index - 1);

    /// <summary>The comma or bracket after an argument.</summary>
    public SyntaxToken TokenAfter(int index) =>
        index < _arguments.SeparatorCount ? _arguments.GetSeparator(index) : List.GetLastToken(includeZeroWidth: true);

    /// <summary>For each argument its name, or null.</summary>
    public string?[] Names()
    {
        var names = new string?[Count];
        for (var i = 0; i < Count; i++)
        {
            names[i] = this[i].Name;
        }

        return names;
    }

    public bool HasNamedArgument()
    {
        for (var i = 0; i < Count; i++)
        {
            if (this[i].NameColon is not null)
            {
                return true;
            }
        }

        return false;
    }

    private static int CountBeforeAssignments(SeparatedSyntaxList<AttributeArgumentSyntax> arguments)
    {
        var count = 0;
        while (count < arguments.Count && arguments[count].NameEquals is null)
        {
            count++;
        }

        return count;
    }
}
