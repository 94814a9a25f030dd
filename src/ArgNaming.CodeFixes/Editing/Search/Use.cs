using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>Code that may refer to a member or one of its overloads, as one compilation sees it.</summary>
/// <param name="File">That compilation's copy of the file.</param>
/// <param name="Node">A call, a method group, a <c>cref</c> or an element of a collection initializer.</param>
internal sealed record Use(SearchedFile File, SyntaxNode Node)
{
    public SemanticModel Model => File.Model!;

    public bool IsCref => Node is CrefSyntax;

    public bool IsMethodGroup => Node is SimpleNameSyntax;

    /// <summary>What it binds to. A dynamic call, or one with a mistake in it, counts for its only candidate.</summary>
    public ISymbol? Target => Node is InitializerExpressionSyntax list
        ? Model.GetCollectionInitializerSymbolInfo(list).Symbol
        : Mention.Bind(Model, Node) is [var only] ? only : null;

    /// <summary>A call to a constructor or an indexer may have no word, but its file names the type.</summary>
    public static IEnumerable<Use> Of(ISymbol member, SolutionSearch search) => search.Files
        .Where(file => file.IsCSharp && (IsAdd(member) || file.Has(WordFor(member))))
        .SelectMany(file => In(file, member));

    public static IEnumerable<Use> In(SearchedFile file, ISymbol member)
    {
        var named = file.Find(WordFor(member)).Select(mention => mention switch
        {
            { Name.Parent: NameMemberCrefSyntax cref } => cref,

            // nameof gives the same name whatever the parameters are.
            { Kind: MentionKind.Code, IsInNameOf: false } when IsCalledByName(member) =>
                (SyntaxNode?)mention.Invocation ?? mention.Name,
            _ => null,
        });
        var nodes = IsCalledByName(member) && !IsAdd(member) ? [] : file.Model!.SyntaxTree.GetRoot().DescendantNodes();
        var nameless = nodes.Where(node => IsAdd(member)
            ? node.IsKind(SyntaxKind.ComplexElementInitializerExpression)
            : node is not InvocationExpressionSyntax && CallSyntax.TryCreate(node, out _));
        return named.OfType<SyntaxNode>().Concat(nameless).Select(node => new Use(file, node));
    }

    private static bool IsCalledByName(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Ordinary };

    private static bool IsAdd(ISymbol member) => member.Name == WellKnownMemberNames.CollectionInitializerAddMethodName;

    private static string WordFor(ISymbol member) => IsCalledByName(member) ? member.Name : member.ContainingType.Name;
}
