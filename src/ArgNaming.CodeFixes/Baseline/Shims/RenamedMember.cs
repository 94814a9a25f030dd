using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>A member whose parameters once had other names.</summary>
internal sealed record RenamedMember : DeclaredMember
{
    private RenamedMember(DeclaredMember member, ImmutableArray<string> formerNames)
        : base(member) => FormerNames = formerNames;

    /// <summary>A name for each parameter: the one it had, or the current one if that is no different.</summary>
    public ImmutableArray<string> FormerNames { get; }

    public IEnumerable<(string Former, string Current)> Renames =>
        from parameter in Parameters
        where parameter.Name != FormerNames[parameter.Ordinal]
        select (FormerNames[parameter.Ordinal], parameter.Name);

    /// <summary>The shims of earlier renames.</summary>
    public IEnumerable<ISymbol> EarlierShims => Overloads(Receiver).Where(IsTargetOf);

    public static RenamedMember? Of(DeclaredMember? member, ImmutableArray<string> formerNames)
    {
        // The baseline lists a member of an extension block with the receiver before its own parameters.
        var receivers = formerNames.Length - member?.Parameters.Length;
        return member is { Parameters.Length: > 0 } && receivers >= 0
            ? new RenamedMember(member, formerNames.RemoveRange(index: 0, receivers.Value))
            : null;
    }

    /// <summary>The same rename in another target framework, or after an edit.</summary>
    public RenamedMember In(DeclaredMember copy) =>
        Of(copy, FormerNames) ?? new(copy, ImmutableArray.CreateRange(copy.Parameters, each => each.Name));

    public bool IsTargetOf(ISymbol shim) => Outcome.AreSame(Shim.Target(shim), Symbol);

    /// <summary>A parameter name that the shim does not use yet.</summary>
    public string FreeName(string stem, Func<string, string> next)
    {
        while (FormerNames.Contains(stem) || Parameters.IndexOfName(stem) >= 0)
        {
            stem = next(stem);
        }

        return stem;
    }
}
