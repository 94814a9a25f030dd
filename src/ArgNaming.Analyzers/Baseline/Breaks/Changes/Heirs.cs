using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>
/// Pairs the lines that have lost their member with the overloads that are new. A line that is left over is gone
/// altogether, or is another target framework's.
/// </summary>
internal static class Heirs
{
    /// <param name="absent">The lines without a member.</param>
    /// <param name="added">The members without a line.</param>
    /// <param name="hasSurvivors">Whether other lines of the name still have their members.</param>
    /// <param name="alignment">Pairs parameters.</param>
    public static IEnumerable<Succession> Pair(
        List<ApiMember> absent,
        List<ApiMember> added,
        bool hasSurvivors,
        Alignment alignment)
    {
        // Where the file does not tell targets, other types beside a surviving overload look just like an overload of
        // another target's, and a new one of this.
        var pairs =
            from line in absent
            from heir in added
            where AreRelated(line, heir)
            where line.Line!.RecordsTargets || !hasSurvivors || KeepsTypes(line, heir)
            orderby Likeness(line, heir) descending,
                line.TypeParameterCount != heir.TypeParameterCount,
                Math.Abs(line.Parameters.Length - heir.Parameters.Length)
            select (line, heir);

        var taken = new HashSet<ApiMember>();
        foreach (var (line, heir) in pairs)
        {
            if (!taken.Contains(line) && taken.Add(heir))
            {
                taken.Add(line);
                yield return Succession.Of(line, heir, alignment);
            }
        }
    }

    /// <summary>Lists of other lengths that have nothing in common belong to different members.</summary>
    private static bool AreRelated(ApiMember line, ApiMember heir)
    {
        var (old, now) = (line.Parameters.Length, heir.Parameters.Length);
        return old == now || Math.Min(old, now) == 0 || Likeness(line, heir) > 0;
    }

    /// <summary>Whether one has all of the other's parameters, and at least one.</summary>
    private static bool KeepsTypes(ApiMember line, ApiMember heir)
    {
        var kept = line.Parameters.Count(parameter => Keeps(heir, parameter));
        return kept > 0 && kept == Math.Min(line.Parameters.Length, heir.Parameters.Length);
    }

    private static bool Keeps(ApiMember heir, ApiParameter shipped) =>
        heir.IndexOf(shipped.Name) is >= 0 and var index
        && CanonicalType.AreSame(shipped.Type, heir.Parameters[index].Type);

    /// <summary>A parameter counts for its name, for keeping its type with it, and for its type in its place.</summary>
    private static int Likeness(ApiMember line, ApiMember heir)
    {
        var names = line.Names.Count(name => heir.IndexOf(name) >= 0);
        var kept = line.Parameters.Count(parameter => Keeps(heir, parameter));
        var inPlace = line.Parameters.Zip(heir.Parameters, (old, now) => old.HasTypeOf(now) ? 1 : 0).Sum();
        return (2 * names) + kept + inPlace;
    }
}
