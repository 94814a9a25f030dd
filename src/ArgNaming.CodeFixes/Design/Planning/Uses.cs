using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Code that refers to a method or constructor, as one compilation binds it.</summary>
/// <param name="File">That compilation's copy of the file.</param>
/// <param name="Model">Its model.</param>
/// <param name="Node">A call, a method group, a <c>cref</c> or an element of a collection initializer.</param>
/// <param name="Target">What it binds to, if anything.</param>
internal sealed record Use(SearchedFile File, SemanticModel Model, SyntaxNode Node, IMethodSymbol? Target)
{
    public Document Document => (Document)File.Document;

    public bool IsGenerated => File.IsGenerated(Node.SyntaxTree);

    public bool IsInDocumentation => Node is CrefSyntax;

    public bool IsMethodGroup => Node is SimpleNameSyntax;
}

/// <summary>All that may refer to a member or its overloads.</summary>
/// <param name="member">The member.</param>
/// <param name="names">Its name, or for a constructor its type's name and aliases.</param>
internal sealed class Uses(IMethodSymbol member, HashSet<string> names)
{
    public List<Use> All { get; } = [];

    /// <summary>The files whose calls have to be bound again after a change.</summary>
    public HashSet<Document> Documents { get; } = [];

    private bool IsConstructor => member.MethodKind == MethodKind.Constructor;

    private bool IsAdd => member.Name == WellKnownMemberNames.CollectionInitializerAddMethodName;

    /// <summary>Only the documentation of the member's own file, which a trial must not leave with a warning.</summary>
    public static async Task<Uses> NearAsync(Member member, CancellationToken cancellationToken)
    {
        var uses = new Uses(member.Symbol, [Sight.WordOf(member.Symbol)]);
        var file = new SearchedFile(member.File.Document, member.File.Text);
        var crefs = await uses.InAsync(file, node => node is CrefSyntax, cancellationToken).ConfigureAwait(false);
        uses.All.AddRange(crefs);
        return uses;
    }

    public static async Task<Uses> FindAsync(Member member, Sight sight)
    {
        var word = Sight.WordOf(member.Symbol);
        var aliases = (await sight.FindAsync(word).ConfigureAwait(false))
            .Select(mention => (mention.Expression?.Parent as UsingDirectiveSyntax)?.Alias?.Name.Identifier.ValueText)
            .OfType<string>();
        var uses = new Uses(member.Symbol, [word, .. aliases]);

        // A constructor's callers need not name it, and a collection initializer does not name Add.
        var files = sight.Files.Where(file => uses.IsConstructor || uses.IsAdd || file.MayHave(word));
        foreach (var file in files.Where(file => file.IsCSharp))
        {
            uses.All.AddRange(await uses.InAsync(file, _ => true, sight.CancellationToken).ConfigureAwait(false));
        }

        // The member's own file gains a call, if there is a forwarder.
        uses.Documents.UnionWith(uses.All.Select(use => use.Document).Append(member.File.Document));
        return uses;
    }

    public async Task<List<Use>> InAsync(SearchedFile file, Func<SyntaxNode, bool> filter, CancellationToken token)
    {
        var document = (Document)file.Document;
        var root = (await document.GetSyntaxRootAsync(token).ConfigureAwait(false))!;
        var nodes = root.DescendantNodes(descendIntoTrivia: true)
            .Select(Candidate)
            .OfType<SyntaxNode>()
            .Where(filter)
            .ToList();
        var model = nodes.Count == 0 ? null : await document.GetSemanticModelAsync(token).ConfigureAwait(false);
        return nodes.ConvertAll(node => new Use(file, model!, node, Bind(node, model!, token)));
    }

    private static IMethodSymbol? Bind(SyntaxNode node, SemanticModel model, CancellationToken cancellationToken)
    {
        var info = node is InitializerExpressionSyntax list
            ? model.GetCollectionInitializerSymbolInfo(list, cancellationToken)
            : model.GetSymbolInfo(node, cancellationToken);

        // A dynamic call, or one with a mistake in it, still needs the signature that it was written for.
        return (info.Symbol ?? (info.CandidateSymbols is [var only] ? only : null)) as IMethodSymbol;
    }

    /// <summary>The call of which the name is the callee, or else the name.</summary>
    private static ExpressionSyntax CallOf(SimpleNameSyntax name)
    {
        var callee = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access,
            MemberBindingExpressionSyntax binding => binding,
            _ => (ExpressionSyntax)name,
        };
        return callee.Parent as InvocationExpressionSyntax ?? (ExpressionSyntax)name;
    }

    /// <summary><c>nameof</c> gives the same name whatever the parameters are.</summary>
    private static bool IsCode(SimpleNameSyntax name) =>
        !name.IsPartOfStructuredTrivia() && !name.Ancestors().Any(Quotation.IsNameOf);

    private SyntaxNode? Candidate(SyntaxNode node) => node switch
    {
        NameMemberCrefSyntax cref => HasName(cref.Name) ? cref : null,
        _ when IsConstructor => MayConstruct(node) ? node : null,
        SimpleNameSyntax name when HasName(name) && IsCode(name) => CallOf(name),
        _ => IsAdd && node.IsKind(SyntaxKind.ComplexElementInitializerExpression) ? node : null,
    };

    private bool MayConstruct(SyntaxNode node) => node switch
    {
        ObjectCreationExpressionSyntax creation => HasName(creation.Type),
        ImplicitObjectCreationExpressionSyntax or ConstructorInitializerSyntax or PrimaryConstructorBaseTypeSyntax =>
            CallSyntax.TryCreate(node, out var call) && (call.Count > 0 || member.Parameters[0].IsOptional),
        _ => false,
    };

    private bool HasName(TypeSyntax name) => name switch
    {
        SimpleNameSyntax simple => names.Contains(simple.Identifier.ValueText),
        QualifiedNameSyntax qualified => HasName(qualified.Right),
        AliasQualifiedNameSyntax qualified => HasName(qualified.Name),
        _ => false,
    };
}
