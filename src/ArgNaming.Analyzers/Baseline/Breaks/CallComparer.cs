using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.Trials;
using ArgNaming.Analyzers.Baseline.Breaks.Verdicts;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>
/// Decides which shipped calls no longer compile or mean the same. Where overloads have changed, it writes the calls
/// that their lines allowed, and has the compiler bind each against the lines and against the present members.
/// </summary>
internal sealed class CallComparer(ShippedApi shipped, ICurrentApi api)
{
    private readonly Novelty _novelty = new(shipped);
    private readonly TrialHost _host = new(api.Compilation);

    /// <summary>How many calls the compiler has been asked to bind.</summary>
    public int TrialCount => _host.TrialCount;

    /// <summary>The breaks that the members of one type cause, one for each cause.</summary>
    public IReadOnlyList<CallBreak> Compare(List<ApiMember> members, CancellationToken cancellationToken)
    {
        HashSet<string>? changed = null;
        foreach (var member in members)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!_novelty.IsUnchanged(member))
            {
                (changed ??= []).Add(member.Name);
            }
        }

        return changed is null ? Array.Empty<CallBreak>() : CompareChanged(members, changed, cancellationToken);
    }

    /// <summary>A signature breaks many calls at once. A default and a result are causes of their own.</summary>
    private static IEnumerable<CallBreak> OnePerCause(IEnumerable<CallBreak> breaks)
    {
        var all = breaks.ToList();
        var binding = all.Where(one => !one.IsAboutDefault && !one.IsAboutResult).OrderBy(Rank).Take(1).ToList();
        var defaults = all
            .Where(one => one.IsAboutDefault && !binding.Exists(other => other.Index == one.Index))
            .GroupBy(one => one.Index)
            .Select(sameParameter => sameParameter.First());
        return binding.Concat(defaults).Concat(all.Where(one => one.IsAboutResult).Take(1));
    }

    /// <summary>Where an insertion or a new overload does both, the calls that still compile are the worse.</summary>
    private static int Rank(CallBreak one)
    {
        var stillCompiles = one.Rule == BaselineRules.ChangedMeaning;
        var isSideEffect = one.Cause is BreakCause.ParameterInserted or BreakCause.Ambiguous;
        return stillCompiles ? 1 : isSideEffect ? 2 : 0;
    }

    private List<CallBreak> CompareChanged(
        List<ApiMember> members,
        HashSet<string> names,
        CancellationToken cancellationToken)
    {
        var changed = members.FindAll(member => names.Contains(member.Name));
        var scenes = new Scenes(shipped, api, _novelty);
        var tried = changed
            .GroupBy(member => member.Name)
            .SelectMany(overloads => scenes.For([.. overloads]))
            .GroupBy(scene => scene.Peers)
            .SelectMany(competing => Try(competing, cancellationToken));
        var shimDefaults = api is SymbolApi symbols
            ? changed.SelectMany(member => ShimDefaults.Compare(member, shipped, symbols.Reader))
            : [];
        return [.. tried.Concat(shimDefaults).GroupBy(one => one.Member).SelectMany(OnePerCause)];
    }

    private IEnumerable<CallBreak> Try(IEnumerable<Scene> competing, CancellationToken cancellationToken)
    {
        var open = competing
            .Select(scene => (Scene: scene, Shapes: CallShapes.For(scene)))
            .Where(trial => trial.Shapes.Count > 0)
            .ToList();
        var stubs = open.Count == 0 ? null : new Stubs(open.ConvertAll(trial => trial.Scene), _host, cancellationToken);
        return stubs is not { AreUsable: true } ? [] :
            from trial in open
            let stage = new Stage(trial.Scene, stubs, _host, cancellationToken)
            where stage.CanJudge(api)
            let judge = new Judge(trial.Scene, stage)
            from call in new CallWriter(trial.Scene, stage, shipped).Calls(trial.Shapes)
            from found in judge.Examine(call)
            select found;
    }
}
