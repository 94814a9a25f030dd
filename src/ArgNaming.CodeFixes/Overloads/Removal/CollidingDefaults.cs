using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Overloads.Collisions;
using ArgNaming.Analyzers.Overloads.Rivals;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.CodeFixes.Overloads.Removal;

/// <summary>Works out which defaults can go to end a collision. No call that compiles today may rely on them, in this project or in any other.</summary>
internal sealed class CollidingDefaults(List<Overload> set, Compilation compilation, Settings settings, CancellationToken cancellationToken)
{
    /// <summary>The fewest defaults for each of the two, if any will do. The overload that is on its way out comes first.</summary>
    public IEnumerable<List<IParameterSymbol>> Choices(OverloadPair pair) =>
        new[] { pair.Earlier, pair.Later }.OrderBy(overload => !overload.Symbol.IsObsolete()).ThenBy(overload => overload.Slots.Length)
            .Select(overload => Fewest(overload, pair)).Where(parameters => parameters.Count > 0);

    private static TrialCall CallTo(Overload overload, IEnumerable<Slot> passed, int positional) => new(
        HasReceiver: false,
        overload.TypeParameters.CastArray<ITypeSymbol>(),
        passed.Select((slot, i) => new TrialArgument(i < positional ? null : slot.Name, slot.RefKind, slot.Type)).ToImmutableArray());

    private List<IParameterSymbol> Fewest(Overload overload, OverloadPair pair)
    {
        var other = overload == pair.Later ? pair.Earlier : pair.Later;
        if (!ServesSameCallers(other, overload))
        {
            return [];
        }

        for (var required = overload.Required + 1; required <= overload.Fixed && IsUnused(overload, required - 1, other); required++)
        {
            var changed = overload.Requiring(required);
            var changedSet = set.ConvertAll(member => member == overload ? changed : member);
            if (!new CollisionSearch(changedSet, compilation, settings, cancellationToken).MayTie(overload == pair.Later ? new(changed, other) : new(other, changed))
                && HiddenDefaults.Of(changed, changedSet.FindAll(changed.SharesOwnerWith), compilation, settings).Count == 0)
            {
                return [.. overload.Slots.Take(required).Skip(overload.Required).Select(slot => slot.Parameter)];
            }
        }

        return [];
    }

    /// <summary>A method in another class does not take the calls that name this one's class.</summary>
    private bool ServesSameCallers(Overload other, Overload overload) =>
        other.SharesOwnerWith(overload) && other.Audience.Covers(overload.Audience) && (other.IsExtension || !overload.IsExtension)
        && Constraints.AreNoTighter(other, overload, compilation);

    /// <summary>
    /// Whether every call that omits the parameter fits <paramref name="other"/> as well, and so is ambiguous or goes there.
    /// The shortest and the longest such calls settle it for those in between.
    /// </summary>
    private bool IsUnused(Overload overload, int ordinal, Overload other)
    {
        var longest = overload.Slots.Where((_, i) => i != ordinal).ToList();
        var calls = Enumerable.Range(start: 0, ordinal + 1).SelectMany(positional =>
            new[] { longest, overload.Slots.Take(Math.Max(positional, overload.Required)) }.Select(passed => CallTo(overload, passed, positional)));
        return calls.All(call => Fit.Exact(overload, call, compilation) is { } own && Fit.Exact(other, call, compilation) is { } rival
            && own.Slots.Zip(rival.Slots, (slot, twin) => slot.Mirrors(twin) && slot.Parameter.IsParams == twin.Parameter.IsParams).All(isSame => isSame)
            && TieBreak.Compare(own, rival) <= 0);
    }
}
