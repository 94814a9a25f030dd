using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Alternatives;

/// <summary>A default that no call can use, and the overloads that take those calls, longest first.</summary>
internal sealed record HiddenDefault(IParameterSymbol Parameter, IReadOnlyList<Overload> Winners);

/// <summary>
/// Finds defaults that never take effect: every call that omits one, by position or by name, goes to a shorter
/// overload.
/// </summary>
internal static class HiddenDefaults
{
    /// <summary>A choice of optional parameters is a bit for each in an <c>int</c>.</summary>
    private const int MostOptional = 30;

    public static List<HiddenDefault> Of(
        Overload overload, List<Overload> set, Compilation compilation, Settings settings)
    {
        var optional = overload.Slots.Length - overload.Required;
        if (overload.Fixed == overload.Required || optional > MostOptional)
        {
            return [];
        }

        // Each choice among the other optional parameters needs an overload of its own, so a small set ends the matter.
        var choices = 1 << (optional - 1);
        if (choices >= set.Count)
        {
            return [];
        }

        var winners = WinnersByChoice(overload, set, compilation, settings);
        if (winners.Count < choices)
        {
            return [];
        }

        var hidden = new List<HiddenDefault>();
        for (var ordinal = overload.Required; ordinal < overload.Fixed; ordinal++)
        {
            var bit = Bit(overload, ordinal);
            var without = winners
                .Where(winner => (winner.Key & bit) == 0)
                .Select(winner => winner.Value)
                .OrderByDescending(winner => winner.Slots.Length)
                .ToList();
            if (without.Count == choices)
            {
                hidden.Add(new HiddenDefault(overload.Slots[ordinal].Parameter, without));
            }
        }

        return hidden;
    }

    private static int Bit(Overload overload, int ordinal) =>
        ordinal < overload.Required ? 0 : 1 << (ordinal - overload.Required);

    private static Dictionary<int, Overload> WinnersByChoice(
        Overload overload, List<Overload> set, Compilation compilation, Settings settings)
    {
        var winners = new Dictionary<int, Overload>();
        foreach (var shorter in set)
        {
            var choice = shorter.Slots.Length < overload.Slots.Length
                ? KeptParameters(overload, shorter, settings)
                : null;
            if (choice is { } kept && AlwaysWins(shorter, overload, compilation))
            {
                winners[kept] = shorter;
            }
        }

        return winners;
    }

    /// <summary>
    /// One bit for each optional parameter that <paramref name="shorter"/> has too, if it is the overload with some
    /// of those left out.
    /// </summary>
    private static int? KeptParameters(Overload overload, Overload shorter, Settings settings)
    {
        var (kept, next) = (0, 0);
        for (var i = 0; i < overload.Slots.Length; i++)
        {
            var candidate = shorter.SlotAt(next, isExpanded: false);
            if (candidate is not null && TakesSameArguments(overload.Slots[i], candidate, settings))
            {
                kept |= Bit(overload, i);
                next++;
            }
            else if (i < overload.Required)
            {
                return null;
            }
        }

        return next == shorter.Slots.Length ? kept : null;
    }

    private static bool TakesSameArguments(Slot slot, Slot other, Settings settings)
    {
        if (!slot.Mirrors(other) || slot.Parameter.IsParams != other.Parameter.IsParams)
        {
            return false;
        }

        // Under another name, a named argument would reach the longer overload, and its default with it.
        if (slot.Name == other.Name)
        {
            return true;
        }

        var isInPlace = slot.Parameter.Ordinal == other.Parameter.Ordinal;
        return isInPlace && NamingContract.IsPositionalOnly(slot.Parameter, settings);
    }

    private static bool AlwaysWins(Overload shorter, Overload overload, Compilation compilation) =>
        ServesAllCallersOf(shorter, overload)
        && shorter.Priority >= overload.Priority
        && Constraints.AreNoTighter(shorter, overload, compilation)
        && !overload.Symbol.Parameters().Take(overload.Required).Any(IsOptionalByAttribute);

    private static bool ServesAllCallersOf(Overload shorter, Overload overload) =>
        shorter.IsStatic == overload.IsStatic
        && (shorter.IsExtension || !overload.IsExtension)
        && shorter.Domain.Covers(overload.Domain);

    private static bool IsOptionalByAttribute(IParameterSymbol parameter) =>
        parameter.IsOptional && !parameter.HasExplicitDefaultValue;
}
