using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds the uses of a member that are anything but a plain call from C# that a fix can edit.</summary>
internal sealed class MemberUses(Sight sight, ISymbol member, bool allowsTypedGroups = false)
{
    private readonly string _word = Sight.WordOf(member);

    private bool IsIndexer => member is IPropertySymbol;

    /// <summary>A method group or a look-up by name, which can hand the method's metadata to anyone.</summary>
    public async Task<Risk?> FindOtherThanCallAsync()
    {
        var word = IsIndexer ? member.MetadataName : _word;
        foreach (var mention in await sight.FindAsync(word).ConfigureAwait(false))
        {
            var risk = mention.Kind switch
            {
                MentionKind.Code => await OfReferenceAsync(mention).ConfigureAwait(false),
                MentionKind.Text => IsBareName(mention.Token) && !IsIndexerName(mention.Token) ? Risk.LookedUp : null,
                _ => mention.Next is '(' or '<' ? null : Risk.OutOfSight(mention),
            };
            if (risk is not null)
            {
                return risk;
            }
        }

        return null;
    }

    /// <summary>A call in an expression tree, whose reader gets the method's metadata.</summary>
    public async Task<Risk?> FindQuotedCallAsync()
    {
        // A call to an indexer has no word to search for, so any expression tree beside its type counts.
        if (IsIndexer)
        {
            var trees = await sight.FindAsync("Expression", member.ContainingType.Name).ConfigureAwait(false);
            return trees.Count > 0 ? Risk.ExpressionTree : null;
        }

        foreach (var mention in await sight.FindAsync(_word).ConfigureAwait(false))
        {
            if (mention.Invocation is not { } call || !CapturedText.MayBeInExpressionTree(call))
            {
                continue;
            }

            var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
            if (CapturedText.IsInExpressionTree(model, call, sight.CancellationToken)
                && await MayReachAsync(mention).ConfigureAwait(false))
            {
                return Risk.ExpressionTree;
            }
        }

        return null;
    }

    /// <summary>What may be a call that the compiler does not bind here, or that a fix cannot edit.</summary>
    public async Task<Risk?> FindUnboundCallAsync()
    {
        var word = IsIndexer ? member.ContainingType.Name : _word;
        foreach (var mention in await sight.FindAsync(word).ConfigureAwait(false))
        {
            if (mention.Kind is MentionKind.Inactive or MentionKind.Foreign || mention.IsGenerated)
            {
                return Risk.OutOfSight(mention);
            }

            if (mention.Invocation is { } call && await IsDynamicAsync(mention, call).ConfigureAwait(false))
            {
                return Risk.Dynamic;
            }
        }

        return null;
    }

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

    private async Task<Risk?> OfReferenceAsync(Mention mention)
    {
        if (mention.Name is not { } name || mention.Invocation is not null || SyntaxFacts.IsInTypeOnlyContext(name))
        {
            return null;
        }

        if (!await MayReachAsync(mention).ConfigureAwait(false))
        {
            return null;
        }

        if (mention.IsInNameOf)
        {
            return IsInSentence(name) ? null : Risk.LookedUp;
        }

        var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
        return allowsTypedGroups && HasStatedType(mention.Expression!, model) ? null : Risk.MethodGroup;
    }

    /// <summary>Only a method without overloads has a natural delegate type, or lends its types to inference.</summary>
    private bool HasStatedType(ExpressionSyntax group, SemanticModel model)
    {
        var creation = model.GetOperation(group, sight.CancellationToken)?.Parent as IDelegateCreationOperation;
        return creation?.Parent switch
        {
            null or IConversionOperation => false,
            IArgumentOperation { Parameter.ContainingSymbol: var callee } =>
                callee is not IMethodSymbol { IsGenericMethod: true },
            _ => group.Parent?.Parent?.Parent is not VariableDeclarationSyntax { Type.IsVar: true },
        };
    }

    /// <summary>A delegate made from what the member overrides or implements still points at the member.</summary>
    private async Task<bool> MayReachAsync(Mention mention)
    {
        var reaching = Ancestry.Overridden(member)
            .Concat(Ancestry.Implemented(member, member.ContainingType))
            .Prepend(member);
        var symbols = await mention.BindAsync(sight.CancellationToken).ConfigureAwait(false);
        return symbols.Any(symbol => reaching.Any(each => Sight.AreSame(symbol, each)));
    }

    private async Task<bool> IsDynamicAsync(Mention mention, InvocationExpressionSyntax call)
    {
        var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
        return model.GetOperation(call, sight.CancellationToken)?.Kind == OperationKind.DynamicInvocation;
    }
}
