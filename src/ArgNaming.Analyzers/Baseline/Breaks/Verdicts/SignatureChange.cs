using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.Trials;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Verdicts;

/// <summary>Names the change for which a member no longer takes a call.</summary>
/// <param name="subject">The line and the member.</param>
/// <param name="stub">The member's stub, which has its types.</param>
/// <param name="call">The call.</param>
internal sealed class SignatureChange(Succession subject, IMethodSymbol stub, OldCall call)
{
    private readonly ImmutableArray<ApiParameter> _old = subject.Line.Parameters;
    private readonly ImmutableArray<ApiParameter> _now = subject.Member.Parameters;

    /// <summary>Null where the lines show no such change.</summary>
    public CallBreak? Explain()
    {
        if (call.HasReceiver && !subject.Member.IsExtension)
        {
            return At(slot: 0, BreakCause.ReceiverRemoved, $"'{subject.Member.Name}' is no longer an extension method");
        }

        return First(Removed) ?? Unfilled() ?? First(Modified) ?? Moved() ?? OfTypes();
    }

    private CallBreak? OfTypes() =>
        call.TypeArguments.Length > 0 ? TypeParameters() ?? Retyped() : Retyped() ?? TypeParameters();

    private CallBreak? First(Func<OldArgument, CallBreak?> check) =>
        call.Arguments.Select(check).FirstOrDefault(found => found is not null);

    private CallBreak? Removed(OldArgument argument) => subject.Map[argument.Slot] == Alignment.Dropped
        ? At(argument.Slot, BreakCause.ParameterRemoved, $"'{_old[argument.Slot].Name}' is gone")
        : null;

    private CallBreak? Unfilled()
    {
        for (var index = 0; index < _now.Length; index++)
        {
            var (slot, name) = (Array.IndexOf(subject.Map, index), _now[index].Name);
            if (_now[index].CanBeOmitted || call.Passes(slot))
            {
                continue;
            }

            if (slot < 0)
            {
                var effect = $"'{name}' is new and has no default";
                return CallBreak.Fails(BreakCause.ParameterAdded, effect) with { Index = index };
            }

            return _old[slot].Has(ParameterTraits.Params)
                ? NoLongerParams(slot)
                : At(slot, BreakCause.DefaultRemoved, $"'{name}' has lost its default");
        }

        return null;
    }

    private CallBreak? Modified(OldArgument argument)
    {
        var (old, now) = (_old[argument.Slot], _now[subject.Map[argument.Slot]]);
        if (argument.IsElement && !now.Has(ParameterTraits.Params))
        {
            return NoLongerParams(argument.Slot);
        }

        var stillTakesValues = old.RefKind == RefKind.None && now.Has(ParameterTraits.In);
        return old.RefKind == now.RefKind || stillTakesValues ? null : Became(argument.Slot, BreakCause.RefKindChanged);
    }

    private CallBreak? Moved()
    {
        var moved = call.Arguments.FirstOrDefault(one => one.Name is null && subject.Map[one.Slot] != one.Slot);
        if (moved is null)
        {
            return null;
        }

        var name = _old[moved.Slot].Name;
        var newcomer = Enumerable.Range(0, subject.Map[moved.Slot]).Except(subject.Map).DefaultIfEmpty(-1).First();
        if (newcomer < 0)
        {
            return At(moved.Slot, BreakCause.ParametersReordered, $"'{name}' has moved to another position");
        }

        var reason = $"'{_now[newcomer].Name}' now stands before '{name}'";
        return At(moved.Slot, BreakCause.ParameterInserted, reason) with { Index = newcomer };
    }

    private CallBreak? TypeParameters() => subject.Line.TypeParameterCount == subject.Member.TypeParameterCount
        ? null
        : CallBreak.Fails(BreakCause.TypeParametersChanged, $"'{subject.Member.Name}' has other type parameters");

    /// <summary>A type that was only widened comes last, since it is the least likely to be at fault.</summary>
    private CallBreak? Retyped() => call.Arguments
        .Select(argument => (argument.Slot, Old: _old[argument.Slot], Now: _now[subject.Map[argument.Slot]]))
        .Where(pair => !pair.Old.HasTypeOf(pair.Now) || (pair.Old.Name != pair.Now.Name && !subject.IsAligned))
        .OrderBy(pair => pair.Old.HasTypeOf(pair.Now) || Alignment.Widens(pair.Old.Type, pair.Now.Type))
        .Select(pair => Became(pair.Slot, BreakCause.ParameterRetyped))
        .FirstOrDefault();

    private CallBreak NoLongerParams(int slot) =>
        At(slot, BreakCause.ParamsRemoved, $"'{_old[slot].Name}' is no longer 'params'");

    private CallBreak Became(int slot, BreakCause cause)
    {
        var present = stub.Parameters[subject.Map[slot]];
        var declared = $"{Display.Modifier(present.RefKind)}{TypeSource.ForReader(present.Type)} {present.Name}";
        return At(slot, cause, $"'{_old[slot].Name}' has become '{declared}'");
    }

    private CallBreak At(int slot, BreakCause cause, string effect) =>
        CallBreak.Fails(cause, effect) with { ShippedIndex = slot, Index = subject.Map[slot] };
}
