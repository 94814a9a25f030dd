using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>Where a call's written arguments would go in an overload that the compiler did not choose.</summary>
/// <param name="Parameters">For each argument, its parameter.</param>
/// <param name="IsExpanded">Whether the <c>params</c> parameter is taken element by element.</param>
internal sealed record Placement(IParameterSymbol[] Parameters, bool IsExpanded)
{
    /// <summary>The normal form, then the expanded one, as far as counts and names allow them.</summary>
    public static IEnumerable<Placement> Of(
        CallSyntax call, ImmutableArray<IParameterSymbol> parameters, int firstWritten)
    {
        if (Place(call, parameters, firstWritten, isExpanded: false) is { } normal)
        {
            yield return normal;
        }

        var canExpand = parameters is [.., { IsParams: true }];
        if (canExpand && Place(call, parameters, firstWritten, isExpanded: true) is { } expanded)
        {
            yield return expanded;
        }
    }

    public static ITypeSymbol TypeOf(IParameterSymbol parameter, bool isElement) =>
        (isElement ? Sequences.ElementOf(parameter.Type) : null) ?? parameter.Type;

    /// <summary>The type that the chosen overload has for the argument.</summary>
    public static ITypeSymbol TypeOf(CallArgument argument) => TypeOf(argument.Parameter, argument.IsParamsElement);

    public bool IsElement(int argument) => IsExpanded && Parameters[argument].IsParams;

    public ITypeSymbol TypeAt(int argument) => TypeOf(Parameters[argument], IsElement(argument));

    private static Placement? Place(
        CallSyntax call, ImmutableArray<IParameterSymbol> parameters, int firstWritten, bool isExpanded)
    {
        if (!isExpanded && call.Count + firstWritten > parameters.Length)
        {
            return null;
        }

        var placed = new IParameterSymbol[call.Count];
        var isFilled = new bool[parameters.Length];
        var isInOrder = true;
        for (var i = 0; i < call.Count; i++)
        {
            var position = Math.Min(i + firstWritten, parameters.Length - 1);
            var name = call[i].Name;
            var ordinal = name is null || name == parameters[position].Name ? position : parameters.IndexOfName(name);
            var isUnknownName = ordinal < firstWritten;
            var followsMovedName = name is null && !isInOrder;
            if (isUnknownName || followsMovedName)
            {
                return null;
            }

            var isMoreElements = name is null && isExpanded && ordinal == parameters.Length - 1;
            if (isFilled[ordinal] && !isMoreElements)
            {
                return null;
            }

            isInOrder &= ordinal == position;
            (placed[i], isFilled[ordinal]) = (parameters[ordinal], true);
        }

        for (var i = firstWritten; i < parameters.Length; i++)
        {
            var mayBeLeftOut = parameters[i].IsOptional || (isExpanded && parameters[i].IsParams);
            if (!isFilled[i] && !mayBeLeftOut)
            {
                return null;
            }
        }

        return new Placement(placed, isExpanded);
    }
}
