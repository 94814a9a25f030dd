using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Editing.Search;

internal enum MentionKind
{
    /// <summary>A name in C# that the compiler reads.</summary>
    Code,

    /// <summary>A name in a documentation comment, such as a <c>cref</c>.</summary>
    Documentation,

    /// <summary>A word in a C# string.</summary>
    Text,

    /// <summary>A word in an <c>#if</c> branch that no project of the solution compiles.</summary>
    Inactive,

    /// <summary>A word in another language, or in an additional file such as a Razor page.</summary>
    Foreign,
}

/// <summary>One place where a word is written. In an additional file it has no token.</summary>
internal sealed record Mention(SearchedFile File, TextSpan Span, MentionKind Kind, SyntaxToken Token)
{
    /// <summary>The word as a name that refers to something, unlike one that declares.</summary>
    public SimpleNameSyntax? Name =>
        Kind is MentionKind.Code or MentionKind.Documentation ? Token.Parent as SimpleNameSyntax : null;

    /// <summary>The call of which the word is the callee.</summary>
    public InvocationExpressionSyntax? Invocation =>
        Name is null ? null : WithQualifier(Name).Parent as InvocationExpressionSyntax;

    public bool IsInNameOf => Kind == MentionKind.Code && Token.Parent!.Ancestors().Any(NameOf.Is);

    /// <summary>What comes after the word and any white space. It is all that text without syntax can tell.</summary>
    public char Next => Enumerable.Range(Span.End, File.Text.Length - Span.End)
        .Select(position => File.Text[position])
        .FirstOrDefault(letter => !char.IsWhiteSpace(letter));

    public SemanticModel Model => File.Model!;

    /// <summary>The name with what qualifies it: all of <c>a.b.Name</c>.</summary>
    public static SyntaxNode WithQualifier(SimpleNameSyntax name) =>
        name.Parent is MemberBindingExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name
            ? name.Parent!
            : name;

    /// <summary>What a node binds to, or else what it might.</summary>
    public static ImmutableArray<ISymbol> Bind(SemanticModel model, SyntaxNode node) =>
        model.GetSymbolInfo(node) is var info && info.Symbol is { } symbol
            ? ImmutableArray.Create(symbol)
            : info.CandidateSymbols;

    public IEnumerable<ISymbol> Bind() => Token.Span.Contains(Span) ? Bind(Model, Token.Parent!).AsEnumerable() : [];
}
