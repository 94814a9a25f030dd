namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>A call that somebody may have written, to be bound with and without the shim.</summary>
/// <param name="Form">How the call starts.</param>
/// <param name="Owner">The overload whose parameter types the caller's variables have.</param>
/// <param name="Arguments">The arguments, in written order.</param>
/// <param name="HasTypeArguments">Whether the call spells out type arguments.</param>
internal sealed record Probe(CallForm Form, ISymbol Owner, ImmutableArray<Probe.Argument> Arguments, bool HasTypeArguments = false)
{
    private static readonly string[] Typeless = ["null", "default", "0"];

    /// <summary>Whether this is a call to the renamed member by its former names.</summary>
    public bool IsOld { get; private init; }

    public bool IsExact => Arguments.All(argument => argument.Literal is null);

    /// <summary>The same call without names, which shows the overload that the types alone select. Null if it skips a parameter.</summary>
    public Probe? Positional => Arguments.Where((argument, index) => argument.Ordinal > index).Any() ? null : WithNames(_ => null);

    public Probe WithCurrentNames() => WithNames(argument => argument.Name is null ? null : Form.Written(Owner)[argument.Ordinal].Name);

    /// <summary>Old, new and positional calls to the member, calls to its siblings and earlier shims, and calls that a marker could take for its own.</summary>
    public static IEnumerable<Probe> All(RenamedMember member, ShimShape shape, CallForm form)
    {
        var own = form.Written(member.Symbol);
        var former = member.FormerNames.Skip(member.Parameters.Length - own.Length).ToList();
        var siblings = form.Overloads.Where(other => Outcome.Identify(other) != Outcome.Identify(member.Symbol)).ToList();
        var current = Calls(form, member.Symbol).ToList();
        var old = current.Select(call => call.WithNames(argument => argument.Name is null ? null : former[argument.Ordinal]) with { IsOld = true })
            .Where((call, index) => !call.Arguments.SequenceEqual(current[index].Arguments)).ToList();

        var probes = current.Concat(old).Concat(old.Where(call => call.Arguments.All(argument => argument.Name is not null)).SelectMany(WithLiterals))
            .Concat(siblings.SelectMany(sibling => Calls(form, sibling)));
        if (shape is { IsExtension: false, Markers: > 0 })
        {
            var counts = siblings.Select(form.Written).SelectMany(parameters => Enumerable.Range(start: 1, parameters.Length + (parameters is [.., { IsParams: true }] ? 1 : 0)))
                .Where(count => count > own.Length).Distinct().ToList();
            probes = probes.Concat(
                from owner in siblings.Append(member.Symbol)
                where form.Written(owner).Length >= own.Length
                from count in counts
                from literal in Typeless
                select new Probe(form, owner, Enumerable.Range(start: 0, count).Select(index => new Argument(index, Literal: index < own.Length ? null : literal)).ToImmutableArray()));
        }

        return probes.SelectMany(probe => probe.Owner is IMethodSymbol { IsGenericMethod: true } ? [probe, probe with { HasTypeArguments = true }] : new[] { probe });
    }

    private static IEnumerable<Probe> Calls(CallForm form, ISymbol owner)
    {
        var parameters = form.Written(owner);
        var all = parameters.Select((parameter, index) => new Argument(index, parameter.Name)).ToList();
        var required = all.FindAll(argument => parameters[argument.Ordinal] is { IsOptional: false, IsParams: false });
        List<List<Argument>> lists = [all, required, .. all.Except(required).Select(optional => required.Append(optional).ToList())];
        if (parameters is [.., { IsParams: true, Type: IArrayTypeSymbol }])
        {
            var element = new Argument(all.Count - 1, IsElement: true);
            lists.Add([.. all.Take(all.Count - 1), element with { Name = all[^1].Name }]);
            lists.Add([.. all.Take(all.Count - 1), element, element]);
        }

        // A caller names the arguments from some point on, or one argument alone.
        return from list in lists
               let inPlace = list.TakeWhile((argument, index) => argument.Ordinal <= index).Count()
               from first in Enumerable.Range(start: 0, inPlace + 1)
               from last in new[] { list.Count, first }
               select new Probe(form, owner, list.Select((argument, index) => index < inPlace && (index < first || index > last) ? argument with { Name = null } : argument).ToImmutableArray());
    }

    /// <summary>A literal fits overloads that a variable of the parameter's type does not: <c>1</c> is also a <c>byte</c>.</summary>
    private static IEnumerable<Probe> WithLiterals(Probe call) =>
        from argument in call.Arguments
        where call.Form.Written(call.Owner)[argument.Ordinal].RefKind == RefKind.None
        from literal in Typeless
        select call with { Arguments = call.Arguments.Replace(argument, argument with { Literal = literal }) };

    private Probe WithNames(Func<Argument, string?> name) => this with { Arguments = ImmutableArray.CreateRange(Arguments, argument => argument with { Name = name(argument) }) };

    /// <param name="Ordinal">The parameter, among those that the call form writes.</param>
    /// <param name="Name">The name before the value, if any.</param>
    /// <param name="Literal">The value, or null for a variable of the parameter's type.</param>
    /// <param name="IsElement">Whether the variable has the element type of a <c>params</c> array instead.</param>
    internal sealed record Argument(int Ordinal, string? Name = null, string? Literal = null, bool IsElement = false);
}
