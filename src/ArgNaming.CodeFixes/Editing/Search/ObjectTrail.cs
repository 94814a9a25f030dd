namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>
/// Finds the code that can have a value of some types, without binding any. Such code names one of the types, or a
/// member whose signature hands such a value out.
/// </summary>
internal sealed class ObjectTrail(Sight sight, IReadOnlyCollection<string> typeNames)
{
    private readonly Queue<string> _words = new(typeNames);
    private readonly HashSet<string> _known = [.. typeNames];
    private readonly HashSet<SyntaxNode> _visited = [];

    /// <summary>Asks about each body and initializer in turn, the nearest first, until one passes.</summary>
    public async Task<bool> AnyAsync(Func<SyntaxNode, SemanticModel, bool> test)
    {
        while (_words.Count > 0)
        {
            var mentions = await sight.FindAsync(_words.Dequeue()).ConfigureAwait(false);
            foreach (var mention in mentions.Where(each => each.Kind == MentionKind.Code))
            {
                Follow(mention);
                var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
                if (CodeAround(mention).Any(code => test(code, model)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsCode(SyntaxNode node) => node
        is StatementSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax
        or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax;

    private static IEnumerable<SyntaxNode> CodeIn(SyntaxNode member) =>
        member.DescendantNodes(node => !IsCode(node)).Where(IsCode);

    /// <summary>The object itself, unless it only stands before a member's name.</summary>
    private static bool UsesItself(SyntaxNode code) => code.DescendantNodes().Any(node => node
        is ThisExpressionSyntax { Parent: not MemberAccessExpressionSyntax }
        or IdentifierNameSyntax { Identifier.ValueText: nameof(GetType) });

    private static IEnumerable<SyntaxToken> NamesOf(SyntaxNode? declaration) => declaration switch
    {
        MethodDeclarationSyntax method => [method.Identifier],
        PropertyDeclarationSyntax property => [property.Identifier],
        EventDeclarationSyntax signal => [signal.Identifier],
        BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier),
        DelegateDeclarationSyntax type => [type.Identifier],
        BaseTypeDeclarationSyntax type => [type.Identifier],
        UsingDirectiveSyntax { Alias: { } alias } => [alias.Name.Identifier],

        // A constructor, an indexer or an operator is reached through its type.
        MemberDeclarationSyntax { Parent: BaseTypeDeclarationSyntax type } => [type.Identifier],
        _ => [],
    };

    private IEnumerable<SyntaxNode> CodeAround(Mention mention)
    {
        var code = mention.Token.Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
        {
            // Top-level statements share their variables.
            GlobalStatementSyntax statement when _visited.Add(statement.Parent!) =>
                statement.Parent!.ChildNodes().OfType<GlobalStatementSyntax>().SelectMany(CodeIn),
            TypeDeclarationSyntax type when type.Identifier == mention.Token => CodeIn(type).Where(UsesItself),
            TypeDeclarationSyntax type => type.BaseList is null ? [] : CodeIn(type.BaseList),
            null or GlobalStatementSyntax or BaseNamespaceDeclarationSyntax => [],
            var member => CodeIn(member),
        };
        return code.Where(_visited.Add);
    }

    private void Follow(Mention mention)
    {
        foreach (var name in HandedOutBy(mention))
        {
            if (_known.Add(name.ValueText))
            {
                _words.Enqueue(name.ValueText);
            }
        }
    }

    /// <summary>The names under which a signature with this mention gives values to other code.</summary>
    private IEnumerable<SyntaxToken> HandedOutBy(Mention mention)
    {
        if (mention.Expression is not { } type || type.Ancestors().Any(IsCode))
        {
            return [];
        }

        var declaration = type.Ancestors()
            .FirstOrDefault(node => node is MemberDeclarationSyntax or UsingDirectiveSyntax);
        var parameter = type.FirstAncestorOrSelf<ParameterSyntax>();
        IEnumerable<SyntaxToken> captured =
            declaration is TypeDeclarationSyntax && parameter is not null ? [parameter.Identifier] : [];
        return OnlyTakes(type, declaration) ? captured : captured.Concat(NamesOf(declaration));
    }

    /// <summary>A plain parameter gives its caller nothing, and another heir of a base class is another type.</summary>
    private bool OnlyTakes(ExpressionSyntax type, SyntaxNode? declaration) =>
        typeNames.Contains(type.GetLastToken().ValueText) && type.Parent switch
        {
            ParameterSyntax { Modifiers.Count: 0 } => declaration is not DelegateDeclarationSyntax,
            var parent => parent is BaseTypeSyntax,
        };
}
