using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>Compares what a call that still compiles passed and got back with what it does now.</summary>
/// <param name="binder">Has the line that the call reached.</param>
/// <param name="call">The call.</param>
/// <param name="bound">The member that it reaches now.</param>
/// <param name="boundName">That member, for a message.</param>
internal sealed class MeaningChange(ReleaseBinder binder, TrialCall call, ApiMember bound, Func<string> boundName)
{
    private readonly AffectedLine _affected = binder.Affected;
    private readonly LineMatch _match = binder.Affected.Match;
    private readonly ImmutableArray<ApiParameter> _old = binder.Affected.Line.Parameters;

    private bool IsSuccessor => bound == _match.Member;

    public IEnumerable<CallBreak> Find()
    {
        if (call.PlaceIn(bound) is not { } places)
        {
            return [];
        }

        var misplaced = call.Arguments.Zip(places, (one, place) => Formatted(one, place) ?? Misplaced(one, place));
        if (misplaced.Prepend(LostResult()).OfType<CallBreak>().FirstOrDefault() is { } worst)
        {
            return [worst];
        }

        var omitted = Enumerable.Range(0, _old.Length)
            .Where(slot => _old[slot].Has(ParameterTraits.Optional) && !call.Passes(slot))
            .Select(slot => Omitted(slot, places));
        return omitted.Concat(call.Arguments.Zip(places, Given)).Append(Result()).OfType<CallBreak>();
    }

    /// <summary>A default as a message shows it: an enum's member without its namespace, and no long string.</summary>
    public static string Show(ApiParameter parameter)
    {
        const int Longest = 40;
        var text = parameter.Default ?? "";
        return DefaultValue.Of(parameter).Kind switch
        {
            DefaultKind.EnumMembers => string.Join(" | ", text.Split('|').Select(LastTwoNames)),
            DefaultKind.Digest => "a long string",
            DefaultKind.Zero when parameter.Type is [.., CanonicalType.Reference] and not ['{', ..] => "null",
            DefaultKind.Text when text.Length > Longest => text[..Longest] + "…\"",
            _ => text,
        };
    }

    private static string LastTwoNames(string name) =>
        name.Trim().Split('.') is [.., var type, var member] ? $"{type}.{member}" : name.Trim();

    /// <summary>A line records no result. That of its present member stands for it.</summary>
    private CallBreak? LostResult()
    {
        var isLost = _match.Symbol is IMethodSymbol { ReturnsVoid: false }
            && bound.Symbol is IMethodSymbol { ReturnsVoid: true };
        if (!isLost)
        {
            return null;
        }

        var effect = $"it goes to '{boundName()}', which returns nothing";
        return CallBreak.Fails(BreakCause.ResultLost, effect) with { Usage = "var result = {0}" };
    }

    /// <summary>A member that took the holes of an interpolated string may have escaped them, as for SQL.</summary>
    private CallBreak? Formatted(TrialArgument argument, int place)
    {
        var isFlattened = argument.Value.IsInterpolated
            && TrialValue.TakesInterpolation(binder.Line.Parameters[argument.Ordinal].Type)
            && binder.StubOf(bound).Parameters[place].Type.SpecialType == SpecialType.System_String;
        if (!isFlattened || IsSuccessor)
        {
            return null;
        }

        var effect = $"'{boundName()}' takes the value for '{_old[argument.Ordinal].Name}' as finished text";
        return CallBreak.Differs(BreakCause.Captured, effect) with { ShippedIndex = argument.Ordinal, Index = place };
    }

    private CallBreak? Misplaced(TrialArgument argument, int place)
    {
        if (HasSameRole(argument, place))
        {
            return null;
        }

        var (old, now) = (_old[argument.Ordinal].Name, bound.Parameters[place].Name);
        var (cause, effect) = (IsSuccessor, _match.Map.Contains(place)) switch
        {
            (false, _) => (BreakCause.Captured, $"'{boundName()}' takes the value for '{old}' as '{now}'"),
            (true, false) => (BreakCause.ParameterInserted, $"the value for '{old}' goes to '{now}'"),
            _ when _match.Map.Contains(Alignment.Dropped) =>
                (BreakCause.ParameterRemoved, $"the value for '{old}' goes to '{now}'"),
            _ => (BreakCause.ParametersReordered, $"the value for '{old}' goes to '{now}'"),
        };
        return CallBreak.Differs(cause, effect) with { ShippedIndex = argument.Ordinal, Index = place };
    }

    private bool HasSameRole(TrialArgument argument, int place)
    {
        var (old, now) = (_old[argument.Ordinal], bound.Parameters[place]);
        if (Words.AreSameName(old.Name, now.Name))
        {
            return true;
        }

        if (IsSuccessor)
        {
            return _match.Map[argument.Ordinal] == place;
        }

        // Callers never see a receiver's name, a positional-only name promised nothing, and null has no role.
        var isNameless = argument.Value.IsNull
            || (old.Has(ParameterTraits.Receiver) && now.Has(ParameterTraits.Receiver))
            || (_affected.PositionalOnly.Contains(argument.Ordinal) && argument.Ordinal == place);
        var followsRename = _match.IsRenamed(argument.Ordinal) && now.Name == _match.PresentName(argument.Ordinal);
        return isNameless
            || followsRename
            || !RoleChange.Between(binder.Line.Parameters[argument.Ordinal], binder.StubOf(bound).Parameters[place]);
    }

    private CallBreak? Omitted(int slot, int[] places)
    {
        var old = _old[slot];
        var index = IsSuccessor ? _match.Map[slot] : bound.IndexOf(_match.PresentName(slot) ?? old.Name);
        var wasCallerInformation = DefaultValue.Of(old).Kind == DefaultKind.Caller;
        if (index == Alignment.Dropped)
        {
            // A plain default may have moved into the overload's body. What the caller's compiler supplies cannot.
            var effect = $"'{boundName()}' takes it, and gets no {old.Default}";
            return wasCallerInformation && !IsSuccessor && _affected.NewCandidates.Contains(bound)
                ? CallBreak.Differs(BreakCause.CallerInformationDropped, effect) with { ShippedIndex = slot }
                : null;
        }

        var now = bound.Parameters[index];
        var isOmitted = now.Has(ParameterTraits.Optional) && !places.Contains(index);
        if (!isOmitted || !MemberChanges.HasNewDefault(old, bound, index) || KeepsItsExpression(old, now))
        {
            return null;
        }

        var cause = wasCallerInformation ? BreakCause.CallerInformationDropped : BreakCause.DefaultChanged;
        var where = IsSuccessor ? "" : $"'{boundName()}' takes it, where ";
        var change = $"{where}'{now.Name}' is passed {Show(now)} instead of {Show(old)}";
        return CallBreak.Differs(cause, change) with { ShippedIndex = slot, Index = index };
    }

    /// <summary>A line names the source of an argument's text by its place, which may have moved.</summary>
    private bool KeepsItsExpression(ApiParameter old, ApiParameter now) =>
        DefaultValue.Of(old).ExpressionSource is { } source
        && DefaultValue.Of(now).ExpressionSource is { } present
        && source < _old.Length
        && present == bound.IndexOf(_match.PresentName(source) ?? "");

    private CallBreak? Result() => TupleNames.Compare(_affected.Line.Returns, bound.Returns) is { } change
        ? OfTuple(change, "the result", change.Access)
        : null;

    private CallBreak? Given(TrialArgument argument, int place)
    {
        var old = _old[argument.Ordinal];
        if (TupleNames.Compare(old.Gives, bound.Parameters[place].Gives) is not { } change)
        {
            return null;
        }

        var usage = "{0}; _ = " + change.Access?.Replace("{0}", "tuple");
        return OfTuple(change, $"'{old.Name}'", usage) with { ShippedIndex = argument.Ordinal, Index = place };
    }

    private static CallBreak OfTuple(TupleChange change, string tuple, string? usage)
    {
        var (name, place, newPlace, _) = change;
        if (newPlace >= 0)
        {
            FormattableString moved = $"'{name}' is element {newPlace + 1} of {tuple} instead of {place + 1}";
            return CallBreak.Differs(BreakCause.TupleNameMoved, FormattableString.Invariant(moved));
        }

        var removed = CallBreak.Fails(BreakCause.TupleNameRemoved, $"{tuple} has no element '{name}'");
        return removed with { Usage = $"{usage}.{Display.Identifier(name)}" };
    }
}
