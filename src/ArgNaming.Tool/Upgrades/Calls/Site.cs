using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tool.Upgrades.Calls;

/// <summary>The ways in which code and a member exchange values.</summary>
internal enum SiteKind
{
    /// <summary>Any call with an argument list, and a constructor's call without one.</summary>
    Call,

    /// <summary>The <c>Add</c> behind an element of a collection initializer.</summary>
    Element,

    /// <summary>A method that becomes a delegate, and gets its values by position.</summary>
    MethodGroup,

    /// <summary>An override or an implementation, which gets its values by position too.</summary>
    Override,
}

/// <summary>Names a site in every copy of a file.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Position">That of a token which no edit of the site replaces.</param>
internal readonly record struct SiteKey(SiteKind Kind, int Position);

/// <summary>Code that may depend on a member's parameters, found by its syntax alone.</summary>
internal sealed record Site(SyntaxNode Node, SiteKind Kind)
{
    public SiteKey Key => new(Kind, Anchor.SpanStart);

    /// <summary>What a finding marks if no one argument is its cause.</summary>
    public SyntaxNodeOrToken Name => Node switch
    {
        _ when Kind == SiteKind.Element => Node,
        InvocationExpressionSyntax invocation => LastName(invocation.Expression),
        ObjectCreationExpressionSyntax creation => creation.Type,
        AttributeSyntax attribute => attribute.Name,
        ConstructorInitializerSyntax initializer => initializer.ThisOrBaseKeyword,
        _ => Anchor,
    };

    private SyntaxToken Anchor => Node switch
    {
        _ when Kind == SiteKind.Element => Node.GetFirstToken(),
        BaseObjectCreationExpressionSyntax or AttributeSyntax => Node.GetFirstToken(),
        ConstructorInitializerSyntax { Parent: ConstructorDeclarationSyntax owner } => owner.Identifier,
        ConstructorDeclarationSyntax constructor => constructor.Identifier,
        TypeDeclarationSyntax type => type.Identifier,
        MethodDeclarationSyntax method => method.Identifier,
        IndexerDeclarationSyntax indexer => indexer.ThisKeyword,
        _ => CallSyntax.TryCreate(Node, out var call) ? call.List.GetFirstToken() : Node.GetLastToken(),
    };

    public static IEnumerable<Site> In(SyntaxNode root)
    {
        foreach (var node in root.DescendantNodes())
        {
            if (KindOf(node) is { } kind)
            {
                yield return new Site(node, kind);
            }

            if (node.Parent.IsKind(SyntaxKind.CollectionInitializerExpression))
            {
                yield return new Site(node, SiteKind.Element);
            }
        }
    }

    /// <summary>
    /// The sites that a compiler error at this node can be about: the one that it names, and the one that it is an
    /// argument or the receiver of. An error that lies deeper in an argument is about neither.
    /// </summary>
    public static IEnumerable<SiteKey> Around(SyntaxNode node)
    {
        var named = node;
        while (IsNameOf(named, named.Parent))
        {
            named = named.Parent!;
        }

        var argument = node.AncestorsAndSelf().FirstOrDefault(outer => outer == node
            ? outer is ArgumentSyntax or AttributeArgumentSyntax
            : outer is not (ParenthesizedExpressionSyntax or NameColonSyntax));
        var call = argument is ArgumentSyntax or AttributeArgumentSyntax ? argument.Parent!.Parent : null;
        var isReceiver = node.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } access
            && access.Expression == node;
        return
            from outer in new[] { named, isReceiver ? node.Parent!.Parent : call }
            where outer is not null && KindOf(outer) is not null
            select new Site(outer, KindOf(outer)!.Value).Key;
    }

    private static SiteKind? KindOf(SyntaxNode node) => node switch
    {
        _ when CallSyntax.TryCreate(node, out _) => SiteKind.Call,
        AttributeSyntax or ObjectCreationExpressionSyntax => SiteKind.Call,
        ConstructorDeclarationSyntax { Initializer: null } => SiteKind.Call,
        TypeDeclarationSyntax { BaseList.Types: [SimpleBaseTypeSyntax, ..] } => SiteKind.Call,
        MethodDeclarationSyntax or IndexerDeclarationSyntax => SiteKind.Override,
        SimpleNameSyntax or MemberAccessExpressionSyntax when MayBecomeDelegate(node) => SiteKind.MethodGroup,
        _ => null,
    };

    private static bool MayBecomeDelegate(SyntaxNode name) => name.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Right == name,
        CastExpressionSyntax cast => cast.Expression == name,
        var other => other is ArgumentSyntax or EqualsValueClauseSyntax or ReturnStatementSyntax
            or ArrowExpressionClauseSyntax,
    };

    private static bool IsNameOf(SyntaxNode node, SyntaxNode? outer) => outer switch
    {
        MemberAccessExpressionSyntax access => access.Name == node,
        QualifiedNameSyntax qualified => qualified.Right == node,
        InvocationExpressionSyntax call => call.Expression == node && node is not InvocationExpressionSyntax,
        ObjectCreationExpressionSyntax creation => creation.Type == node,
        _ => outer is MemberBindingExpressionSyntax or AttributeSyntax or PrimaryConstructorBaseTypeSyntax
            || node is BaseArgumentListSyntax,
    };

    private static ExpressionSyntax LastName(ExpressionSyntax callee) => callee switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        _ => callee,
    };
}
