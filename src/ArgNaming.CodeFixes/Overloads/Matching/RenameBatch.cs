using ArgNaming.CodeFixes.Editing.Renames;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>The rename that one finding asks for.</summary>
internal sealed record RenameRequest(Renaming Renaming, ParameterRename Plan, bool IsProven);

/// <summary>
/// Applies renames with their followers, and leaves out those that would move a call or raise a rule.
/// </summary>
internal sealed class RenameBatch(Solution solution, List<RenameRequest> requests, CancellationToken cancellationToken)
{
    /// <summary>A quick answer for the light bulb: only an overload with one of the new names can interfere.</summary>
    public async Task<bool> HoldsAloneAsync()
    {
        var plans = requests.ConvertAll(request => request.Plan);
        var renamings = requests.ConvertAll(request => request.Renaming);
        return !plans.Exists(plan => plan.HasRival)
            || (await TryAsync(renamings, plans).ConfigureAwait(false)).Faulty.Count == 0;
    }

    public async Task<Solution> ApplyAsync()
    {
        var wanted = requests.ConvertAll(request => request.Renaming);
        var (changed, faulty) = await TryWithFollowersAsync(wanted).ConfigureAwait(false);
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
                if ((await TryWithFollowersAsync([.. passed, renaming]).ConfigureAwait(false)).Faulty.Count == 0)
                {
                    passed.Add(renaming);
                }
            }

            wanted.AddRange(passed);
        }

        (changed, faulty) = await TryWithFollowersAsync(wanted).ConfigureAwait(false);
        return faulty.Count == 0 ? changed : solution;
    }

    private async Task<(Solution Changed, HashSet<string> Faulty)> TryWithFollowersAsync(List<Renaming> wanted)
    {
        var renamings = await Followers.AddAsync(solution, wanted, cancellationToken).ConfigureAwait(false);
        var (plans, unproven) = (new List<ParameterRename>(), new List<string>());
        foreach (var renaming in renamings)
        {
            if (requests.Find(request => request.Renaming.IsSameAs(renaming)) is { } planned)
            {
                plans.Add(planned.Plan);
            }
            else if (await BreaksProofAsync(renaming).ConfigureAwait(false))
            {
                unproven.Add(renaming.GroupName);
            }
            else if (await renaming.PlanAsync(solution, cancellationToken).ConfigureAwait(false) is { } plan)
            {
                plans.Add(plan);
            }
        }

        var (changed, faulty) = await TryAsync(renamings, plans).ConfigureAwait(false);
        faulty.UnionWith(unproven);
        return (changed, faulty);
    }

    /// <summary>Renames that are each proven can chain into one that nobody has asked the gate about.</summary>
    private async Task<bool> BreaksProofAsync(Renaming renaming) =>
        requests.TrueForAll(request => request.IsProven)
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
