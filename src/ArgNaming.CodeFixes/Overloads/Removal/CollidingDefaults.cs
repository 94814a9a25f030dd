using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads.Alternatives;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.CodeFixes.Overloads.Removal;

/// <summary>Works out which defaults can go to end a collision. No call that compiles today may rely on them.</summary>
internal sealed class CollidingDefaults(
    List<Overload> set, Compilation compilation, Settings settings, CancellationToken cancellationToken)
{
    /// <summary>The fewest defaults for each of the two, if any will do. An obsolete overload comes first.</summary>
    public IEnumerable<List<IParameterSymbol>> Choices(OverloadPair pair) => new[] { pair.Earlier, pair.Later }
        .OrderBy(overload => !overload.Symbol.IsObsolete())
        .ThenBy(overload => overload.Slots.Length)
        .Select(overload => Fewest(overload, pair))
        .Where(parameters => parameters.Count > 0);

    private static TrialCall CallTo(Overload overload, IEnumerable<Slot> passed, int positional)
    {
        var arguments = passed.Select((slot, i) =>
            new TrialArgument(slot.Parameter.Ordinal, i < positional ? null : slot.Name).AsVariable(slot.Parameter));
        return new(arguments.ToImmutableArray()) { TypeArguments = overload.TypeParameters.CastArray<ITypeSymbol>() };
    }

    private static bool AreTwins(Slot slot, Slot twin) =>
        slot.Mirrors(twin) && slot.Parameter.IsParams == twin.Parameter.IsParams;

    private List<IParameterSymbol> Fewest(Overload overload, OverloadPair pair)
    {
        var other = overload == pair.Later ? pair.Earlier : pair.Later;
        if (!ServesSameCallers(other, overload))
        {
            return [];
        }

        for (var last = overload.Required; last < overload.Fixed && IsUnused(overload, last, other); last++)
        {
            if (Resolves(pair, overload, overload.Requiring(last + 1)))
            {
                return [.. overload.Slots.Take(last + 1).Skip(overload.Required).Select(slot => slot.Parameter)];
            }
        }

        return [];
    }

    /// <summary>
    /// Whether the pair no longer ties, and no default is left hidden, once the overload has changed.
    /// </summary>
    private bool Resolves(OverloadPair pair, Overload overload, Overload changed)
    {
        var changedSet = set.ConvertAll(member => member == overload ? changed : member);
        OverloadPair changedPair = overload == pair.Later ? new(changed, pair.Earlier) : new(pair.Later, changed);
        var siblings = changedSet.FindAll(changed.SharesOwnerWith);
        return !new CollisionSearch(changedSet, compilation, settings, cancellationToken).MayTie(changedPair)
            && HiddenDefaults.Of(changed, siblings, compilation, settings).Count == 0;
    }

    /// <summary>A method in another class does not take the calls that name this one's class.</summary>
    private bool ServesSameCallers(Overload other, Overload overload)
    {
        var isCalledAlike = other.SharesOwnerWith(overload) && (other.IsExtension || !overload.IsExtension);
        return isCalledAlike
            && other.Domain.Covers(overload.Domain)
            && Constraints.AreNoTighter(other, overload, compilation);
    }

    /// <summary>
    /// Whether every call that omits the parameter fits <paramref name="other"/> as well, and so is ambiguous or
    /// goes there. The shortest and the longest such calls settle it for those in between.
    /// </summary>
    private bool IsUnused(Overload overload, int ordinal, Overload other)
    {
        var longest = overload.Slots.Where((_, i) => i != ordinal).ToList();
        var calls =
            from positional in Enumerable.Range(start: 0, ordinal + 1)
            from passed in new[] { longest, overload.Slots.Take(Math.Max(positional, overload.Required)) }
            select CallTo(overload, passed, positional);
        return calls.All(call => FitsNoWorse(other, overload, call));
    }

    private bool FitsNoWorse(Overload other, Overload overload, TrialCall call)
    {
        if (Fit.Exact(overload, call, compilation) is not { } own
            || Fit.Exact(other, call, compilation) is not { } theirs)
        {
            return false;
        }

        return own.Slots.Zip(theirs.Slots, AreTwins).All(isSame => isSame) && TieBreak.Compare(own, theirs) <= 0;
    }
}
