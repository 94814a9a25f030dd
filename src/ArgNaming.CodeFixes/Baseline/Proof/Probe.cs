using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>A trial call of one overload, to be bound with and without a new member.</summary>
/// <param name="Form">How the call starts.</param>
/// <param name="Owner">The overload whose parameter types the caller's variables have.</param>
/// <param name="Call">The arguments.</param>
internal sealed record Probe(CallForm Form, ISymbol Owner, TrialCall Call)
{
    /// <summary>Overload resolution has changed between the newest callers and the oldest that are served.</summary>
    public static readonly LanguageVersion[] Languages = [LanguageVersion.Latest, LanguageVersion.CSharp7_3];

    /// <summary>Whether this call was written against the last release.</summary>
    public bool IsOld { get; init; }

    public bool IsExact => Call.Arguments.All(argument => argument.Value.IsVariable);

    /// <summary>The call without names, which shows what the types alone select. Null if it skips a place.</summary>
    public Probe? Positional =>
        Call.Arguments.Where((argument, index) => argument.Ordinal > index).Any() ? null : WithNames(_ => null);

    /// <summary>The calls to one overload: with and without what is optional, names and type arguments.</summary>
    public static IEnumerable<Probe> Calls(CallForm form, ISymbol owner)
    {
        var parameters = form.Written(owner);
        var list = ParameterList.Of(parameters);
        return CallShapes.Of(list).Concat(CallShapes.WithOneName(list))
            .Select(shape => shape.With((argument, _) => argument.AsVariable(parameters[argument.Ordinal])))
            .SelectMany(call => form.Probes(owner, call));
    }

    /// <summary>What each probe binds to in an assembly that refers to the member's library.</summary>
    public static Func<Probe, Outcome> Outside(
        CallerClass caller, DeclaredMember member, LanguageVersion language, CancellationToken cancellationToken) =>
        Outcomes(caller.Outside(member.Model.Compilation, language, cancellationToken));

    public static Func<Probe, Outcome> Outcomes(CallerClass.Binder bind) =>
        probe => Outcome.Of(TrialBinder.CalleeOf(bind(probe.Call, probe.Owner, probe.Form.Target)));

    public Probe WithCurrentNames() => WithNames(ordinal => Form.Written(Owner)[ordinal].Name);

    /// <summary>Gives each argument that has a name another one, or none.</summary>
    public Probe WithNames(Func<int, string?> name) =>
        this with { Call = Call.With((one, _) => one.Name is null ? one : one with { Name = name(one.Ordinal) }) };

    /// <summary>A value without a type fits overloads that a variable does not.</summary>
    public IEnumerable<Probe> WithTypelessValues() =>
        from index in Enumerable.Range(start: 0, Call.Arguments.Length)
        let argument = Call.Arguments[index]
        where argument.Modifier == RefKind.None
        from value in TrialValue.Typeless.Append(TrialValue.Lambda(argument.Value.Type!)).OfType<TrialValue>()
        select this with { Call = Call.With(index, value) };
}
