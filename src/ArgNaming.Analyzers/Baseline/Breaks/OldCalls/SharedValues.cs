using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Baseline.Breaks.OldCalls;

/// <summary>Finds the values that suited a line's parameter, and may suit another overload's.</summary>
internal sealed class SharedValues(ReleaseBinder binder, ShippedApi shipped)
{
    private readonly Dictionary<(TrialArgument, int, bool, bool), Dictionary<ISymbol, List<TrialValue>>> _known = [];

    /// <summary>A value of the other parameter's type comes first, and values without a type last.</summary>
    public List<TrialValue> For(TrialCall call, int index, IParameterSymbol other)
    {
        var argument = call.Arguments[index];
        var (isReceiver, infers) = (call.IsReceiver(index), call.TypeArguments.IsEmpty);
        var key = (argument, argument.Ordinal, isReceiver, infers);
        if (!_known.TryGetValue(key, out var byParameter))
        {
            _known[key] = byParameter = new(SymbolEqualityComparer.Default);
        }

        if (!byParameter.TryGetValue(other, out var values))
        {
            byParameter[other] = values = [.. Find(argument, other, isReceiver, infers)];
        }

        // Nobody interpolates a format string and passes its arguments too.
        var hasElements = call.Arguments.Any(each => each.IsElement);
        return hasElements ? values.FindAll(value => !value.IsInterpolated || value == argument.Value) : values;
    }

    /// <summary>The values without a type of their own that people write for the line's parameter.</summary>
    /// <param name="argument">The argument.</param>
    /// <param name="other">The type that another overload has for it, if one is being tried.</param>
    public IEnumerable<TrialValue> Adaptable(TrialArgument argument, ITypeSymbol? other)
    {
        var parameter = binder.Line.Parameters[argument.Ordinal];
        if (parameter.RefKind is not (RefKind.None or RefKind.In))
        {
            return parameter.RefKind == RefKind.Out ? [TrialValue.Plain("_")] : [];
        }

        var type = Placement.TypeOf(parameter, argument.IsElement);
        var usual = TrialValue.Adaptable(type, NullArguments.IsNatural(binder.Affected.Match, argument, type));
        var rarer = other is null ? [] : Rarer(parameter.Name, [type, other]).OfType<TrialValue>();
        return usual.Concat(rarer.Where(value => binder.Converts(value, type)));
    }

    /// <summary>The values that differ from the usual ones only between certain types.</summary>
    private static IEnumerable<TrialValue?> Rarer(string name, ITypeSymbol[] types)
    {
        var takesStatement = types.Any(type => type is INamedTypeSymbol { DelegateInvokeMethod.ReturnsVoid: true });
        return types
            .Select(type => takesStatement ? TrialValue.StatementLambda(type) : null)
            .Append(types.Any(TrialValue.TakesInterpolation) ? TrialValue.Interpolated(name) : null);
    }

    private static bool IsInferred(IParameterSymbol parameter) =>
        parameter.OriginalDefinition is { ContainingSymbol: IMethodSymbol method, Type: var type }
        && method.TypeParameters.Any(variable => TypeShape.Mentions(type, variable));

    /// <summary>Whether some type arguments could make the value fit. It only spares the compiler.</summary>
    private static bool MayInfer(TrialValue value, ITypeSymbol pattern)
    {
        if (pattern is ITypeParameterSymbol || value.Type is not { } type)
        {
            var isCallback = pattern.TypeKind == TypeKind.Delegate || pattern.Name == "Expression";
            return pattern is ITypeParameterSymbol || (isCallback && value.Text.Contains("=>"));
        }

        var bases = type is INamedTypeSymbol named ? StandInReader.BaseTypes(named) : [];
        var heads = bases.Concat(type.AllInterfaces).Append(type).Select(TypeShape.HeadHash);
        return (Sequences.IsSpan(pattern) && (Sequences.IsSpan(type) || type is IArrayTypeSymbol))
            || heads.Contains(TypeShape.HeadHash(pattern));
    }

    private IEnumerable<TrialValue> Find(TrialArgument argument, IParameterSymbol other, bool isReceiver, bool infers)
    {
        var own = binder.Line.Parameters[argument.Ordinal];
        var isElement = other.IsParams && argument.Name is null && (argument.IsElement || !own.IsParams);
        var (type, ownType) = (Placement.TypeOf(other, isElement), Placement.TypeOf(own, argument.IsElement));
        bool Suits(TrialValue value, IParameterSymbol parameter, bool asElement)
        {
            var pattern = Placement.TypeOf(parameter.OriginalDefinition, asElement);
            return (infers && IsInferred(parameter) && MayInfer(value, pattern))
                || binder.Converts(value, Placement.TypeOf(parameter, asElement));
        }

        // Where both want the same, no value can tell them apart.
        var isSame = TypeShape.AreSame(type, ownType);
        var isOpen = infers && (IsInferred(own) || IsInferred(other));
        if (isSame && !isOpen && own.IsParams == other.IsParams)
        {
            return [argument.Value];
        }

        var values = (isReceiver ? [] : Adaptable(argument, type)).Prepend(argument.Value);
        if (argument.Modifier is RefKind.Ref or RefKind.Out)
        {
            return values;
        }

        var theirs = isSame || !binder.Affected.KnowsConstraints ? [] : OfType(type, own.Name);
        bool SuitsOther(TrialValue value) =>
            Suits(value, other, asElement: false) || (other.IsParams && Suits(value, other, asElement: true));
        return theirs.Where(value => Suits(value, own, argument.IsElement)).Concat(values.Where(SuitsOther));
    }

    /// <summary>The values that are meant for a type. A span is given arrays too.</summary>
    private IEnumerable<TrialValue> OfType(ITypeSymbol type, string name)
    {
        ITypeSymbol[] types = Sequences.IsSpan(type) && Sequences.ElementOf(type) is { } element
            ? [type, binder.ArrayOf(element)]
            : [type];
        return types.Where(each => binder.Existed(each, shipped)).Select(each => TrialValue.Of(each, name));
    }
}
