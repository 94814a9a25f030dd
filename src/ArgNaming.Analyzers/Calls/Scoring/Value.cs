using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Values;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>What stands in a place: an expression, or a variable or pattern that receives a value.</summary>
internal sealed class Value(SyntaxNode syntax)
{
    private Form? _form;

    public SyntaxNode Syntax => syntax;

    /// <summary>What it calls itself, if anything.</summary>
    public ValueName? Name { get; } = ValueName.Of(syntax);

    /// <summary>The words of that name. The table adds the age that its neighbours imply.</summary>
    public Phrase Phrase { get => field ??= Name is null ? Phrase.Empty : Phrase.Of(Name.Name); set; }

    public Phrase Owner => field ??= Name?.Owner is { } owner ? Phrase.Of(owner) : Phrase.Empty;

    public Form Form =>
        _form ??= (syntax is ExpressionSyntax expression ? Forms.Of(expression) : null) ?? Forms.Announced(Phrase);

    /// <summary>The object of which it is a member.</summary>
    public ExpressionSyntax? Receiver => (syntax as MemberAccessExpressionSyntax)?.Expression;

    /// <summary>As a message shows it.</summary>
    public string Quoted =>
        syntax.IsKind(SyntaxKind.CharacterLiteralExpression) ? $"{syntax}" : $"'{Display.Code(syntax)}'";

    public bool HasName(string name) => Name is not null && Words.AreSameName(Name.Name, name);

    /// <summary>Whether the two differ in spaces and comments at most.</summary>
    public static bool AreSame(SyntaxNode? left, SyntaxNode? right) =>
        left is not null && left.RawKind == right?.RawKind && SyntaxFactory.AreEquivalent(left, right);
}
