using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>Names the change for which a member no longer takes a call.</summary>
/// <param name="match">The line and the member.</param>
/// <param name="binder">Has the stubs of both, with their types.</param>
/// <param name="call">The call.</param>
internal sealed class SignatureChange(LineMatch match, ReleaseBinder binder, TrialCall call)
{
    private readonly ImmutableArray<ApiParameter> _old = match.Line.Parameters;
    private readonly ImmutableArray<ApiParameter> _now = match.Member.Parameters;

    /// <summary>With the line's type parameters, so that the types of the two can be compared.</summary>
    private readonly IMethodSymbol _stub = binder.StubOf(match.Member) switch
    {
        { Arity: > 0 } stub when stub.Arity == binder.Line.Arity => stub.Construct([.. binder.Line.TypeArguments]),
        var stub => stub,
    };

    /// <summary>A parameter's type with its modifier.</summary>
    public static string TypeOf(IParameterSymbol parameter) =>
        (parameter.IsParams ? "params " : Display.Modifier(parameter.RefKind)) + TrialText.ShortName(parameter.Type);

    /// <summary>Null where the lines show no such change.</summary>
    public CallBreak? Explain()
    {
        if (call.HasReceiver && !match.Member.IsExtension)
        {
            var effect = $"'{match.Member.Name}' is no longer an extension method";
            return binder.LinqTakes(call) ? null : At(slot: 0, BreakCause.ReceiverRemoved, effect);
        }

        return First(Removed) ?? Unfilled() ?? First(Modified) ?? Moved() ?? OfTypes();
    }

    private CallBreak? OfTypes() =>
        !call.TypeArguments.IsEmpty ? TypeParameters() ?? Retyped() : Retyped() ?? TypeParameters();

    private CallBreak? First(Func<TrialArgument, CallBreak?> check) =>
        call.Arguments.Select(check).FirstOrDefault(found => found is not null);

    private CallBreak? Removed(TrialArgument argument) => match.Map[argument.Ordinal] == Alignment.Dropped
        ? At(argument.Ordinal, BreakCause.ParameterRemoved, $"'{_old[argument.Ordinal].Name}' is gone")
        : null;

    private CallBreak? Unfilled()
    {
        for (var index = 0; index < _now.Length; index++)
        {
            var (slot, name) = (Array.IndexOf(match.Map, index), _now[index].Name);
            if (_stub.Parameters[index] is { IsOptional: true } or { IsParams: true } || call.Passes(slot))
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

    private CallBreak? Modified(TrialArgument argument)
    {
        var (old, now) = (_old[argument.Ordinal], _now[match.Map[argument.Ordinal]]);
        if (argument.IsElement && !_stub.Parameters[match.Map[argument.Ordinal]].IsParams)
        {
            return NoLongerParams(argument.Ordinal);
        }

        var stillTakesValues = old.RefKind == RefKind.None && now.Has(ParameterTraits.In);
        var isPassedAlike = old.RefKind == now.RefKind || stillTakesValues;
        return isPassedAlike ? null : Became(argument.Ordinal, BreakCause.RefKindChanged);
    }

    private CallBreak? Moved()
    {
        var moved = call.Arguments.FirstOrDefault(one => one.Name is null && match.Map[one.Ordinal] != one.Ordinal);
        if (moved is null)
        {
            return null;
        }

        var name = _old[moved.Ordinal].Name;
        var inserted = Enumerable.Range(0, match.Map[moved.Ordinal]).Except(match.Map).DefaultIfEmpty(-1).First();
        if (inserted < 0)
        {
            return At(moved.Ordinal, BreakCause.ParametersReordered, $"'{name}' has moved to another position");
        }

        var reason = $"'{_now[inserted].Name}' now stands before '{name}'";
        return At(moved.Ordinal, BreakCause.ParameterInserted, reason) with { Index = inserted };
    }

    private CallBreak? TypeParameters() => match.Line.TypeParameterCount == match.Member.TypeParameterCount
        ? null
        : CallBreak.Fails(BreakCause.TypeParametersChanged, $"'{match.Member.Name}' has other type parameters");

    /// <summary>A parameter that still takes its argument comes last, since it is hardly at fault.</summary>
    private CallBreak? Retyped() => call.Arguments
        .Select(argument => (argument, Old: _old[argument.Ordinal], Now: _now[match.Map[argument.Ordinal]]))
        .Where(pair => !pair.Old.HasTypeOf(pair.Now) || (pair.Old.Name != pair.Now.Name && !match.IsAligned))
        .OrderBy(pair => pair.Old.HasTypeOf(pair.Now) || StillConverts(pair.argument))
        .Select(pair => Became(pair.argument.Ordinal, BreakCause.ParameterRetyped))
        .FirstOrDefault();

    private bool StillConverts(TrialArgument argument) => binder.Converts(
        argument.Value,
        Placement.TypeOf(_stub.Parameters[match.Map[argument.Ordinal]], argument.IsElement));

    private CallBreak NoLongerParams(int slot)
    {
        var (old, now) = (_old[slot], _now[match.Map[slot]]);
        var effect = now switch
        {
            { IsParamsCollection: true } =>
                $"'params' takes only arrays, and '{old.Name}' has become '{Present(slot)}'",
            _ when old.Name != now.Name && !match.IsAligned => $"'params {old.Name}' is gone",
            _ => $"'{old.Name}' is no longer 'params'",
        };
        return At(slot, BreakCause.ParamsRemoved, effect);
    }

    private CallBreak Became(int slot, BreakCause cause)
    {
        var (old, now) = (_old[slot], _now[match.Map[slot]]);
        return At(slot, cause, old.IsPassedLike(now)
            ? $"'{old.Name}' is now called '{now.Name}'"
            : $"'{TypeOf(binder.Line.Parameters[slot])} {old.Name}' has become '{Present(slot)}'");
    }

    private string Present(int slot) => $"{TypeOf(_stub.Parameters[match.Map[slot]])} {_now[match.Map[slot]].Name}";

    private CallBreak At(int slot, BreakCause cause, string effect) =>
        CallBreak.Fails(cause, effect) with { ShippedIndex = slot, Index = match.Map[slot] };
}
