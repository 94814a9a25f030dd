using System.Collections.Concurrent;
using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks;

/// <summary>The changes that have been tried for any target framework. Most targets repeat each other's.</summary>
internal sealed class TriedChanges
{
    private readonly ConcurrentDictionary<string, bool> _seen = new(StringComparer.Ordinal);

    /// <summary>False if the same lines have been tried against the same overloads before.</summary>
    /// <param name="owner">The type whose findings are being looked for.</param>
    /// <param name="lines">The lines of one name.</param>
    public bool Add(string? owner, List<AffectedLine> lines)
    {
        List<ApiMember>[] sides =
        [
            lines.ConvertAll(affected => affected.Line),
            [.. lines.SelectMany(affected => affected.Peers).Distinct()],
            [.. lines.SelectMany(affected => affected.Current).Distinct()],
        ];
        var texts = sides.Select(side => string.Join("\n", side.Select(Describe).OrderBy(text => text, Ordinal)));
        return _seen.TryAdd(string.Join("\n\n", texts.Prepend(owner)), value: true);
    }

    private static StringComparer Ordinal => StringComparer.Ordinal;

    private static string Describe(ApiMember member) =>
        member.Fingerprint() + (member.Symbol is { } symbol ? (symbol.IsStatic, Overload.PriorityOf(symbol)) : "");
}
