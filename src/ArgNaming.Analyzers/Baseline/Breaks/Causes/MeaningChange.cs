using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Breaks.OldCalls;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Causes;

/// <summary>Compares what a call that still compiles passed and got back with what it does now.</summary>
/// <param name="affected">Has the line that the call reached.</param>
/// <param name="call">The call.</param>
/// <param name="bound">The member that it reaches now.</param>
/// <param name="boundName">That member, for a message.</param>
internal sealed class MeaningChange(AffectedLine affected, TrialCall call, ApiMember bound, string boundName)
{
    private readonly LineMatch _match = affected.Match;
    private readonly ImmutableArray<ApiParameter> _old = affected.Line.Parameters;

    private bool IsSuccessor => bound == _match.Member;

    public IEnumerable<CallBreak> Find()
    {
        if (call.PlaceIn(bound) is not { } places)
        {
            return [];
        }

        var misplaced = call.Arguments.Zip(places, Misplaced).OfType<CallBreak>().Take(1).ToList();
        var omitted = Enumerable.Range(0, _old.Length)
            .Where(slot => _old[slot].Has(ParameterTraits.Optional) && !call.Passes(slot))
            .Select(slot => Omitted(slot, places));
        return misplaced.Count > 0 ? misplaced : omitted.Append(Result()).OfType<CallBreak>();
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
            DefaultKind.Text when text.Length > Longest => text[..Longest] + "…\"",
            _ => text,
        };
    }

    private static string LastTwoNames(string name) =>
        name.Trim().Split('.') is [.., var type, var member] ? $"{type}.{member}" : name.Trim();

    /// <summary>As <c>arg0</c> is one of <c>args</c>, and <c>value</c> one of <c>values</c>.</summary>
    private static bool IsOneOf(string element, string list)
    {
        var stem = element.TrimEnd("0123456789".ToCharArray());
        return stem.Length > 0 && list.StartsWith(stem.TrimEnd('y'), StringComparison.OrdinalIgnoreCase);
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
            (false, _) => (BreakCause.Captured, $"'{boundName}' takes the value for '{old}' as '{now}'"),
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

        // Callers never see a receiver's name, and a positional-only name promised nothing.
        var isNameless = (old.Has(ParameterTraits.Receiver) && now.Has(ParameterTraits.Receiver))
            || (affected.PositionalOnly.Contains(argument.Ordinal) && argument.Ordinal == place);
        var followsRename = _match.IsRenamed(argument.Ordinal) && now.Name == _match.PresentName(argument.Ordinal);
        var isOneOfMany = (argument.IsElement && IsOneOf(now.Name, old.Name))
            || (now.Has(ParameterTraits.Params) && IsOneOf(old.Name, now.Name));

        // The framework's own interfaces ask for a typed 'other' beside 'obj'.
        var isComparison = bound is { Name: "Equals" or "CompareTo", Parameters.Length: 1 };
        return isNameless || followsRename || isOneOfMany || isComparison;
    }

    private CallBreak? Omitted(int slot, int[] places)
    {
        var old = _old[slot];
        var index = IsSuccessor ? _match.Map[slot] : bound.IndexOf(_match.PresentName(slot) ?? old.Name);
        var wasCallerInformation = DefaultValue.Of(old).Kind == DefaultKind.Caller;
        if (index == Alignment.Dropped)
        {
            // A plain default may have moved into the overload's body. What the caller's compiler supplies cannot.
            var effect = $"'{boundName}' takes it, and gets no {old.Default}";
            return wasCallerInformation && !IsSuccessor && affected.NewCandidates.Contains(bound)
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
        var where = IsSuccessor ? "" : $"'{boundName}' takes it, where ";
        var change = $"{where}'{now.Name}' gets {Show(now)} instead of {Show(old)}";
        return CallBreak.Differs(cause, change) with { ShippedIndex = slot, Index = index };
    }

    /// <summary>A line names the source of an argument's text by its place, which may have moved.</summary>
    private bool KeepsItsExpression(ApiParameter old, ApiParameter now) =>
        DefaultValue.Of(old).ExpressionSource is { } source
        && DefaultValue.Of(now).ExpressionSource is { } present
        && source < _old.Length
        && present == bound.IndexOf(_match.PresentName(source) ?? "");

    private CallBreak? Result() => TupleNames.Compare(affected.Line, bound) switch
    {
        null => null,
        { NewPlace: < 0, Name: var name } => MissingElement(name),
        var (name, place, newPlace) => CallBreak.Differs(
            BreakCause.TupleNameMoved,
            FormattableString.Invariant($"'{name}' is element {newPlace + 1} of the result instead of {place + 1}")),
    };

    private static CallBreak MissingElement(string name)
    {
        var removed = CallBreak.Fails(BreakCause.TupleNameRemoved, $"the result has no element '{name}'");
        return removed with { Call = "." + Display.Identifier(name) };
    }
}
