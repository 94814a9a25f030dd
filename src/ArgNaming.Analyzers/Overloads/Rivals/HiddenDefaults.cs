using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Rivals;

/// <summary>A default that no call can use, and the overloads that take those calls, longest first.</summary>
internal sealed record HiddenDefault(IParameterSymbol Parameter, IReadOnlyList<Overload> Winners);

/// <summary>Finds defaults that never take effect: every call that omits one, by position or by name, goes to a shorter overload.</summary>
internal static class HiddenDefaults
{
    public static List<HiddenDefault> Of(Overload overload, List<Overload> set, Compilation compilation, Settings settings)
    {
        // Each choice among the other optional parameters needs an overload of its own, so a small set ends the matter.
        var optional = overload.Slots.Length - overload.Required;
        if (overload.Fixed == overload.Required || optional > 30 || 1 << (optional - 1) >= set.Count)
        {
            return [];
        }

        var winners = new Dictionary<int, Overload>();
        foreach (var other in set)
        {
            if (other.Slots.Length < overload.Slots.Length && KeptParameters(overload, other, settings) is { } kept && AlwaysWins(other, overload, compilation))
            {
                winners[kept] = other;
            }
        }

        return [.. from ordinal in Enumerable.Range(overload.Required, overload.Fixed - overload.Required)
                   let without = winners.Where(winner => (winner.Key & (1 << (ordinal - overload.Required))) == 0).Select(winner => winner.Value).ToList()
                   where without.Count == 1 << (optional - 1)
                   select new HiddenDefault(overload.Slots[ordinal].Parameter, [.. without.OrderByDescending(winner => winner.Slots.Length)])];
    }

    /// <summary>One bit for each optional parameter that <paramref name="shorter"/> has too, if it is the overload with some of those left out.</summary>
    private static int? KeptParameters(Overload overload, Overload shorter, Settings settings)
    {
        var (kept, next) = (0, 0);
        for (var i = 0; i < overload.Slots.Length; i++)
        {
            if (next < shorter.Slots.Length && TakesSameArguments(overload.Slots[i], shorter.Slots[next], isInPlace: next == i, settings))
            {
                kept |= i < overload.Required ? 0 : 1 << (i - overload.Required);
                next++;
            }
            else if (i < overload.Required)
            {
                return null;
            }
        }

        return next == shorter.Slots.Length ? kept : null;
    }

    /// <summary>Under another name, a named argument would reach the longer overload, and its default with it.</summary>
    private static bool TakesSameArguments(Slot slot, Slot other, bool isInPlace, Settings settings) =>
        slot.Mirrors(other) && slot.Parameter.IsParams == other.Parameter.IsParams
        && (slot.Name == other.Name || (isInPlace && NamingContract.IsPositionalOnly(slot.Parameter, settings)));

    private static bool AlwaysWins(Overload shorter, Overload overload, Compilation compilation) =>
        shorter.IsStatic == overload.IsStatic
        && (shorter.IsExtension || !overload.IsExtension)
        && shorter.Audience.Covers(overload.Audience)
        && shorter.Priority >= overload.Priority
        && Constraints.AreNoTighter(shorter, overload, compilation)
        && !overload.Symbol.Parameters().Take(overload.Required).Any(parameter => parameter.IsOptional && !parameter.HasExplicitDefaultValue);
}
