namespace ArgNaming.Analyzers.Suppressions;

/// <summary>Names the member around a finding as it is written: <c>Shop.Cart&lt;T&gt;.Add(string, int)</c>.</summary>
internal static class MemberName
{
    /// <summary>Top-level statements count as one member, as they are one method.</summary>
    public static bool IsMember(SyntaxNode node) =>
        node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax);

    public static SyntaxNode Around(SyntaxNode node) => node.AncestorsAndSelf().First(IsMember);

    public static string Of(SyntaxNode member) => member is CompilationUnitSyntax
        ? "(top level)"
        : string.Join(".", member.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().Reverse().Select(Own));

    private static string Own(MemberDeclarationSyntax member) => member switch
    {
        BaseNamespaceDeclarationSyntax space => CodeText.Of(space.Name),
        TypeDeclarationSyntax { Identifier.Text: "" } block => $"extension({Types(block.ParameterList)})",
        TypeDeclarationSyntax type => Name(type.Identifier) + Text(type.TypeParameterList),
        BaseTypeDeclarationSyntax type => Name(type.Identifier),
        DelegateDeclarationSyntax type => Name(type.Identifier) + Text(type.TypeParameterList),
        BaseMethodDeclarationSyntax method => $"{MethodName(method)}({Types(method.ParameterList)})",
        BasePropertyDeclarationSyntax property => Text(property.ExplicitInterfaceSpecifier) + PropertyName(property),
        BaseFieldDeclarationSyntax field => Name(field.Declaration.Variables[0].Identifier),
        EnumMemberDeclarationSyntax value => Name(value.Identifier),
        _ => "?",
    };

    private static string MethodName(BaseMethodDeclarationSyntax member) => member switch
    {
        MethodDeclarationSyntax method =>
            Text(method.ExplicitInterfaceSpecifier) + Name(method.Identifier) + Text(method.TypeParameterList),
        ConstructorDeclarationSyntax made when made.Modifiers.Any(SyntaxKind.StaticKeyword) => "static",
        ConstructorDeclarationSyntax made => Name(made.Identifier),
        OperatorDeclarationSyntax sign => $"operator {sign.CheckedKeyword.Text}{sign.OperatorToken.Text}",
        ConversionOperatorDeclarationSyntax cast => $"operator {cast.CheckedKeyword.Text}{Text(cast.Type)}",
        _ => "~",
    };

    private static string PropertyName(BasePropertyDeclarationSyntax member) => member switch
    {
        PropertyDeclarationSyntax property => Name(property.Identifier),
        IndexerDeclarationSyntax indexer => $"this[{Types(indexer.ParameterList)}]",
        EventDeclarationSyntax @event => Name(@event.Identifier),
        _ => "?",
    };

    private static string Types(BaseParameterListSyntax? list) =>
        string.Join(", ", list?.Parameters.Select(Type) ?? []);

    private static string Type(ParameterSyntax parameter) =>
        parameter.Modifiers.Any(IsByReference) ? $"ref {Text(parameter.Type)}".TrimEnd() : Text(parameter.Type);

    private static bool IsByReference(SyntaxToken modifier) =>
        modifier.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword or SyntaxKind.InKeyword;

    private static string Name(SyntaxToken identifier) => CodeText.SingleSpaced(identifier.ValueText);

    private static string Text(SyntaxNode? node) => node is null ? "" : CodeText.Of(node);
}
