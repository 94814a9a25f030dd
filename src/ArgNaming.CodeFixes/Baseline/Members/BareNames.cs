using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>
/// The places that name a method without arguments, and so can rely on its having no overload: a method group, and a
/// <c>cref</c> without parameters.
/// </summary>
internal static class BareNames
{
    public static List<Use> Of(ISymbol member, SolutionSearch search) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary }
            ? [.. Use.Of(member, search).Where(use => use.IsMethodGroup || IsBareCref(use))]
            : [];

    /// <summary>Gives each <c>cref</c> its parameter types. An overload would make it ambiguous (CS0419).</summary>
    public static void Qualify(List<Use> names, ISymbol member, SolutionEdit edit)
    {
        foreach (var use in names.Where(use => IsBareCref(use) && SolutionSearch.AreSame(use.Target, member)))
        {
            var method = (IMethodSymbol)use.Target!.OriginalDefinition;
            var spelling = new Spelling(use.Model, use.Node.SpanStart);
            var name = Display.Identifier(method.Name) + Spelling.TypeList(method.TypeParameters);
            var cref = Spelling.Cref(name, method.Parameters.Select(spelling.InCref));
            edit.Add(use.Node.SyntaxTree, new TextChange(use.Node.Span, cref));
        }
    }

    private static bool IsBareCref(Use use) => use.Node is NameMemberCrefSyntax { Parameters: null };
}
