namespace ArgNaming.CodeFixes.Editing.Search;

internal enum MentionKind
{
    /// <summary>A name in C# that the compiler reads.</summary>
    Code,

    /// <summary>A word in a C# string.</summary>
    Text,

    /// <summary>A word in an <c>#if</c> branch that no project of the solution compiles.</summary>
    Inactive,

    /// <summary>A word in another language, or in an additional file such as a Razor page.</summary>
    Foreign,
}

/// <summary>One place where a word is written. In a foreign file it has no token.</summary>
internal sealed record Mention(SearchedFile File, TextSpan Span, MentionKind Kind, SyntaxToken Token)
{
    /// <summary>The word as a name that refers to something, unlike one that declares.</summary>
    public SimpleNameSyntax? Name => Kind == MentionKind.Code ? Token.Parent as SimpleNameSyntax : null;

    /// <summary>The name with what qualifies it: all of <c>a.b.Name</c>.</summary>
    public ExpressionSyntax? Expression => Name?.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == Name => access,
        QualifiedNameSyntax qualified when qualified.Right == Name => qualified,
        AliasQualifiedNameSyntax or MemberBindingExpressionSyntax => (ExpressionSyntax)Name.Parent,
        _ => Name,
    };

    /// <summary>The call of which the word is the callee.</summary>
    public InvocationExpressionSyntax? Invocation => Expression?.Parent as InvocationExpressionSyntax;

    public bool IsGenerated => Token.SyntaxTree is { } tree && File.IsGenerated(tree);

    public bool IsInNameOf => Kind == MentionKind.Code && Token.Parent!.Ancestors().Any(IsNameOf);

    /// <summary>What comes after the word and any white space. It is all that text without syntax can tell.</summary>
    public char Next
    {
        get
        {
            var position = Span.End;
            while (position < File.Text.Length && char.IsWhiteSpace(File.Text[position]))
            {
                position++;
            }

            return position < File.Text.Length ? File.Text[position] : '\0';
        }
    }

    public async Task<SemanticModel> ModelAsync(CancellationToken cancellationToken) =>
        (await ((Document)File.Document).GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;

    /// <summary>What the name binds to, or else what it might.</summary>
    public async Task<ImmutableArray<ISymbol>> BindAsync(CancellationToken cancellationToken)
    {
        if (Name is not { } name)
        {
            return ImmutableArray<ISymbol>.Empty;
        }

        var info = (await ModelAsync(cancellationToken).ConfigureAwait(false)).GetSymbolInfo(name, cancellationToken);
        return info.Symbol is { } symbol ? ImmutableArray.Create(symbol) : info.CandidateSymbols;
    }

    private static bool IsNameOf(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };
}
