using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Matching;

/// <summary>
/// Finds the members that <c>#if</c> keeps out of this compilation. A line that has no member here, but one there, is
/// another target framework's.
/// </summary>
internal sealed class InactiveCode(Compilation compilation, ShippedApi shipped)
{
    private readonly Lazy<ILookup<string, Declaration>> _declarations = new(() =>
        compilation.SyntaxTrees.SelectMany(Find).ToLookup(declaration => declaration.Name));

    public bool Declares(ApiMember line)
    {
        var namesakes = _declarations.Value[line.Name].Where(declaration => declaration.Type == line.TypeName);

        // One that is spelled like no line has changed too, and then a shared name has to do.
        return namesakes.Any(declaration => declaration.IsSpelledLike(line)
            || (line.Names.Any(declaration.Words.Contains) && !shipped.Overloads(line).Any(declaration.IsSpelledLike)));
    }

    private static IEnumerable<Declaration> Find(SyntaxTree tree)
    {
        var root = tree.GetRoot();
        var hasInactiveCode = root.ContainsDirectives
            && root.GetFirstDirective(directive => directive is BranchingDirectiveTriviaSyntax) is not null;
        var regions = !hasInactiveCode ? [] : root
            .DescendantTrivia(node => node.ContainsDirectives)
            .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));
        return regions.SelectMany(Find);
    }

    /// <summary>A region may hold whole types, whole members or some of a member's parameters.</summary>
    private static IEnumerable<Declaration> Find(SyntaxTrivia region)
    {
        var around = region.Token.Parent!.AncestorsAndSelf().Where(node => node.Span.Contains(region.Span)).ToList();
        if (around.Exists(node => node is BlockSyntax or ArrowExpressionClauseSyntax))
        {
            return [];
        }

        var text = region.ToString();
        var type = around.OfType<TypeDeclarationSyntax>().FirstOrDefault(one => one.Identifier.Text.Length > 0);
        if (around.OfType<BaseParameterListSyntax>().FirstOrDefault() is { Parent: { } member } list)
        {
            var words = Words(list.DescendantTokens().Concat(SyntaxFactory.ParseTokens(text)));
            return [new Declaration(TypeOf(member), NameOf(member), words, Count: null)];
        }

        var source = type is null ? text : $"class @{type.Identifier.ValueText} {{\n{text}\n}}";
        return SyntaxFactory.ParseSyntaxTree(source, region.SyntaxTree!.Options).GetRoot()
            .DescendantNodes(node => node is not BlockSyntax)
            .OfType<BaseParameterListSyntax>()
            .Select(Declare);
    }

    private static Declaration Declare(BaseParameterListSyntax list) =>
        new(TypeOf(list.Parent!), NameOf(list.Parent!), Words(list.DescendantTokens()), list.Parameters.Count);

    private static HashSet<string> Words(IEnumerable<SyntaxToken> tokens) =>
        [.. tokens.Select(token => token.ValueText)];

    private static string TypeOf(SyntaxNode member) => member is DelegateDeclarationSyntax declaration
        ? declaration.Identifier.ValueText
        : member.AncestorsAndSelf()
            .OfType<TypeDeclarationSyntax>()
            .Select(type => type.Identifier.ValueText)
            .FirstOrDefault(name => name is [_, ..]) ?? "";

    private static string NameOf(SyntaxNode member) => member switch
    {
        MethodDeclarationSyntax method => method.Identifier.ValueText,
        ConstructorDeclarationSyntax or TypeDeclarationSyntax => TypeOf(member),
        IndexerDeclarationSyntax => ApiMember.IndexerName,
        DelegateDeclarationSyntax => WellKnownMemberNames.DelegateInvokeName,
        _ => "",
    };

    /// <param name="Type">The name of its type.</param>
    /// <param name="Name">Its name as a line has it.</param>
    /// <param name="Words">The tokens of its parameter list.</param>
    /// <param name="Count">The number of its parameters, unless <c>#if</c> decides that.</param>
    private sealed record Declaration(string Type, string Name, HashSet<string> Words, int? Count)
    {
        public bool IsSpelledLike(ApiMember line) =>
            (Count ?? line.Parameters.Length) == line.Parameters.Length
            && line.Parameters.All(parameter => Words.Contains(parameter.Name) && Mentions(parameter.Type));

        /// <summary>Goes by the type's first simple name. A type parameter or a tuple has none.</summary>
        private bool Mentions(string type)
        {
            var head = CanonicalType.WithoutMark(type.Split('<', '[', '*')[0]);
            return head is [] or ['{' or '(', ..] || Words.Contains(CanonicalType.SimpleName(head));
        }
    }
}
