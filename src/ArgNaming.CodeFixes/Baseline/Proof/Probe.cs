namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>A call that somebody may have written, to be bound with and without a new member.</summary>
/// <param name="Form">How the call starts.</param>
/// <param name="Owner">The overload whose parameter types the caller's variables have.</param>
/// <param name="Arguments">The arguments, in written order.</param>
internal sealed record Probe(CallForm Form, ISymbol Owner, ImmutableArray<Probe.Argument> Arguments)
{
    public static readonly string[] Typeless = ["null", "default", "0"];

    /// <summary>Whether the call spells out type arguments.</summary>
    public bool HasTypeArguments { get; init; }

    /// <summary>Whether this call was written against the last release.</summary>
    public bool IsOld { get; init; }

    public bool IsExact => Arguments.All(argument => argument.Literal is null);

    /// <summary>The call without names, which shows what the types alone select. Null if it skips a place.</summary>
    public Probe? Positional =>
        Arguments.Where((argument, index) => argument.Ordinal > index).Any() ? null : WithNames(_ => null);

    /// <summary>The natural calls to one overload: with and without what is optional, and with names.</summary>
    public static IEnumerable<Probe> Calls(CallForm form, ISymbol owner) =>
        from list in ArgumentLists(form.Written(owner))
        from arguments in Namings(list)
        select new Probe(form, owner, arguments);

    public Probe WithCurrentNames() => WithNames(ordinal => Form.Written(Owner)[ordinal].Name);

    /// <summary>Gives each argument that has a name another one, or none.</summary>
    public Probe WithNames(Func<int, string?> name) => this with
    {
        Arguments = ImmutableArray.CreateRange(
            Arguments,
            argument => argument.Name is null ? argument : argument with { Name = name(argument.Ordinal) }),
    };

    /// <summary>A literal fits overloads that a variable does not: <c>1</c> is also a <c>byte</c>.</summary>
    public IEnumerable<Probe> WithLiterals() =>
        from argument in Arguments
        where Form.Written(Owner)[argument.Ordinal].RefKind == RefKind.None
        from literal in Typeless
        select this with { Arguments = Arguments.Replace(argument, argument with { Literal = literal }) };

    public Probe[] WithAndWithoutTypeArguments() =>
        Owner is IMethodSymbol { IsGenericMethod: true } ? [this, this with { HasTypeArguments = true }] : [this];

    private static List<List<Argument>> ArgumentLists(ImmutableArray<IParameterSymbol> parameters)
    {
        var all = parameters.Select((parameter, index) => new Argument(index, parameter.Name)).ToList();
        var required = all.FindAll(argument => parameters[argument.Ordinal] is { IsOptional: false, IsParams: false });
        var withOneOptional = all.Except(required).Select(optional => required.Append(optional).ToList());
        List<List<Argument>> lists = [all, required, .. withOneOptional];
        if (parameters is [.., { IsParams: true, Type: IArrayTypeSymbol }])
        {
            var element = new Argument(all.Count - 1, IsElement: true);
            lists.Add([.. all.Take(all.Count - 1), element with { Name = all[^1].Name }]);
            lists.Add([.. all.Take(all.Count - 1), element, element]);
        }

        return lists;
    }

    /// <summary>A caller names the arguments from some point on, or one argument alone.</summary>
    private static IEnumerable<ImmutableArray<Argument>> Namings(List<Argument> list)
    {
        var inPlace = list.TakeWhile((argument, index) => argument.Ordinal <= index).Count();
        bool IsNamed(int index, int first, int last) => index >= inPlace || (index >= first && index <= last);
        return
            from first in Enumerable.Range(start: 0, inPlace + 1)
            from last in new[] { list.Count, first }
            select list
                .Select((argument, index) => IsNamed(index, first, last) ? argument : argument with { Name = null })
                .ToImmutableArray();
    }

    /// <param name="Ordinal">The parameter, among those that the call form writes.</param>
    /// <param name="Name">The name before the value, if any.</param>
    /// <param name="Literal">The value, or null for a variable of the parameter's type.</param>
    /// <param name="IsElement">Whether the variable has the element type of a <c>params</c> array instead.</param>
    internal sealed record Argument(int Ordinal, string? Name = null, string? Literal = null, bool IsElement = false);
}
