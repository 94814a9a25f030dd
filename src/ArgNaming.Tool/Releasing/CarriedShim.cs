using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.Tool.Fixing;

namespace ArgNaming.Tool.Releasing;

/// <summary>A shim in one target of a library.</summary>
/// <param name="Project">The target.</param>
/// <param name="Symbol">The shim.</param>
/// <param name="Lines">Its own lines in the baseline.</param>
internal sealed record CarriedShim(Project Project, ISymbol Symbol, List<ApiMember> Lines)
{
    public bool HasShipped => Lines.Count > 0;

    private FileLinePositionSpan Place => Symbol.Locations[0].GetLineSpan();

    public static async Task<List<CarriedShim>> FindAsync(
        Solution solution, List<ProjectId> libraries, CancellationToken cancellation)
    {
        var shims = new List<CarriedShim>();
        foreach (var project in solution.ProjectsOf(libraries))
        {
            var compilation = await project.GetCompilationAsync(cancellation);
            shims.AddRange(
                from type in PublicSurface.Types(compilation!.Assembly)
                from member in type.GetMembers()
                where PublicSurface.Includes(member) && IsShim(member)
                where SourceFile.Editable(solution, member.Locations[0].SourceTree) is not null
                let own = new MemberReader().Read(member)!
                let lines = project.Shipped()?.LinesOf(own) ?? []
                select new CarriedShim(project, member, lines.FindAll(own.HasNamesOf)));
        }

        var byFile = shims.OrderBy(shim => shim.Place.Path, StringComparer.Ordinal);
        return [.. byFile.ThenBy(shim => shim.Place.StartLinePosition)];
    }

    /// <summary>The names that only the shim takes, with those that have replaced them where that is known.</summary>
    public static List<(string Former, string? Current)> Renames(ISymbol shim)
    {
        var target = Shim.Target(shim);
        var hasReceiver = shim is IMethodSymbol { IsExtensionMethod: true } && target is not { IsStatic: true };
        return
        [
            .. Shim.WithoutMarkers(shim).Skip(hasReceiver ? 1 : 0)
                .Select((former, index) => (Former: former.Name, Current: target?.Parameters()[index].Name))
                .Where(pair => pair.Former != pair.Current),
        ];
    }

    public string Describe(string what, Terminal terminal)
    {
        var renames = Renames(Symbol).Where(pair => pair.Current is not null);
        var names = string.Concat(renames.Select(pair => $"; '{pair.Former}' is now '{pair.Current}'"));
        var member = Signature.WithType(Shim.Target(Symbol) ?? Symbol);
        return $"{terminal.Relative(Place.Path)}: {what} for '{member}'{names}";
    }

    /// <summary>One that the fix wrote stays a shim when its member changes. Any other has to show a rename.</summary>
    private static bool IsShim(ISymbol member)
    {
        if (!member.IsObsolete())
        {
            return false;
        }

        var writer = member.FindAttribute("System.CodeDom.Compiler.GeneratedCodeAttribute")?.ConstructorArguments;
        return writer is [{ Value: "ArgNaming" }, ..] || (Shim.Target(member) is not null && Renames(member).Count > 0);
    }
}
