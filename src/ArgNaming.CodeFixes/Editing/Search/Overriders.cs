using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>Finds the members that take another's place.</summary>
internal static class Overriders
{
    /// <summary>What implements or overrides the member, and what overrides those.</summary>
    public static async Task<List<ISymbol>> OfAsync(Solution solution, ISymbol member, CancellationToken token)
    {
        var implementations = SymbolFinder.FindImplementationsAsync(member, solution, projects: null, token);
        List<ISymbol> found = [.. await implementations.ConfigureAwait(false)];
        foreach (var parent in found.Append(member).ToList())
        {
            found.AddRange(
                await SymbolFinder.FindOverridesAsync(parent, solution, projects: null, token).ConfigureAwait(false));
        }

        return found;
    }
}
