namespace ArgNaming.Analyzers.Binding;

/// <summary>One view of <see cref="ArgumentSyntax"/> and <see cref="AttributeArgumentSyntax"/>.</summary>
internal readonly struct WrittenArgument(SyntaxNode node)
{
    public SyntaxNode Node => node;

    public ExpressionSyntax Expression =>
        node is ArgumentSyntax argument ? argument.Expression : ((AttributeArgumentSyntax)node).Expression;

    public NameColonSyntax? NameColon =>
        node is ArgumentSyntax argument ? argument.NameColon : ((AttributeArgumentSyntax)node).NameColon;

    public string? Name => NameColon?.Name.Identifier.ValueText;

    /// <summary>Where the value starts: after the name, and before any <c>ref</c>, <c>out</c> or <c>in</c>.</summary>
    public int ValueStart => node is ArgumentSyntax { RefKindKeyword: { RawKind: not 0 } keyword }
        ? keyword.SpanStart
        : Expression.SpanStart;
}
