using ArgNaming.Analyzers.Baseline.Breaks.Causes;
using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>
/// Decides which shipped calls no longer compile or mean the same. Where overloads have changed, it writes the calls
/// that their lines allowed, and has the compiler bind each against the lines and against the present members.
/// </summary>
/// <param name="shipped">The baseline.</param>
/// <param name="api">The present API.</param>
/// <param name="tried">Where several targets are compared, lets only the first of them report a change.</param>
internal sealed class CallComparer(ShippedApi shipped, ICurrentApi api, TriedChanges? tried = null)
{
    private readonly MemberChanges _changes = new(shipped);
    private readonly CallerAssembly _caller = new(api.Compilation);
    private int _trialCount;

    /// <summary>For how many groups of overloads the compiler has been asked.</summary>
    public int TrialCount => _trialCount;

    /// <summary>The breaks in one of the lists that are compared for a type, one for each cause.</summary>
    public IReadOnlyList<CallBreak> Compare(
        List<ApiMember> members, ISymbol? owner, CancellationToken cancellationToken)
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

        return changed is null ? [] : CompareChanged(members, changed, owner, cancellationToken);
    }

    private List<CallBreak> CompareChanged(
        List<ApiMember> members,
        HashSet<string> names,
        ISymbol? owner,
        CancellationToken cancellationToken)
    {
        var blame = new Blame();
        var lines = new AffectedLines(shipped, api, _changes);
        var changed = members.FindAll(member => names.Contains(member.Name));
        foreach (var overloads in changed.GroupBy(member => member.Name))
        {
            var affected = lines.For([.. overloads]).ToList();
            if (affected.Count == 0 || tried?.Add(owner?.ToDisplayString(), affected) == false)
            {
                continue;
            }

            foreach (var competing in affected.GroupBy(line => line.Peers))
            {
                var search = new BreakSearch(competing, shipped, api, _caller, cancellationToken);
                Interlocked.Add(ref _trialCount, search.Run(blame) ? 1 : 0);
            }
        }

        var untried = api is not SymbolApi symbols ? [] : changed
            .Where(member => member.Origin is null)
            .SelectMany(member => ShimDefaults.Compare(member, shipped, symbols.Reader)
                .Concat(RecordDeconstruction.Compare(member, members, shipped, symbols)));
        foreach (var found in untried.Where(found => !found.IsAboutBinding || !blame.Has(found.Member)))
        {
            blame.Add(found);
        }

        return [.. blame.OnePerCause];
    }
}
