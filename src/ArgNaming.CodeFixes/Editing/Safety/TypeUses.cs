using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds the ways by which reflection can get at a type, and from there at all of its members.</summary>
internal sealed class TypeUses(Sight sight)
{
    private readonly HashSet<string?> _visited = [];

    private CancellationToken CancellationToken => sight.CancellationToken;

    /// <summary>The type in <c>typeof</c>, in a string, or as a type argument of what may reflect on it.</summary>
    public async Task<Risk?> FindNamingAsync(INamedTypeSymbol type)
    {
        foreach (var mention in await sight.FindAsync(type.Name).ConfigureAwait(false))
        {
            // Without syntax, only what follows tells `typeof(T)` and `<T>` from a call or a variable.
            if (mention is { Kind: MentionKind.Inactive or MentionKind.Foreign, Next: ')' or '>' or ',' })
            {
                return Risk.OutOfSight(mention);
            }

            var isQuoted = mention.Kind == MentionKind.Text && !mention.Token.ValueText.Contains(' ');
            if (isQuoted || await ShowsTypeAsync(mention).ConfigureAwait(false))
            {
                return Risk.Reflection;
            }
        }

        return null;
    }

    /// <summary>
    /// The type, an object of it or a type derived from it in the hands of code that may reflect on it.
    /// </summary>
    public async Task<Risk?> FindHandoverAsync(INamedTypeSymbol type)
    {
        if (!_visited.Add(type.GetDocumentationCommentId()))
        {
            return null;
        }

        if (Markers.OnType(type) is { } marker)
        {
            return Risk.Marked(marker);
        }

        return await FindNamingAsync(type).ConfigureAwait(false)
            ?? await FindEscapeAsync(type).ConfigureAwait(false)
            ?? await FindHeirAsync(type).ConfigureAwait(false);
    }

    /// <summary>Whether the mention is in <c>typeof</c>, or a type argument of what may reflect on it.</summary>
    public async Task<bool> ShowsTypeAsync(Mention mention)
    {
        var around = mention.Name?.Ancestors().TakeWhile(IsPartOfType).ToList() ?? [];
        if (around.Exists(node => node is TypeOfExpressionSyntax))
        {
            return true;
        }

        foreach (var list in around.OfType<TypeArgumentListSyntax>())
        {
            var model = await mention.ModelAsync(CancellationToken).ConfigureAwait(false);
            var generic = model.GetSymbolInfo(list.Parent!, CancellationToken).Symbol;
            var creates = generic?.ContainingType.HasFullName("System.Activator") == true;
            if (creates || !Markers.IsPlain(generic as INamedTypeSymbol ?? generic?.ContainingType))
            {
                return true;
            }
        }

        return false;

        static bool IsPartOfType(SyntaxNode node) =>
            node is TypeSyntax or TypeArgumentListSyntax or TypeOfExpressionSyntax;
    }

    /// <summary>A variable of a base class or an interface can hold the object too.</summary>
    private async Task<Risk?> FindEscapeAsync(INamedTypeSymbol type)
    {
        var holders = Ancestry.SelfAndBases(type)
            .Concat(type.AllInterfaces)
            .Where(holder => !Markers.IsPlain(holder));
        HashSet<string> names = [.. holders.Select(holder => holder.Name)];
        var uses = new ObjectUses(names, CancellationToken);
        var escapes = await new ObjectTrail(sight, names).AnyAsync(uses.AnyEscapes).ConfigureAwait(false);
        return escapes ? Risk.Reflection : null;
    }

    private async Task<Risk?> FindHeirAsync(INamedTypeSymbol type)
    {
        foreach (var mention in await sight.FindAsync(type.Name).ConfigureAwait(false))
        {
            if (mention.Expression?.Parent is not BaseTypeSyntax { Parent.Parent: TypeDeclarationSyntax declaration })
            {
                continue;
            }

            var model = await mention.ModelAsync(CancellationToken).ConfigureAwait(false);
            if (model.GetDeclaredSymbol(declaration, CancellationToken) is { } heir
                && await FindHandoverAsync(heir).ConfigureAwait(false) is { } risk)
            {
                return risk;
            }
        }

        return null;
    }
}
