using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>Finds all that a chain of overriding and implementing ties to a member, in either direction.</summary>
internal static class Relatives
{
    /// <summary>The member and its relatives. Each target framework gives its own symbol for one declaration.</summary>
    public static async Task<List<ISymbol>> OfAsync(ISymbol member, Sight sight)
    {
        var types = await TypesAsync(sight).ConfigureAwait(false);
        var links = types.SelectMany(type => LinksIn(type, member.Name)).ToList();
        List<ISymbol> found = [member];
        for (var i = 0; i < found.Count; i++)
        {
            var next = found[i];
            var touching = links.FindAll(link => Array.Exists(link, end => Sight.AreSame(end, next)));
            found.AddRange(touching.SelectMany(link => link).Select(end => end.Definition()));
            links.RemoveAll(touching.Contains);
        }

        return found;
    }

    /// <summary>The types that the projects in sight declare.</summary>
    public static async Task<List<INamedTypeSymbol>> TypesAsync(Sight sight)
    {
        var types = new List<INamedTypeSymbol>();
        foreach (var project in sight.Files.Select(file => file.Document.Project).Distinct())
        {
            var compilation = await project.GetCompilationAsync(sight.CancellationToken).ConfigureAwait(false);
            var declared = compilation?.GetSymbolsWithName(_ => true, SymbolFilter.Type, sight.CancellationToken);
            types.AddRange(declared?.OfType<INamedTypeSymbol>() ?? []);
        }

        return types;
    }

    /// <summary>Pairs of a member and what it overrides or implements for this type.</summary>
    private static IEnumerable<ISymbol[]> LinksIn(INamedTypeSymbol type, string name)
    {
        var declared =
            from member in type.GetMembers()
            where member.Name.EndsWith(name, StringComparison.Ordinal)
            from parent in Ancestry.Overridden(member).Concat(Ancestry.Named(member))
            select new[] { member, parent };
        var mapped =
            from contract in type.AllInterfaces.SelectMany(contract => contract.GetMembers(name))
            let member = type.FindImplementationForInterfaceMember(contract)
            where member is not null
            select new[] { member, contract };
        return declared.Concat(mapped);
    }
}
