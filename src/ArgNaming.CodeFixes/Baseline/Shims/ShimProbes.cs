using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Baseline.Proof;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>
/// The calls that a shim is tried on: old, new and positional ones to the member, those to its siblings and earlier
/// shims, and those that a marker could take for its own.
/// </summary>
internal static class ShimProbes
{
    public static List<Probe> All(RenamedMember member, ShimShape shape) =>
        [.. CallForm.Of(member).SelectMany(form => InForm(member, shape, form))];

    private static IEnumerable<Probe> InForm(RenamedMember member, ShimShape shape, CallForm form)
    {
        var siblings = form.Overloads.Where(other => !Outcome.AreSame(other, member.Symbol)).ToList();
        var current = Probe.Calls(form, member.Symbol).ToList();
        var old = Old(member, form, current).ToList();
        var whollyNamed = old.Where(probe => !probe.Call.Names.Contains(value: null));
        return
        [
            .. current,
            .. old,
            .. whollyNamed.SelectMany(probe => probe.WithTypelessValues()),
            .. siblings.SelectMany(sibling => Probe.Calls(form, sibling)),
            .. shape is { IsExtension: false, Markers: > 0 } ? Longer(member, form, siblings) : [],
        ];
    }

    private static IEnumerable<Probe> Old(RenamedMember member, CallForm form, List<Probe> current)
    {
        var unwritten = member.Parameters.Length - form.Written(member.Symbol).Length;
        return
            from probe in current
            let old = probe.WithNames(ordinal => member.FormerNames[unwritten + ordinal])
            where old.Call != probe.Call
            select old with { IsOld = true };
    }

    /// <summary>Calls to longer siblings whose further arguments have no type, and so could be markers.</summary>
    private static IEnumerable<Probe> Longer(RenamedMember member, CallForm form, List<ISymbol> siblings)
    {
        var own = form.Written(member.Symbol).Length;
        var most = siblings
            .Select(form.Written)
            .Select(parameters => parameters.Length + (parameters is [.., { IsParams: true }] ? 1 : 0))
            .Append(own)
            .Max();
        return
            from owner in siblings.Append(member.Symbol)
            where form.Written(owner).Length >= own
            from count in Enumerable.Range(own + 1, most - own)
            from value in TrialValue.Typeless
            let arguments = Enumerable.Range(start: 0, count).Select(index => index < own
                ? new TrialArgument(index).AsVariable(form.Written(owner)[index])
                : new TrialArgument(index) { Value = value })
            from probe in form.Probes(owner, new TrialCall(arguments.ToImmutableArray()))
            select probe;
    }
}
