using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>Fills the shapes of a line's calls with values: the line's own, and those that suit a candidate.</summary>
internal sealed class CallWriter(AffectedLine affected, ReleaseBinder binder, ShippedApi release)
{
    /// <summary>Bounds the time that one line can take.</summary>
    private const int MostCalls = 1_000;

    private readonly ImmutableArray<IParameterSymbol> _parameters = binder.Line.Parameters;

    public IEnumerable<TrialCall> Calls(List<TrialCall> shapes)
    {
        shapes = [.. TypeArguments().SelectMany(types => shapes.Select(shape => shape with { TypeArguments = types }))];
        var plain = shapes.ConvertAll(shape => Fill(shape, usesLiterals: true));
        var withVariables = shapes.Select(shape => Fill(shape, usesLiterals: false));
        IEnumerable<TrialCall> SharedWith(List<ApiMember> candidates) =>
            plain.SelectMany(call => candidates.SelectMany(candidate => Shared(call, candidate)));

        // An old overload can take what a changed member no longer does.
        var calls = (affected.Match.IsIntact, affected.NewCandidates) switch
        {
            (true, var candidates) => SharedWith(candidates),
            (false, []) => plain,
            _ => plain.Concat(withVariables).Concat(plain.SelectMany(Adapted)).Concat(SharedWith(affected.Current)),
        };
        var seen = new HashSet<string>();
        return calls.Where(call => seen.Add(call.Code("M"))).Take(MostCalls);
    }

    private static ITypeSymbol TypeOf(IParameterSymbol parameter, bool isElement) =>
        Placement.TypeOf(parameter, isElement);

    private static bool IsInferred(IParameterSymbol parameter) => ((IMethodSymbol)parameter.ContainingSymbol)
        .TypeParameters.Any(variable => TypeShape.Mentions(parameter.Type, variable));

    private ImmutableArray<ITypeSymbol>[] TypeArguments()
    {
        var (inferred, written) = (ImmutableArray<ITypeSymbol>.Empty, binder.Line.TypeArguments);
        var hasNewArity = affected.Line.TypeParameterCount != affected.Match.Member.TypeParameterCount;

        // What an inferred type argument could be depends on constraints that are gone.
        if (affected.MethodArity == 0 || hasNewArity)
        {
            return [written];
        }

        // Type arguments for an extension method would include those that its receiver fixes.
        return affected.Line.Declared is { IsExtension: true } ? [inferred] : [inferred, written];
    }

    private TrialCall Fill(TrialCall shape, bool usesLiterals) => shape.With((argument, i) =>
    {
        var parameter = _parameters[argument.Ordinal];
        var variable = argument.AsVariable(parameter);
        var type = variable.Value.Type!;
        return (variable.Modifier, parameter.RefKind) switch
        {
            _ when argument.IsElement => argument with { Value = TrialValue.Of(type, parameter.Name) },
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
        where index > 0 || !call.HasReceiver
        from value in Adaptable(call.Arguments[index], candidate: null)
        select call.With(index, value);

    /// <summary>The calls of a shape whose every argument would do for both the line and a candidate.</summary>
    private IEnumerable<TrialCall> Shared(TrialCall call, ApiMember candidate)
    {
        if (call.PlaceIn(candidate) is not { } places)
        {
            yield break;
        }

        foreach (var stub in binder.Instances(candidate))
        {
            var choices = call.Arguments
                .Select((argument, i) => Choices(argument, stub.Parameters[places[i]], call.HasReceiver && i == 0))
                .TakeWhile(values => values.Count > 0)
                .ToList();
            if (choices.Count < places.Length)
            {
                continue;
            }

            // The likeliest to go to the candidate, the likeliest to be ambiguous, and what is one step from either.
            TrialCall[] starts =
            [
                call.With((argument, i) => argument with { Value = choices[i][0] }),
                call.With((argument, i) => argument with { Value = choices[i][^1] }),
            ];
            var steps = starts.SelectMany(start =>
                choices.SelectMany((values, index) => values.Select(value => start.With(index, value))));
            foreach (var shared in steps.Prepend(starts[0]))
            {
                yield return shared;
            }
        }
    }

    /// <summary>A value of the candidate's type comes first, and values without a type last.</summary>
    private List<TrialValue> Choices(TrialArgument argument, IParameterSymbol candidate, bool isReceiver)
    {
        var own = _parameters[argument.Ordinal];
        var values = (isReceiver ? [] : Adaptable(argument, candidate.Type)).Prepend(argument.Value);
        if (own.RefKind is not (RefKind.None or RefKind.In))
        {
            return [.. values];
        }

        var isElement = candidate.IsParams && argument.Name is null && (argument.IsElement || !own.IsParams);
        var (type, ownType) = (TypeOf(candidate, isElement), TypeOf(own, argument.IsElement));
        var isInferred = IsInferred(candidate.OriginalDefinition);
        var choices = values.Where(value => isInferred || candidate.IsParams || binder.Converts(value, type)).ToList();
        if (!affected.KnowsConstraints || SymbolEqualityComparer.Default.Equals(type, ownType))
        {
            return choices;
        }

        var theirs = TrialValue.Of(type, own.Name);
        var suitedLine = IsInferred(own) || binder.Converts(theirs, ownType);
        return suitedLine && Existed(type) ? [theirs, .. choices] : choices;
    }

    /// <summary>No old call has a value of a type that the library has only just added.</summary>
    private bool Existed(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Existed(array.ElementType),
        INamedTypeSymbol named => WellKnownTypes.AllTypeArguments(named).All(Existed)
            && (!IsOfLibrary(named) || release.HasType(new TypeReader().Name(named))),
        _ => true,
    };

    private bool IsOfLibrary(INamedTypeSymbol type) =>
        affected.Type is { } declaring && type.ContainingAssembly?.Name == declaring.ContainingAssembly.Name;

    private IEnumerable<TrialValue> Adaptable(TrialArgument argument, ITypeSymbol? candidate)
    {
        var parameter = _parameters[argument.Ordinal];
        var type = TypeOf(parameter, argument.IsElement);
        return parameter.RefKind switch
        {
            RefKind.Out => [TrialValue.Plain("_")],
            RefKind.None or RefKind.In =>
                TrialValue.Adaptable(type, NullArguments.IsNatural(affected.Match, argument, type, candidate)),
            _ => [],
        };
    }
}
