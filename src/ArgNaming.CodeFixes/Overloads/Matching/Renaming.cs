using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Renames;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>The names that a member's parameters are to have.</summary>
internal sealed record Renaming(ISymbol Member, string[] Names)
{
    public string GroupName => ReboundCalls.GroupOf(Member);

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
