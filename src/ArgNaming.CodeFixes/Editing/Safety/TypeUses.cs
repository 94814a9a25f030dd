using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds the ways by which reflection can get at a type, and from there at all of its members.</summary>
internal sealed class TypeUses(Sight sight)
{
    private static readonly string[] ParameterReaders = ["GetParameters", "GetIndexParameters"];

    /// <summary>What yields types or methods that the code does not name.</summary>
    private static readonly string[] OpenSources =
    [
        "GetType", "GetTypes", "GetExportedTypes", "DefinedTypes", "ExportedTypes", "GetNestedTypes",
        "GetCurrentMethod", "GetFrame", "GetFrames", "StackFrame", "TargetSite",
    ];

    private static readonly string[] MethodLists =
        ["GetMembers", "DeclaredMembers", "GetMethods", "GetRuntimeMethods", "DeclaredMethods"];

    private static readonly string[] IndexerLists =
        ["GetMembers", "DeclaredMembers", "GetProperties", "GetRuntimeProperties", "DeclaredProperties"];

    private readonly HashSet<string?> _visited = [];

    private CancellationToken CancellationToken => sight.CancellationToken;

    /// <summary>Code that reads parameters, together with code that can come by any type.</summary>
    public async Task<Risk?> FindOpenReflectionAsync()
    {
        var readsParameters = await IsUsedAsync(ParameterReaders).ConfigureAwait(false);
        return readsParameters && await IsUsedAsync(OpenSources).ConfigureAwait(false) ? Risk.Reflection : null;
    }

    /// <summary><c>typeof(T).GetMethods()</c>, or a type that is passed on where some code makes such a list.</summary>
    public async Task<Risk?> FindListingAsync(ISymbol member)
    {
        var lists = member is IPropertySymbol ? IndexerLists : MethodLists;
        if (!await IsUsedAsync(lists).ConfigureAwait(false))
        {
            return null;
        }

        foreach (var mention in await sight.FindAsync(member.ContainingType.Name).ConfigureAwait(false))
        {
            var mayBeListed = (mention.Expression?.Parent as TypeOfExpressionSyntax)?.Parent switch
            {
                BinaryExpressionSyntax => false,
                MemberAccessExpressionSyntax { Name.Identifier.ValueText: not "GetTypeInfo" and var question } =>
                    lists.Contains(question),
                _ => await ShowsTypeAsync(mention).ConfigureAwait(false),
            };
            if (mayBeListed)
            {
                return Risk.Reflection;
            }
        }

        return null;
    }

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

    private async Task<bool> IsUsedAsync(string[] words)
    {
        foreach (var word in words)
        {
            var mentions = await sight.FindAsync(word).ConfigureAwait(false);
            if (mentions.Exists(mention => !ObjectUses.OnlyNamesType(mention.Invocation)))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<bool> ShowsTypeAsync(Mention mention)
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
