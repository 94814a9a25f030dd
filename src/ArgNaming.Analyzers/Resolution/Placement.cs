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
        var (list, names) = (ParameterList.Of(parameters, firstWritten), call.Names());
        foreach (var isExpanded in new[] { false, true })
        {
            if (list.Match(names, isExpanded) is { } ordinals)
            {
                yield return new Placement([.. ordinals.Select(each => parameters[each + firstWritten])], isExpanded);
            }
        }
    }

    public static ITypeSymbol TypeOf(IParameterSymbol parameter, bool isElement) =>
        (isElement ? Sequences.ElementOf(parameter.Type) : null) ?? parameter.Type;

    /// <summary>The type that the chosen overload has for the argument.</summary>
    public static ITypeSymbol TypeOf(CallArgument argument) => TypeOf(argument.Parameter, argument.IsParamsElement);

    public bool IsElement(int argument) => IsExpanded && Parameters[argument].IsParams;

    public ITypeSymbol TypeAt(int argument) => TypeOf(Parameters[argument], IsElement(argument));
}
