using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>
/// Finds a type that a serializer may create although no code hands it over: as a property of a type that is handed
/// over, or as a handler's parameter. A serializer wants one constructor, with parameters named as the properties.
/// </summary>
internal sealed class BoundConstructors(Sight sight)
{
    private readonly HashSet<string?> _visited = [];

    public static async Task<Risk?> OfAsync(Solution solution, IMethodSymbol member, CancellationToken token)
    {
        if (member.MethodKind != MethodKind.Constructor)
        {
            return null;
        }

        var search = new BoundConstructors(await Sight.OfAsync(solution, member, token).ConfigureAwait(false));
        return await search.IsReachedAsync(member.ContainingType).ConfigureAwait(false) ? Risk.Constructor : null;
    }

    /// <summary>The declaration whose type the mention is, or is a part of.</summary>
    private static SyntaxNode? Declaration(Mention mention) =>
        mention.Name?.Ancestors().FirstOrDefault(outer => outer is not (TypeSyntax or TypeArgumentListSyntax));

    /// <summary>The type that shows the value in a public property or field.</summary>
    private static TypeDeclarationSyntax? Holder(SyntaxNode declaration)
    {
        if (declaration is ParameterSyntax { Parent.Parent: RecordDeclarationSyntax record })
        {
            return record;
        }

        var member = (MemberDeclarationSyntax?)(declaration as PropertyDeclarationSyntax)
            ?? declaration.Parent as FieldDeclarationSyntax;
        return member?.Modifiers.Any(SyntaxKind.PublicKeyword) == true ? member.Parent as TypeDeclarationSyntax : null;
    }

    private bool IsHandlerParameter(SyntaxNode declaration, SemanticModel model) => declaration switch
    {
        ParameterSyntax { Parent.Parent: LambdaExpressionSyntax lambda } =>
            model.GetTypeInfo(lambda, sight.CancellationToken).ConvertedType.HasFullName("System.Delegate"),
        ParameterSyntax { Parent.Parent: MethodDeclarationSyntax method } =>
            model.GetDeclaredSymbol(method, sight.CancellationToken) is { } handler
            && ListExemptions.IsBoundByFramework(handler),
        _ => false,
    };

    private async Task<bool> IsReachedAsync(INamedTypeSymbol type)
    {
        if (!_visited.Add(type.GetDocumentationCommentId()))
        {
            return false;
        }

        if (Markers.OnType(type) is not null
            || await new TypeUses(sight).FindNamingAsync(type).ConfigureAwait(false) is not null)
        {
            return true;
        }

        foreach (var mention in await sight.FindAsync(type.Name).ConfigureAwait(false))
        {
            if (Declaration(mention) is { } declaration
                && await LeadsInAsync(declaration, mention).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<bool> LeadsInAsync(SyntaxNode declaration, Mention mention)
    {
        var model = await mention.ModelAsync(sight.CancellationToken).ConfigureAwait(false);
        var holder = Holder(declaration) is { } type ? model.GetDeclaredSymbol(type, sight.CancellationToken) : null;
        return holder is null
            ? IsHandlerParameter(declaration, model)
            : await IsReachedAsync(holder).ConfigureAwait(false);
    }
}
