using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Renames;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>
/// Applies renames with those that depend on them, and leaves out those that would move a call or raise a rule.
/// </summary>
internal sealed class RenameBatch(Solution solution, CancellationToken cancellationToken)
{
    /// <summary>Why this rename alone cannot be made. Only an overload with a new name can interfere with it.</summary>
    public async Task<string?> ObstacleAsync(Renaming renaming) =>
        await renaming.PlanAsync(solution, cancellationToken).ConfigureAwait(false) switch
        {
            null => ParameterRename.NameIsTaken,
            { SharesNameWithOverload: false } => null,
            _ => (await TryAsync([renaming]).ConfigureAwait(false)).Faulty.Count > 0 ? SolutionRename.MovesACall : null,
        };

    /// <summary>The first risk of these renames, or of one that depends on them.</summary>
    public async Task<Risk?> RiskAsync(List<Renaming> wanted) =>
        await FirstRiskAsync(wanted).ConfigureAwait(false)
        ?? await FirstRiskAsync(await WithDependentsAsync(wanted).ConfigureAwait(false)).ConfigureAwait(false);

    public async Task<Solution> ApplyAsync(List<Renaming> wanted)
    {
        var renamings = await WithDependentsAsync(wanted).ConfigureAwait(false);
        var (changed, faulty) = await TryAsync(renamings).ConfigureAwait(false);
        foreach (var group in wanted.GroupBy(renaming => renaming.GroupName).Where(group => group.Count() > 1))
        {
            // Renames without a risk can chain into one that has one, and that nobody has accepted.
            var addsRisk = await FirstRiskAsync(group).ConfigureAwait(false) is null
                && await RiskAsync([.. group]).ConfigureAwait(false) is not null;
            faulty.UnionWith(addsRisk ? [group.Key] : []);
        }

        // Renames interfere only within one member name. There the last one has to wait for another run.
        var waiting = wanted.Where(each => faulty.Contains(each.GroupName)).GroupBy(each => each.GroupName).ToList();
        return waiting.Count == 0
            ? changed
            : await ApplyAsync([.. wanted.Except(waiting.Select(group => group.Last()))]).ConfigureAwait(false);
    }

    private Task<List<Renaming>> WithDependentsAsync(List<Renaming> wanted) =>
        DependentRenames.AddAsync(solution, wanted, cancellationToken);

    private async Task<Risk?> FirstRiskAsync(IEnumerable<Renaming> renamings)
    {
        var risks = renamings.Select(renaming => renaming.RiskAsync(solution, cancellationToken));
        return (await Task.WhenAll(risks).ConfigureAwait(false)).FirstRisk();
    }

    private async Task<(Solution Changed, HashSet<string> Faulty)> TryAsync(List<Renaming> renamings)
    {
        var planning = renamings.Select(renaming => renaming.PlanAsync(solution, cancellationToken));
        var plans = (await Task.WhenAll(planning).ConfigureAwait(false)).OfType<ParameterRename>().ToList();
        var (changed, faulty) =
            await SolutionRename.ApplyAsync(solution, plans, cancellationToken).ConfigureAwait(false);
        var check = new RenameCheck(solution, changed, cancellationToken);
        foreach (var set in renamings.GroupBy(each => (each.Member.ContainingType, each.Member.Name)))
        {
            var raisesRule = await check.RaisesRuleAsync(set.First().Member).ConfigureAwait(false);
            faulty.UnionWith(raisesRule ? [set.First().GroupName] : []);
        }

        return (changed, faulty);
    }
}
