using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Overloads;
using ArgNaming.Analyzers.Overloads.Naming;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Overloads.Matching;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Fixes ARG404 and ARG405 by renaming, where that breaks no shipped name and moves no call.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MatchingNamesFix)), Shared]
internal sealed class MatchingNamesFix() : SolutionFix<Renaming>(
    ActionKeys.Rename, OverloadRules.CrossedNames.Id, OverloadRules.DifferentName.Id)
{
    protected override async Task<FixResult> PlanAsync(FixSite site)
    {
        if (!site.Diagnostic.Properties.TryGetValue(NameMismatch.NamesKey, out var names)
            || site.FindMembers() is not [var member, ..])
        {
            return new Refusal(ActionKeys.Rename, "the names have shipped, or another type decides them");
        }

        var renaming = new Renaming(member.Symbol, names!.Split(' '));
        var batch = new RenameBatch(site.Solution, site.CancellationToken);
        if (await batch.ObstacleAsync(renaming).ConfigureAwait(false) is { } obstacle)
        {
            return new Refusal(ActionKeys.Rename, obstacle);
        }

        // A body under crossed names may have been written for either order, whoever can see it.
        var risk = site.Diagnostic.Id == OverloadRules.CrossedNames.Id
            ? Risk.CrossedNames
            : await batch.RiskAsync([renaming]).ConfigureAwait(false);
        return new Planned($"Rename to {Display.Names(renaming.NewNames)}", ActionKeys.Rename, renaming, risk);
    }

    protected override Task<Solution> CarryOutAsync(
        Solution solution, List<Renaming> plans, CancellationToken cancellationToken) =>
        new RenameBatch(solution, cancellationToken).ApplyAsync(plans);
}
