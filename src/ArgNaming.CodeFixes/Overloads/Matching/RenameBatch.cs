using ArgNaming.CodeFixes.Editing.Renames;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>The rename that one finding asks for.</summary>
internal sealed record RenameRequest(Renaming Renaming, ParameterRename Plan, bool HasRisk);

/// <summary>
/// Applies renames with those that depend on them, and leaves out those that would move a call or raise a rule.
/// </summary>
internal sealed class RenameBatch(Solution solution, List<RenameRequest> requests, CancellationToken cancellationToken)
{
    /// <summary>A quick answer for the light bulb: only an overload with one of the new names can interfere.</summary>
    public async Task<bool> HoldsAloneAsync()
    {
        var plans = requests.ConvertAll(request => request.Plan);
        var renamings = requests.ConvertAll(request => request.Renaming);
        return !plans.Exists(plan => plan.SharesNameWithOverload)
            || (await TryAsync(renamings, plans).ConfigureAwait(false)).Faulty.Count == 0;
    }

    public async Task<Solution> ApplyAsync()
    {
        var wanted = requests.ConvertAll(request => request.Renaming);
        var (changed, faulty) = await TryWithDependentsAsync(wanted).ConfigureAwait(false);
        if (faulty.Count == 0)
        {
            return changed;
        }

        // Renames interfere only within one member name. There, each is tried again on top of those that passed.
        var doubtful = wanted.FindAll(renaming => faulty.Contains(renaming.GroupName));
        wanted.RemoveAll(doubtful.Contains);
        foreach (var group in doubtful.GroupBy(renaming => renaming.GroupName).Where(group => group.Count() > 1))
        {
            var passed = new List<Renaming>();
            foreach (var renaming in group)
            {
                if ((await TryWithDependentsAsync([.. passed, renaming]).ConfigureAwait(false)).Faulty.Count == 0)
                {
                    passed.Add(renaming);
                }
            }

            wanted.AddRange(passed);
        }

        (changed, faulty) = await TryWithDependentsAsync(wanted).ConfigureAwait(false);
        return faulty.Count == 0 ? changed : solution;
    }

    private async Task<(Solution Changed, HashSet<string> Faulty)> TryWithDependentsAsync(List<Renaming> wanted)
    {
        var renamings = await DependentRenames.AddAsync(solution, wanted, cancellationToken).ConfigureAwait(false);
        var (plans, risky) = (new List<ParameterRename>(), new List<string>());
        foreach (var renaming in renamings)
        {
            if (requests.Find(request => request.Renaming.IsSameAs(renaming)) is { } planned)
            {
                plans.Add(planned.Plan);
            }
            else if (await AddsRiskAsync(renaming).ConfigureAwait(false))
            {
                risky.Add(renaming.GroupName);
            }
            else if (await renaming.PlanAsync(solution, cancellationToken).ConfigureAwait(false) is { } plan)
            {
                plans.Add(plan);
            }
        }

        var (changed, faulty) = await TryAsync(renamings, plans).ConfigureAwait(false);
        faulty.UnionWith(risky);
        return (changed, faulty);
    }

    /// <summary>Renames without a risk can chain into one that has one, and that nobody has accepted.</summary>
    private async Task<bool> AddsRiskAsync(Renaming renaming) =>
        requests.TrueForAll(request => !request.HasRisk)
        && await renaming.RiskAsync(solution, cancellationToken).ConfigureAwait(false) is not null;

    private async Task<(Solution Changed, HashSet<string> Faulty)> TryAsync(
        List<Renaming> renamings, List<ParameterRename> plans)
    {
        var (changed, faulty) =
            await SolutionRename.ApplyAsync(solution, plans, cancellationToken).ConfigureAwait(false);
        var check = new RenameCheck(solution, changed, cancellationToken);
        faulty.UnionWith(await check.FaultyGroupsAsync(renamings).ConfigureAwait(false));
        return (changed, faulty);
    }
}
