using ArgNaming.Analyzers.Baseline.Breaks.Changes;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>Fills the shapes of a line's calls with values: the line's own first, then those that suit a rival.</summary>
internal sealed class CallWriter(Scene scene, Stage stage)
{
    /// <summary>Bounds the time that one line can take.</summary>
    private const int MostCalls = 1_000;

    private readonly ImmutableArray<IParameterSymbol> _parameters = stage.Line.Parameters;

    public IEnumerable<OldCall> Calls(List<OldCall> shapes)
    {
        var plain = shapes.ConvertAll(shape => Fill(shape, usesLiterals: true));
        var withVariables = shapes.Select(shape => Fill(shape, usesLiterals: false)).Where(_ => !scene.Subject.IsIntact);
        var varied = plain.Where(_ => scene.Rivals.Count > 0).SelectMany(Variations);
        var seen = new HashSet<string>();
        return plain.Concat(withVariables).Concat(varied).Where(call => seen.Add(call.Code("M"))).Take(MostCalls);
    }

    private static ITypeSymbol TypeOf(IParameterSymbol parameter, bool isElement) =>
        Placement.TypeOf(parameter, isElement);

    private static OldCall WithAll(OldCall call, IEnumerable<(int Index, ArgumentValue Value)> values) =>
        values.Aggregate(call, (current, change) => current.With(change.Index, change.Value));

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

        return WithAll(shape, shape.Arguments.Select((one, i) => (i, Value(one, shape.HasReceiver && i == 0))));
    }

    private IEnumerable<OldCall> Variations(OldCall call)
    {
        // An old overload can take what a changed member no longer does.
        var contenders = scene.Subject.IsIntact ? scene.Rivals : scene.Current;
        var suited = contenders.Where(_ => scene.KnowsConstraints).SelectMany(rival => Suiting(call, rival));
        var typed = suited.ToList();
        return typed.Concat(typed.Prepend(call).SelectMany(Adapted));
    }

    /// <summary>The call with a rival's types, all of them and then as many as the line took.</summary>
    private IEnumerable<OldCall> Suiting(OldCall call, ApiMember rival)
    {
        if (call.PlaceIn(rival) is not { } places)
        {
            yield break;
        }

        foreach (var stub in stage.Instances(rival))
        {
            var changes = places
                .Select((place, index) => (Index: index, Value: ValueFor(call.Arguments[index], stub.Parameters[place])))
                .Where(change => change.Value is not null)
                .Select(change => (change.Index, change.Value!))
                .ToList();
            if (changes.Count > 0)
            {
                yield return WithAll(call, changes);
                yield return WithAll(call, changes.Where(change => stage.Compiled(WithAll(call, [change]))));
            }
        }
    }

    /// <summary>Null where the argument cannot or need not change to suit the parameter.</summary>
    private ArgumentValue? ValueFor(OldArgument argument, IParameterSymbol parameter)
    {
        var own = _parameters[argument.Slot];
        var isElement = parameter.IsParams && argument.Name is null && (argument.IsElement || !own.IsParams);
        var type = TypeOf(parameter, isElement);
        var isFixed = own.RefKind is not (RefKind.None or RefKind.In);
        return isFixed || SymbolEqualityComparer.Default.Equals(type, argument.Value.Type)
            ? null
            : ArgumentValues.Of(type, own.Name);
    }

    /// <summary>The call with arguments that have no type of their own: one at a time, and then all.</summary>
    private IEnumerable<OldCall> Adapted(OldCall call)
    {
        var changes = call.Arguments
            .SelectMany((argument, index) => Adaptable(argument).Select(value => (Index: index, Value: value)))
            .Where(change => change.Index > 0 || !call.HasReceiver)
            .ToList();
        var firstOfEach = changes.GroupBy(change => change.Index).Select(sameIndex => sameIndex.First());
        return changes.Select(change => call.With(change.Index, change.Value)).Append(WithAll(call, firstOfEach));
    }

    private IEnumerable<ArgumentValue> Adaptable(OldArgument argument)
    {
        var parameter = _parameters[argument.Slot];
        return parameter.RefKind switch
        {
            RefKind.Out => [ArgumentValue.Plain("out _")],
            RefKind.None or RefKind.In =>
                ArgumentValues.Adaptable(TypeOf(parameter, argument.IsElement), TakesNull(argument.Slot)),
            _ => [],
        };
    }

    /// <summary>Nobody passes <c>null</c> against an annotation. Only PublicAPI files record the shipped one.</summary>
    private bool TakesNull(int slot)
    {
        var shipped = scene.Line.Parameters[slot];
        var isUnknownKind = TypeSource.HasPlaceholder(TypeSource.Of(_parameters[slot].Type));
        if (isUnknownKind || shipped.Has(ParameterTraits.NotNull | ParameterTraits.Params | ParameterTraits.Receiver))
        {
            return false;
        }

        var subject = scene.Subject;
        var present = subject.Map[slot] == Alignment.Dropped
            ? null
            : subject.Symbol?.Parameters().FirstOrDefault(parameter => parameter.Name == subject.PresentName(slot));
        return present is not { NullableAnnotation: NullableAnnotation.NotAnnotated, Type.IsReferenceType: true }
            || present.HasAttribute("System.Diagnostics.CodeAnalysis.AllowNullAttribute");
    }
}
