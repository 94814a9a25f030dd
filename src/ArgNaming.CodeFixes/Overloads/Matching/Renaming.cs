using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Renames;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>The names that a member's parameters are to have.</summary>
internal sealed record Renaming(ISymbol Member, string[] Names)
{
    /// <summary>What the member has in common with its overloads and overrides.</summary>
    public string GroupName => SolutionSearch.WordOf(Member);

    public IEnumerable<IParameterSymbol> Renamed => Member.Parameters().Where(each => each.Name != Names[each.Ordinal]);

    public IEnumerable<string> NewNames => Renamed.Select(parameter => Names[parameter.Ordinal]);

    public Task<Risk?> RiskAsync(Solution solution, CancellationToken cancellationToken) =>
        ParameterRename.Crosses(Member, Names)
            ? Task.FromResult<Risk?>(Risk.CrossedNames)
            : BulkRule.OfRenameAsync(solution, Member, Names, cancellationToken);

    /// <summary>Null where a name is taken, or a shipped one would go.</summary>
    public async Task<ParameterRename?> PlanAsync(Solution solution, CancellationToken cancellationToken) =>
        Names.Length != Member.Parameters().Length || DropsShippedName(solution, cancellationToken)
            ? null
            : await ParameterRename.PlanAsync(solution, Member, Names, cancellationToken).ConfigureAwait(false);

    private bool DropsShippedName(Solution solution, CancellationToken cancellationToken)
    {
        var project = solution.GetDocument(Member.Locations.FirstOrDefault()?.SourceTree)?.Project;
        var baseline = project is null ? null : ShippedApi.For(project.AnalyzerOptions, cancellationToken);
        return baseline?.NamesOf(Member) is [_, ..] shipped
            && Renamed.Any(parameter => Names[parameter.Ordinal] != shipped.ElementAtOrDefault(parameter.Ordinal));
    }
}
