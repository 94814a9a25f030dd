using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>Fills the shapes of a line's calls with values: the line's own, and those that suit a rival.</summary>
internal sealed class CallWriter(Scene scene, Stage stage, ShippedApi release)
{
    /// <summary>Bounds the time that one line can take.</summary>
    private const int MostCalls = 1_000;

    private readonly ImmutableArray<IParameterSymbol> _parameters = stage.Line.Parameters;

    public IEnumerable<OldCall> Calls(List<OldCall> shapes)
    {
        var plain = shapes.ConvertAll(shape => Fill(shape, usesLiterals: true));
        var withVariables = shapes.Select(shape => Fill(shape, usesLiterals: false));
        IEnumerable<OldCall> SharedWith(List<ApiMember> rivals) =>
            plain.SelectMany(call => rivals.SelectMany(rival => Shared(call, rival)));

        // An old overload can take what a changed member no longer does.
        var calls = (scene.Subject.IsIntact, scene.Rivals) switch
        {
            (true, var rivals) => SharedWith(rivals),
            (false, []) => plain,
            _ => plain.Concat(withVariables).Concat(plain.SelectMany(Adapted)).Concat(SharedWith(scene.Current)),
        };
        var seen = new HashSet<string>();
        return calls.Where(call => seen.Add(call.Code("M"))).Take(MostCalls);
    }

    private static ITypeSymbol TypeOf(IParameterSymbol parameter, bool isElement) =>
        Placement.TypeOf(parameter, isElement);

    private static bool IsInferred(IParameterSymbol parameter) => ((IMethodSymbol)parameter.ContainingSymbol)
        .TypeParameters.Any(variable => TypeShape.Mentions(parameter.Type, variable));

    private static ArgumentValue First(List<ArgumentValue> values) => values[0];

    private static ArgumentValue Last(List<ArgumentValue> values) => values[^1];

    private static OldCall WithAll(OldCall call, IEnumerable<ArgumentValue> values) => call with
    {
        Arguments = call.Arguments.Zip(values, (argument, value) => argument with { Value = value }).ToImmutableArray(),
    };

    private OldCall Fill(OldCall shape, bool usesLiterals)
    {
        ArgumentValue Value(OldArgument argument, bool isReceiver)
        {
            var parameter = _parameters[argument.Slot];
            var type = TypeOf(parameter, argument.IsElement);
            if (argument.IsElement)
            {
                return ArgumentValues.Of(type, parameter.Name);
            }

            var modifier = parameter.RefKind switch
            {
                _ when isReceiver => "",
                RefKind.In => usesLiterals ? "" : "in ",
                RefKind.RefReadOnlyParameter => usesLiterals ? "in " : "ref ",
                var kind => Display.Modifier(kind),
            };
            var isLiteral = usesLiterals && !isReceiver && modifier.Length == 0;
            return (isLiteral ? ArgumentValues.Literal(type, parameter.Name) : null)
                ?? ArgumentValues.Variable(type, parameter.Name, modifier);
        }

        return WithAll(shape, shape.Arguments.Select((one, i) => Value(one, shape.HasReceiver && i == 0)));
    }

    /// <summary>For a member that has changed: each argument in turn without a type of its own.</summary>
    private IEnumerable<OldCall> Adapted(OldCall call) =>
        from index in Enumerable.Range(0, call.Arguments.Length)
        where index > 0 || !call.HasReceiver
        from value in Adaptable(call.Arguments[index], rival: null)
        select call.With(index, value);

    /// <summary>The calls of a shape whose every argument would do for both the line and a rival.</summary>
    private IEnumerable<OldCall> Shared(OldCall call, ApiMember rival)
    {
        if (call.PlaceIn(rival) is not { } places)
        {
            yield break;
        }

        foreach (var stub in stage.Instances(rival))
        {
            var choices = call.Arguments
                .Select((argument, i) => Choices(argument, stub.Parameters[places[i]], call.HasReceiver && i == 0))
                .TakeWhile(values => values.Count > 0)
                .ToList();
            if (choices.Count < places.Length)
            {
                continue;
            }

            // The likeliest to go to the rival, the likeliest to be ambiguous, and what is one step from either.
            OldCall[] starts = [WithAll(call, choices.Select(First)), WithAll(call, choices.Select(Last))];
            var steps = starts.SelectMany(start =>
                choices.SelectMany((values, index) => values.Select(value => start.With(index, value))));
            foreach (var shared in steps.Prepend(starts[0]))
            {
                yield return shared;
            }
        }
    }

    /// <summary>A value of the rival's type comes first, and values without a type last.</summary>
    private List<ArgumentValue> Choices(OldArgument argument, IParameterSymbol rival, bool isReceiver)
    {
        var own = _parameters[argument.Slot];
        var values = (isReceiver ? [] : Adaptable(argument, rival.Type)).Prepend(argument.Value);
        if (own.RefKind is not (RefKind.None or RefKind.In))
        {
            return [.. values];
        }

        var isElement = rival.IsParams && argument.Name is null && (argument.IsElement || !own.IsParams);
        var (type, ownType) = (TypeOf(rival, isElement), TypeOf(own, argument.IsElement));
        var isInferred = IsInferred(rival.OriginalDefinition);
        var choices = values.Where(value => isInferred || rival.IsParams || stage.Converts(value, type)).ToList();
        if (!scene.KnowsConstraints || SymbolEqualityComparer.Default.Equals(type, ownType))
        {
            return choices;
        }

        var theirs = ArgumentValues.Of(type, own.Name);
        var suitedLine = IsInferred(own) || stage.Converts(theirs, ownType);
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
        scene.Type is { } declaring && type.ContainingAssembly?.Name == declaring.ContainingAssembly.Name;

    private IEnumerable<ArgumentValue> Adaptable(OldArgument argument, ITypeSymbol? rival)
    {
        var parameter = _parameters[argument.Slot];
        var type = TypeOf(parameter, argument.IsElement);
        return parameter.RefKind switch
        {
            RefKind.Out => [ArgumentValue.Plain("out _")],
            RefKind.None or RefKind.In =>
                ArgumentValues.Adaptable(type, NullArguments.IsNatural(scene.Subject, argument, type, rival)),
            _ => [],
        };
    }
}
