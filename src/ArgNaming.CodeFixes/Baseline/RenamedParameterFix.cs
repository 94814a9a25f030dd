using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Lists the fixes for ARG301 and ARG302.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RenamedParameterFix)), Shared]
internal sealed class RenamedParameterFix()
    : Fix(ActionKeys.Shim, BaselineRules.Renamed.Id, BaselineRules.ChangedPlaces.Id)
{
    public override async Task<List<FixResult>> ProposeAsync(FixSite site)
    {
        var token = site.CancellationToken;
        var sites = await BaselineSite.FindAsync([site.Finding], token).ConfigureAwait(false);
        return sites is not [var first, ..] ? [] :
        [
            await ShimFix.ProposeAsync(first, token).ConfigureAwait(false),
            await RestoreNames.ProposeAsync(first, token).ConfigureAwait(false),
            AcceptBreak.Propose(first),
        ];
    }

    public override async Task<Solution> ApplyAsync(
        Solution solution, List<Reported> findings, Choice choice, CancellationToken cancellationToken)
    {
        var sites = await BaselineSite.FindAsync(findings, cancellationToken).ConfigureAwait(false);
        var fixing = choice.Key switch
        {
            ActionKeys.Shim => ShimFix.ApplyAsync(solution, sites, choice, cancellationToken),
            ActionKeys.Restore => RestoreNames.ApplyAsync(solution, sites, choice, cancellationToken),
            ActionKeys.Accept => AcceptBreak.ApplyAsync(solution, sites, cancellationToken),
            _ => Task.FromResult(solution),
        };
        return await fixing.ConfigureAwait(false);
    }
}
