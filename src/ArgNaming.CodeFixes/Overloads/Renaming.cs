using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>The names that a member's parameters are to have.</summary>
internal sealed record Renaming(ISymbol Member, string[] Names)
{
    /// <summary>What the member has in common with its overloads, its overrides and whatever else a call to it could reach.</summary>
    public string GroupName => GroupNameOf(Member);

    public static string GroupNameOf(ISymbol member) => member is IPropertySymbol ? WellKnownMemberNames.Indexer : Display.Member(Ancestry.Named(member).FirstOrDefault() ?? member);

    /// <summary>Null where a name is taken, or a shipped one would go.</summary>
    public async Task<ParameterRename?> PlanAsync(Solution solution, CancellationToken cancellationToken)
    {
        var project = solution.GetDocument(Member.Locations.FirstOrDefault()?.SourceTree)?.Project;
        var shipped = project is null ? null : ShippedApi.For(project.AnalyzerOptions, cancellationToken)?.NamesOf(Member);
        return shipped is [_, ..] known && Member.Parameters().Zip(Names, (parameter, name) => name != parameter.Name && name != known.ElementAtOrDefault(parameter.Ordinal)).Contains(value: true)
            ? null
            : await ParameterRename.PlanAsync(solution, Member, Names, cancellationToken).ConfigureAwait(false);
    }
}
