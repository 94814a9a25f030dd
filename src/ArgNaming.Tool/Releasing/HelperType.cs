using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tool.Releasing;

/// <summary>The class that holds an extension shim, or the type of a shim's marker, in one target.</summary>
internal sealed record HelperType(Project Project, INamedTypeSymbol Symbol)
{
    /// <summary>Those that some shims, which the solution no longer has, have left empty and unused.</summary>
    public static async Task<List<HelperType>> FindUnusedAsync(
        Solution solution, List<CarriedShim> removed, CancellationToken cancellation)
    {
        var unused = new List<HelperType>();
        var candidates =
            from shim in removed
            from type in TypesOf(shim.Symbol)
            select (shim.Project.Id, type.GetDocumentationCommentId() ?? "");
        foreach (var (id, name) in candidates.Distinct())
        {
            var project = solution.GetProject(id)!;
            var compilation = (await project.GetCompilationAsync(cancellation))!;
            if (DocumentationCommentId.GetFirstSymbolForDeclarationId(name, compilation) is INamedTypeSymbol type
                && IsEmpty(type)
                && !IsUsed(type, await SolutionSearch.OfAsync(solution, [type], cancellation)))
            {
                unused.Add(new HelperType(project, type));
            }
        }

        return unused;
    }

    private static IEnumerable<ITypeSymbol> TypesOf(ISymbol shim)
    {
        if (shim is IMethodSymbol { IsExtensionMethod: true })
        {
            yield return shim.ContainingType;
        }

        if (Shim.HasMarker(shim))
        {
            yield return ((IArrayTypeSymbol)shim.Parameters()[^1].Type).ElementType;
        }
    }

    /// <summary>A member under an inactive <c>#if</c> counts too.</summary>
    private static bool IsEmpty(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences is [var only]
        && only.GetSyntax() is TypeDeclarationSyntax { Members: [] } or EnumDeclarationSyntax { Members: [] }
        && !only.GetSyntax().GetLastToken().LeadingTrivia.Any(SyntaxKind.DisabledTextTrivia);

    /// <summary>Types of one name in two namespaces have their own helpers, so the name does not tell.</summary>
    private static bool IsUsed(INamedTypeSymbol type, SolutionSearch search)
    {
        var mentions = search.Find(type.Name);
        var named = mentions.Where(one => one.Name is not null).SelectMany(one => one.Bind());
        return mentions.Exists(mention => mention.Kind == MentionKind.Inactive)
            || named.Any(symbol => SolutionSearch.AreSame(symbol as ITypeSymbol ?? symbol.ContainingType, type));
    }
}
