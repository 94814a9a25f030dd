using ArgNaming.Analyzers.Baseline.Breaks.Causes;
using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>
/// Decides which shipped calls no longer compile or mean the same. Where overloads have changed, it writes the calls
/// that their lines allowed, and has the compiler bind each against the lines and against the present members.
/// </summary>
internal sealed class CallComparer(ShippedApi shipped, ICurrentApi api)
{
    private readonly MemberChanges _changes = new(shipped);
    private readonly CallerAssembly _caller = new(api.Compilation);
    private int _trialCount;

    /// <summary>For how many groups of overloads the compiler has been asked.</summary>
    public int TrialCount => _trialCount;

    /// <summary>The breaks that the members of one type cause, one for each cause.</summary>
    public IReadOnlyList<CallBreak> Compare(List<ApiMember> members, CancellationToken cancellationToken)
    {
        HashSet<string>? changed = null;
        foreach (var member in members)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!_changes.IsUnchanged(member))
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
        var lines = new AffectedLines(shipped, api, _changes);
        var tried = changed
            .GroupBy(member => member.Name)
            .SelectMany(overloads => lines.For([.. overloads]))
            .GroupBy(affected => affected.Peers)
            .SelectMany(competing => Try(competing, cancellationToken));
        var shimDefaults = api is SymbolApi symbols
            ? changed.SelectMany(member => ShimDefaults.Compare(member, shipped, symbols.Reader))
            : [];
        return [.. tried.Concat(shimDefaults).GroupBy(one => one.Member).SelectMany(OnePerCause)];
    }

    private IEnumerable<CallBreak> Try(IEnumerable<AffectedLine> competing, CancellationToken cancellationToken)
    {
        var open = competing
            .Select(affected => (AffectedLine: affected, Shapes: OldShapes.For(affected)))
            .Where(trial => trial.Shapes.Count > 0)
            .ToList();
        if (open.Count == 0)
        {
            return [];
        }

        Interlocked.Increment(ref _trialCount);
        var stubs = new Stubs(open.ConvertAll(trial => trial.AffectedLine), _caller, cancellationToken);
        return !stubs.AreUsable ? [] :
            from trial in open
            let binder = new ReleaseBinder(trial.AffectedLine, stubs, cancellationToken)
            where binder.CanJudge(api)
            let finder = new BreakFinder(trial.AffectedLine, binder)
            from call in new CallWriter(trial.AffectedLine, binder, shipped).Calls(trial.Shapes)
            from found in finder.Examine(call)
            select found;
    }
}
