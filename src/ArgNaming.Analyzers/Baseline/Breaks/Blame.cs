using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>Collects breaks by the member at fault, and keeps one for each cause.</summary>
internal sealed class Blame
{
    private readonly List<CallBreak> _all = [];
    private readonly Dictionary<ApiMember, CallBreak> _binding = [];

    public IEnumerable<CallBreak> OnePerCause => _all.GroupBy(one => one.Member).SelectMany(OfMember);

    public bool Has(ApiMember member) => _binding.ContainsKey(member);

    /// <summary>Whether the member has a break that no other would replace.</summary>
    public bool HasWorst(ApiMember member) => _binding.TryGetValue(member, out var known) && Rank(known) == 0;

    /// <summary>Whether the break has a new cause, or shows a known one better.</summary>
    public bool IsNews(CallBreak found) => found.IsAboutBinding
        ? !_binding.TryGetValue(found.Member, out var known) || Rank(found) < Rank(known)
        : !_all.Exists(other => other.Member == found.Member && HaveOneCause(other, found));

    public void Add(CallBreak found)
    {
        _all.Add(found);
        if (found.IsAboutBinding)
        {
            _binding[found.Member] = found;
        }
    }

    /// <summary>Where an insertion or a new overload does both, the calls that still compile are the worse.</summary>
    private static int Rank(CallBreak one)
    {
        var stillCompiles = one.Rule == BaselineRules.ChangedMeaning;
        var isSideEffect = one.Cause is BreakCause.ParameterInserted or BreakCause.Ambiguous;
        return stillCompiles ? 1 : isSideEffect ? 2 : 0;
    }

    private static bool HaveOneCause(CallBreak one, CallBreak other) =>
        (one.IsAboutDefault, one.IsAboutResult, one.Index) == (other.IsAboutDefault, other.IsAboutResult, other.Index);

    /// <summary>A signature breaks many calls at once. A default and a tuple are causes of their own.</summary>
    private IEnumerable<CallBreak> OfMember(IGrouping<ApiMember, CallBreak> breaks)
    {
        _binding.TryGetValue(breaks.Key, out var binding);
        var defaults = breaks.Where(one => one.IsAboutDefault && one.Index != binding?.Index);
        return defaults.Concat(breaks.Where(one => one.IsAboutResult)).Prepend(binding).OfType<CallBreak>();
    }
}
