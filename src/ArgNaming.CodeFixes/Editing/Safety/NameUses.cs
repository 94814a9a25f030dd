using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>
/// Finds where a parameter's name matters to the running program, or stands where a rename cannot follow.
/// </summary>
internal sealed class NameUses(Sight sight, ISymbol member)
{
    private readonly List<(string Path, TextSpan Span)> _declarations =
        [.. Declarations(member, sight.CancellationToken)];

    public async Task<Risk?> FindAsync(string oldName, string newName)
    {
        // Code that calls an indexer has no word of it.
        string[] neighbours = member is IPropertySymbol ? [] : [Sight.WordOf(member)];
        foreach (var name in new[] { oldName, newName })
        {
            foreach (var mention in await sight.FindAsync(name, neighbours).ConfigureAwait(false))
            {
                if (await OfAsync(mention, isOldName: name == oldName).ConfigureAwait(false) is { } risk)
                {
                    return risk;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Each reaches up to the next token, since the other branch of an <c>#if</c> may trail the member.
    /// </summary>
    private static IEnumerable<(string, TextSpan)> Declarations(ISymbol member, CancellationToken cancellationToken) =>
        from part in PartialMember.Parts(member)
        from reference in part.DeclaringSyntaxReferences
        let syntax = reference.GetSyntax(cancellationToken)
        let next = syntax.GetLastToken().GetNextToken(includeZeroWidth: true)
        let end = Math.Max(next.SpanStart, syntax.Span.End)
        select (syntax.SyntaxTree.FilePath, TextSpan.FromBounds(syntax.FullSpan.Start, end));

    private async Task<Risk?> OfAsync(Mention mention, bool isOldName)
    {
        if (mention.Kind == MentionKind.Foreign || mention.IsGenerated)
        {
            // The new name can only matter there as an argument's, by drawing a call away from another overload.
            return isOldName || mention.Next == ':' ? Risk.OutOfSight(mention) : null;
        }

        var isInside = IsInDeclaration(mention);
        return mention switch
        {
            { Kind: MentionKind.Inactive } => isInside || mention.Next == ':' ? Risk.InactiveCode : null,
            { Kind: MentionKind.Text } => isInside && isOldName ? Risk.NameAsText : null,
            { Name.Parent: NameColonSyntax { Parent.Parent.Parent: { } call } } =>
                await OfArgumentNameAsync(mention, call, isOldName).ConfigureAwait(false),
            { Name: { } name } when isInside => await OfVariableAsync(mention, name, isOldName).ConfigureAwait(false),
            _ => null,
        };
    }

    private async Task<Risk?> OfArgumentNameAsync(Mention mention, SyntaxNode call, bool isOldName)
    {
        var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
        var operation = model.GetOperation(call, sight.CancellationToken);
        if (operation?.Kind is OperationKind.DynamicInvocation or OperationKind.DynamicIndexerAccess)
        {
            return Risk.Dynamic;
        }

        var follows = isOldName && Sight.AreSame(model.GetSymbolInfo(call, sight.CancellationToken).Symbol, member);
        return follows && IsCaptured(mention, model) ? Risk.CodeAsText : null;
    }

    /// <summary>A use of the new name counts too: the rename has to qualify it, which changes captured text.</summary>
    private async Task<Risk?> OfVariableAsync(Mention mention, SimpleNameSyntax name, bool isOldName)
    {
        var namesAnonymousMember = name.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null };
        if (isOldName && (mention.IsInNameOf || namesAnonymousMember))
        {
            return Risk.NameAsText;
        }

        var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
        if (IsCaptured(mention, model))
        {
            return Risk.CodeAsText;
        }

        // A tree shows a variable that it captures as a field of that name.
        var isQuoted = isOldName && CapturedText.IsInExpressionTree(model, name, sight.CancellationToken);
        return isQuoted ? Risk.ExpressionTree : null;
    }

    private bool IsCaptured(Mention mention, SemanticModel model) =>
        CapturedText.Includes(model, mention.Name!, new TextChange(mention.Span, ""), sight.CancellationToken);

    private bool IsInDeclaration(Mention mention) => _declarations.Exists(declaration =>
        declaration.Path == mention.Token.SyntaxTree!.FilePath && declaration.Span.Contains(mention.Span));
}
