using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Design.Writing;

/// <summary>Spells the options type, which does not exist yet, where its member is declared or used.</summary>
internal static class TypeReference
{
    /// <summary>Null where a type argument has no name, as an anonymous type has none.</summary>
    /// <param name="type">The options type.</param>
    /// <param name="used">The member as that place sees it, with its type arguments.</param>
    /// <param name="spelling">The place.</param>
    public static string? For(OptionsType type, IMethodSymbol used, Spelling spelling)
    {
        if (Owner(type.Root.Method, used) is not { } owner)
        {
            return null;
        }

        var arguments = type.TypeParameters
            .Select(each => (each.DeclaringMethod is null ? owner.TypeArguments : used.TypeArguments)[each.Ordinal])
            .Select(argument => spelling.Type(argument));
        var list = type.TypeParameters.IsEmpty ? "" : $"<{string.Join(", ", arguments)}>";
        var text = Qualifier(type, owner, spelling) + type.Name + list;
        return SyntaxFactory.ParseTypeName(text).ContainsDiagnostics ? null : text;
    }

    /// <summary>The type that declares <paramref name="root"/>, as the type of a relative inherits it.</summary>
    public static INamedTypeSymbol? Owner(IMethodSymbol root, IMethodSymbol relative)
    {
        var id = root.ContainingType.GetDocumentationCommentId();
        return Ancestry.SelfAndBases(relative.ContainingType)
            .Concat(relative.ContainingType.AllInterfaces)
            .FirstOrDefault(type => type.OriginalDefinition.GetDocumentationCommentId() == id);
    }

    private static string Qualifier(OptionsType type, INamedTypeSymbol owner, Spelling spelling)
    {
        if ((type.Placement.IsNested ? owner : owner.ContainingType) is { } container)
        {
            return IsInside(container, spelling) ? "" : spelling.Type(container) + ".";
        }

        // Where the member's type is in reach by its name, so is its neighbour.
        var inReach = spelling.Model.LookupNamespacesAndTypes(spelling.Position, name: owner.Name)
            .Contains(owner.OriginalDefinition, SymbolEqualityComparer.Default);
        return inReach || owner.ContainingNamespace.IsGlobalNamespace
            ? ""
            : owner.ContainingNamespace.ToMinimalDisplayString(spelling.Model, spelling.Position) + ".";
    }

    private static bool IsInside(INamedTypeSymbol container, Spelling spelling) => spelling.Model.SyntaxTree.GetRoot()
        .FindToken(spelling.Position).Parent!.Ancestors()
        .OfType<TypeDeclarationSyntax>()
        .Where(type => type.OpenBraceToken is { RawKind: not 0 } brace && brace.SpanStart < spelling.Position)
        .SelectMany(type => Ancestry.SelfAndBases(spelling.Model.GetDeclaredSymbol(type)))
        .Contains(container, SymbolEqualityComparer.Default);
}
