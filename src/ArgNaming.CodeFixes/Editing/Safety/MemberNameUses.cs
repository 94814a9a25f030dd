using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds the uses of a member's name, or its type's, that a change to the member could harm.</summary>
internal sealed class MemberNameUses(SolutionSearch search, ISymbol member)
{
    private CancellationToken CancellationToken => search.CancellationToken;

    /// <summary>For adding an overload. Whether today's calls still bind as they did is for the fix to prove.</summary>
    public Risk? OfNewOverload() => member switch
    {
        _ when Markers.Find(member) is { } marker => Risk.Marked(marker),
        IMethodSymbol { MethodKind: MethodKind.Constructor } => OfItsType(),
        _ => OtherThanCalls(),
    };

    /// <summary>A method group or a look-up by name, which can hand the method's metadata to anyone.</summary>
    public Risk? OtherThanCalls() => search.Find(member.MetadataName)
        .Select(mention => mention.Kind switch
        {
            MentionKind.Code => OfReference(mention),
            MentionKind.Documentation => null,
            MentionKind.Text => IsBareName(mention.Token) && !IsIndexerName(mention.Token) ? Risk.LookedUp : null,
            _ => mention.Next is '(' or '<' ? null : OfUnboundText(mention),
        })
        .FirstRisk();

    /// <summary>A call that is resolved or read while the program runs.</summary>
    public Risk? LateBoundCalls() => search.Find(member.Name, file => file.Declares(member))
        .Select(mention => mention.Invocation switch
        {
            null => null,
            var call when IsDynamic(call, mention.Model) => Risk.Dynamic,
            var call when CapturedText.IsInExpressionTree(mention.Model, call, CancellationToken) =>
                MayReach(mention) ? Risk.ExpressionTree : null,
            _ => null,
        })
        .FirstRisk();

    /// <summary>The type in <c>typeof</c>, in a string, or as a type argument of what may reflect on it.</summary>
    public Risk? OfItsType() => search.Find(member.ContainingType.Name)
        .Select(mention => mention.Kind switch
        {
            MentionKind.Code or MentionKind.Documentation => ShowsType(mention) ? Risk.Reflection : null,
            MentionKind.Text => mention.Token.ValueText.Contains(' ') ? null : Risk.Reflection,

            // Without syntax, only what follows tells `typeof(T)` and `<T>` from a call or a variable.
            _ => mention.Next is ')' or '>' or ',' ? OfUnboundText(mention) : null,
        })
        .FirstRisk();

    private static Risk OfUnboundText(Mention mention) => mention.Kind == MentionKind.Inactive
        ? Risk.OtherConfiguration
        : new Risk($"{mention.File.Document.Name} may depend on it");

    /// <summary>
    /// A name in a sentence is for a reader. One that stands alone, or in a path, may be for a look-up.
    /// </summary>
    private static bool IsBareName(SyntaxToken text) => !text.ValueText.Any(char.IsWhiteSpace);

    private static bool IsIndexerName(SyntaxToken text) =>
        text.Parent?.FirstAncestorOrSelf<AttributeSyntax>()?.Name.GetLastToken().ValueText
            is "IndexerName" or "IndexerNameAttribute";

    private static bool IsInSentence(SyntaxNode name) => name.Ancestors()
        .OfType<InterpolatedStringExpressionSyntax>()
        .SelectMany(text => text.Contents.OfType<InterpolatedStringTextSyntax>())
        .Any(piece => !IsBareName(piece.TextToken));

    private bool IsDynamic(SyntaxNode call, SemanticModel model) =>
        model.GetOperation(call, CancellationToken)?.Kind == OperationKind.DynamicInvocation;

    private Risk? OfReference(Mention mention) => mention switch
    {
        _ when mention is not { Name: not null, Invocation: null } || !MayReach(mention) => null,
        { IsInNameOf: true } => IsInSentence(mention.Name!) ? null : Risk.LookedUp,
        _ => Risk.MethodGroup,
    };

    /// <summary>A delegate made from what the member overrides or implements still points at the member.</summary>
    private bool MayReach(Mention mention) => Ancestry.Overridden(member)
        .Concat(Ancestry.Implemented(member, member.ContainingType))
        .Prepend(member)
        .Any(each => mention.Bind().Any(symbol => SolutionSearch.AreSame(symbol, each)));

    private bool ShowsType(Mention mention) => mention.Token.Parent!.AncestorsAndSelf()
        .TakeWhile(node => node is TypeSyntax or TypeArgumentListSyntax or TypeOfExpressionSyntax)
        .Any(node => node is TypeOfExpressionSyntax || (node is TypeArgumentListSyntax && MayReflect(node, mention)));

    private bool MayReflect(SyntaxNode typeArguments, Mention mention)
    {
        var generic = mention.Model.GetSymbolInfo(typeArguments.Parent!, CancellationToken).Symbol;
        var type = generic as INamedTypeSymbol ?? generic?.ContainingType;
        return type.HasFullName("System.Activator") || !Markers.IsPlain(type);
    }
}
