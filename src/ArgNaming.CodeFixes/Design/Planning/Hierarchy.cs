using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Design.Lists;
using ArgNaming.CodeFixes.Design.Writing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>The reported member, and then all that override or implement it. They change together.</summary>
internal sealed record Hierarchy(List<DeclaredMember> Members)
{
    public DeclaredMember Root => Members[0];

    /// <summary>Null where one of them cannot follow, or also takes the place of a member that would stay.</summary>
    public static async Task<Hierarchy?> OfAsync(DeclaredMember root, CancellationToken token)
    {
        var hierarchy = new Hierarchy([root]);
        var symbols = new List<ISymbol>();
        foreach (var copy in root.Copies.Where(copy => copy.IsOverridable))
        {
            symbols.Add(copy.Symbol);
            symbols.AddRange(await Overriders.OfAsync(root.Solution, copy.Symbol, token).ConfigureAwait(false));
        }

        var replaced = new List<ISymbol>();
        foreach (var symbol in symbols)
        {
            var member = await LoadAsync(symbol, root.Solution, token).ConfigureAwait(false);
            if (member is null || !IsWhole(member) || !CanFollow(member.Method, root.Method))
            {
                return null;
            }

            var contracts = SymbolFinder.FindImplementedInterfaceMembersAsync(
                symbol, root.Solution, cancellationToken: token);
            replaced.AddRange([.. Ancestry.Overridden(symbol), .. await contracts.ConfigureAwait(false)]);
            hierarchy.Members.AddRange(hierarchy.Contains(symbol) ? [] : [member]);
        }

        return replaced.TrueForAll(hierarchy.Contains) ? hierarchy : null;
    }

    /// <summary>The other half of a partial member may be a generator's, and an extension block has no room.</summary>
    public static bool IsWhole(DeclaredMember member) =>
        member is { Symbol: IMethodSymbol, BlockReceiver: null, List.ContainsDirectives: false }
        && !member.Declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
        && !member.Declaration.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);

    public bool Contains(ISymbol? symbol) => Members.Exists(member => SolutionSearch.AreSame(member.Symbol, symbol));

    private static async Task<DeclaredMember?> LoadAsync(ISymbol symbol, Solution solution, CancellationToken token)
    {
        if (symbol is not { Language: LanguageNames.CSharp, Locations: [var name] }
            || SourceFile.Editable(solution, name.SourceTree) is not { } document)
        {
            return null;
        }

        var file = await SourceFile.LoadAsync(document, token).ConfigureAwait(false);
        return DeclaredMember.FindNamed(file, name.SourceSpan.Start);
    }

    private static bool CanFollow(IMethodSymbol member, IMethodSymbol root) =>
        TypeReference.Owner(root, member) is not null
        && ParameterRoles.Gathered(root).TrueForAll(model => CanFollow(member.Parameters[model.Ordinal], model));

    /// <summary>A call gets the defaults of the declaration that it sees, and the type can hold only one set.</summary>
    private static bool CanFollow(IParameterSymbol own, IParameterSymbol model)
    {
        var addsNoDefault = !own.HasExplicitDefaultValue
            || (model.HasExplicitDefaultValue && Equals(own.ExplicitDefaultValue, model.ExplicitDefaultValue));
        return addsNoDefault && ParameterRoles.CanMove(own);
    }
}
