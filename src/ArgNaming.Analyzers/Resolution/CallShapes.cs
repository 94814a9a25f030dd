using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Resolution;

/// <summary>Lists the ways to call a member, without values: which parameters are passed, and how.</summary>
internal static class CallShapes
{
    /// <summary>The calls whose named arguments come last. The plainest come first.</summary>
    /// <param name="parameters">The member's parameters.</param>
    /// <param name="mostElements">How many elements a <c>params</c> parameter gets at most.</param>
    public static IEnumerable<TrialCall> Of(ParameterList parameters, int mostElements = 2) =>
        Positional(parameters, mostElements).Concat(Named(parameters)).Select(Call);

    /// <summary>The rarer calls: one name among positional arguments, and a name on a <c>params</c> element.</summary>
    public static IEnumerable<TrialCall> WithOneName(ParameterList parameters) =>
        from list in Positional(parameters, mostElements: 1)
        from named in list
        select Call(list.Select(one => one.Ordinal == named.Ordinal ? WithName(one, parameters) : one));

    private static TrialCall Call(IEnumerable<TrialArgument> arguments) => new(arguments.ToImmutableArray());

    private static TrialArgument WithName(TrialArgument argument, ParameterList parameters) =>
        argument with { Name = parameters[argument.Ordinal].Name };

    private static bool CanBeOmitted(ParameterOutline parameter) => parameter.IsOptional || parameter.IsParams;

    private static int Required(ParameterList parameters) =>
        Enumerable.Range(1, parameters.Count).LastOrDefault(count => !CanBeOmitted(parameters[count - 1]));

    private static IEnumerable<TrialArgument> First(int count) =>
        Enumerable.Range(0, count).Select(ordinal => new TrialArgument(ordinal));

    private static IEnumerable<IEnumerable<TrialArgument>> Positional(ParameterList parameters, int mostElements)
    {
        var (required, last) = (Required(parameters), parameters.Count - 1);
        var expanded = Enumerable.Range(1, parameters.HasParams ? mostElements : 0)
            .Select(count => First(last).Concat(Enumerable.Repeat(new TrialArgument(last, IsElement: true), count)));
        return expanded.Concat(Enumerable.Range(required, parameters.Count - required + 1).Select(First));
    }

    /// <summary>Each optional parameter alone, each left out, and names from each position on.</summary>
    private static IEnumerable<IEnumerable<TrialArgument>> Named(ParameterList parameters)
    {
        var required = Required(parameters);
        var all = Enumerable.Range(0, parameters.Count).ToList();
        var optional = all.FindAll(ordinal => CanBeOmitted(parameters[ordinal]));
        IEnumerable<(int Positional, IEnumerable<int> Named)> choices =
        [
            .. optional.Select(ordinal => (Math.Min(ordinal, required), all.Where(one => one == ordinal))),
            .. optional.Select(ordinal => (ordinal, all.Where(one => one > ordinal))),
            .. all.Select(ordinal => (ordinal, all.Skip(ordinal))),
            .. all.Take(required).Select(ordinal => (ordinal, all.Take(required).Skip(ordinal))),
        ];
        return
            from choice in choices
            where choice.Named.Any()
            let named = choice.Named.Select(ordinal => WithName(new TrialArgument(ordinal), parameters))
            select First(choice.Positional).Concat(named);
    }
}
