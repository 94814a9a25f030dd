using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>Fills the shapes of a line's calls with values: the line's own, and those that suit an overload.</summary>
/// <param name="binder">Has the line.</param>
/// <param name="shapes">The calls without values.</param>
/// <param name="shipped">Tells which types old calls could use.</param>
/// <param name="isSettled">Whether a member needs no more calls tried against it.</param>
internal sealed class CallWriter(
    ReleaseBinder binder, List<TrialCall> shapes, ShippedApi shipped, Func<ApiMember, bool> isSettled)
{
    /// <summary>Bounds the time that one line can take.</summary>
    private const int MostCalls = 1_000;

    private readonly AffectedLine _affected = binder.Affected;
    private readonly ImmutableArray<IParameterSymbol> _parameters = binder.Line.Parameters;
    private readonly SharedValues _choices = new(binder, shipped);
    private readonly HashSet<TrialCall> _seen = [];
    private readonly HashSet<(ApiMember, bool, int, string)> _varied = [];

    private bool IsMemberOpen => !_affected.Match.IsIntact && !isSettled(_affected.Match.Member);

    /// <summary>The calls with the line's own types, which show what has become of its member.</summary>
    public IEnumerable<TrialCall> Plain() => _affected.Match.IsIntact ? [] : Fresh(Filled(usesLiterals: true)
        .Where(call => LeavesCallerInformation(call) || Array.TrueForAll(call.Names, name => name is null)));

    /// <summary>The calls whose arguments may suit another overload too.</summary>
    public IEnumerable<TrialCall> Varied()
    {
        if (_affected.NewCandidates.Count == 0)
        {
            return [];
        }

        var plain = Filled(usesLiterals: true).Where(LeavesCallerInformation).ToList();
        var own = Filled(usesLiterals: false).Concat(plain.SelectMany(Adapted))
            .TakeWhile(_ => IsMemberOpen && !_affected.Match.KeepsTypes);

        // An old overload can take what a changed member no longer does.
        bool IsOpen(ApiMember overload) =>
            IsMemberOpen || (_affected.NewCandidates.Contains(overload) && !isSettled(overload));
        var shared =
            from call in plain
            from overload in _affected.Current
            where IsOpen(overload) && overload != _affected.Match.Member
            from variant in Shared(call, overload)
            select variant;
        return Fresh(own.Concat(shared));
    }

    private bool LeavesCallerInformation(TrialCall call) =>
        call.Arguments.All(one => DefaultValue.Of(_affected.Line.Parameters[one.Ordinal]).Kind != DefaultKind.Caller);

    private ImmutableArray<ITypeSymbol>[] TypeArguments()
    {
        var (inferred, written) = (ImmutableArray<ITypeSymbol>.Empty, binder.Line.TypeArguments);
        var hasNewArity = _affected.Line.TypeParameterCount != _affected.Match.Member.TypeParameterCount;

        // What an inferred type argument could be depends on constraints that are gone.
        if (_affected.MethodArity == 0 || hasNewArity)
        {
            return [written];
        }

        // Type arguments for an extension method would include those that its receiver fixes.
        return _affected.Line.Declared is { IsExtension: true } ? [inferred] : [inferred, written];
    }

    private IEnumerable<TrialCall> Fresh(IEnumerable<TrialCall> calls) =>
        calls.TakeWhile(_ => _seen.Count < MostCalls).Where(_seen.Add);

    private IEnumerable<TrialCall> Filled(bool usesLiterals) =>
        from types in TypeArguments()
        from shape in shapes
        select Fill(shape with { TypeArguments = types }, usesLiterals);

    private TrialCall Fill(TrialCall shape, bool usesLiterals) => shape.With((argument, i) =>
    {
        var parameter = _parameters[argument.Ordinal];
        var variable = argument.AsVariable(parameter);
        var type = variable.Value.Type!;
        return (variable.Modifier, parameter.RefKind) switch
        {
            _ when argument.IsElement => argument with { Value = TrialValue.Of(type, parameter.Name) },
            _ when TrialValue.IsHandler(type) => argument with { Value = TrialValue.Interpolated(parameter.Name) },
            _ when shape.IsReceiver(i) => variable with { Modifier = RefKind.None },
            (RefKind.None, _) when usesLiterals =>
                variable with { Value = TrialValue.Literal(type, parameter.Name) ?? variable.Value },
            (_, RefKind.In) => variable with { Modifier = RefKind.In },
            (_, RefKind.RefReadOnlyParameter) when !usesLiterals => variable with { Modifier = RefKind.Ref },
            _ => variable,
        };
    });

    /// <summary>For a member that has changed: each argument in turn without a type of its own.</summary>
    private IEnumerable<TrialCall> Adapted(TrialCall call) =>
        from index in Enumerable.Range(0, call.Arguments.Length)
        where !call.IsReceiver(index)
        from value in _choices.Adaptable(call.Arguments[index], other: null)
        select call.With(index, value);

    /// <summary>
    /// Whether another line had the overload's types for these arguments, and the line's member has kept its own.
    /// Then only the tie-breaks between the two can have changed, which the likeliest calls show.
    /// </summary>
    private bool CompetedBefore(TrialCall call, ApiMember overload, int[] places)
    {
        bool HasSameTypes(ApiMember peer) =>
            peer.TypeParameterCount == overload.TypeParameterCount
            && call.PlaceIn(peer) is { } then
            && !then.Where((place, i) => !peer.Parameters[place].IsPassedLike(overload.Parameters[places[i]])).Any();
        return _affected.Match.KeepsTypes
            && _affected.Peers.Exists(peer => peer != _affected.Line && HasSameTypes(peer));
    }

    /// <summary>The calls of a shape whose every argument would do for both the line and an overload.</summary>
    private IEnumerable<TrialCall> Shared(TrialCall call, ApiMember overload)
    {
        if (call.PlaceIn(overload) is not { } places)
        {
            yield break;
        }

        // Names that leave every argument where it was only keep third overloads out, so fewer values will do.
        var placement = string.Concat(call.Arguments.Select((one, i) => (one.Ordinal, one.IsElement, places[i])));
        bool IsNew(string key) => _varied.Add((overload, call.HasReceiver, call.TypeArguments.Length, key));
        var isFirst = IsNew(placement);
        var isFamiliar = CompetedBefore(call, overload, places);
        var fitting = isFamiliar ? [] : _affected.Current.Select(each => call.PlaceIn(each) is null ? '0' : '1');
        if (!IsNew(placement + string.Concat(fitting)) && !isFirst)
        {
            yield break;
        }

        foreach (var stub in binder.Instances(overload, call))
        {
            var choices = call.Arguments
                .Select((_, i) => _choices.For(call, i, stub.Parameters[places[i]]))
                .TakeWhile(values => values.Count > 0)
                .ToList();
            if (choices.Count < places.Length)
            {
                continue;
            }

            // The likeliest to go to the overload, the likeliest to be ambiguous, and what is one step from either.
            TrialCall[] starts =
            [
                call.With((argument, i) => argument with { Value = choices[i][0] }),
                call.With((argument, i) => argument with { Value = choices[i][^1] }),
            ];
            var steps = starts.SelectMany(start =>
                choices.SelectMany((values, index) => values.Select(value => start.With(index, value))));
            foreach (var shared in isFirst && !isFamiliar ? steps.Prepend(starts[0]) : starts)
            {
                yield return shared;
            }
        }
    }
}
