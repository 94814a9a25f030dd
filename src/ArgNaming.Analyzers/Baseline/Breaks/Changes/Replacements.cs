using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>
/// Pairs the lines that have lost their member with the overloads that are new. A line that is left over is gone
/// altogether, or is another target framework's.
/// </summary>
internal static class Replacements
{
    /// <param name="absent">The lines without a member.</param>
    /// <param name="added">The members without a line.</param>
    /// <param name="hasOthers">Whether other lines of the name still have their members.</param>
    /// <param name="alignment">Pairs parameters.</param>
    public static IEnumerable<LineMatch> Pair(
        List<ApiMember> absent,
        List<ApiMember> added,
        bool hasOthers,
        Alignment alignment)
    {
        // Where the file does not tell targets, other types beside a surviving overload look just like an overload of
        // another target's, and a new one of this.
        var pairs =
            from line in absent
            from replacement in added
            where AreRelated(line, replacement)
            where line.Line!.RecordsTargets || !hasOthers || KeepsTypes(line, replacement)
            orderby Likeness(line, replacement) descending,
                line.TypeParameterCount != replacement.TypeParameterCount,
                Math.Abs(line.Parameters.Length - replacement.Parameters.Length)
            select (line, replacement);

        var taken = new HashSet<ApiMember>();
        foreach (var (line, replacement) in pairs)
        {
            if (!taken.Contains(line) && taken.Add(replacement))
            {
                taken.Add(line);
                yield return LineMatch.Of(line, replacement, alignment);
            }
        }
    }

    /// <summary>Lists of other lengths that have nothing in common belong to different members.</summary>
    private static bool AreRelated(ApiMember line, ApiMember replacement)
    {
        var (old, now) = (line.Parameters.Length, replacement.Parameters.Length);
        return old == now || Math.Min(old, now) == 0 || Likeness(line, replacement) > 0;
    }

    /// <summary>Whether one has all of the other's parameters, and at least one.</summary>
    private static bool KeepsTypes(ApiMember line, ApiMember replacement)
    {
        var kept = line.Parameters.Count(parameter => Keeps(replacement, parameter));
        return kept > 0 && kept == Math.Min(line.Parameters.Length, replacement.Parameters.Length);
    }

    private static bool Keeps(ApiMember replacement, ApiParameter shipped) =>
        replacement.IndexOf(shipped.Name) is >= 0 and var index
        && CanonicalType.AreSame(shipped.Type, replacement.Parameters[index].Type);

    /// <summary>A parameter counts for its name, for keeping its type with it, and for its type in its place.</summary>
    public static int Likeness(ApiMember line, ApiMember replacement)
    {
        var names = line.Names.Count(name => replacement.IndexOf(name) >= 0);
        var kept = line.Parameters.Count(parameter => Keeps(replacement, parameter));
        var inPlace = line.Parameters.Zip(replacement.Parameters, (old, now) => old.HasTypeOf(now) ? 1 : 0).Sum();
        return (2 * names) + kept + inPlace;
    }
}
