using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Proof;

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

    public static RenamedMember? Find(
        SemanticModel model,
        int position,
        ImmutableArray<string> formerNames,
        CancellationToken cancellationToken)
    {
        if (Find(model, position, cancellationToken) is not { Parameters.Length: > 0 } member)
        {
            return null;
        }

        // The baseline lists a member of an extension block with the receiver before its own parameters.
        var receivers = formerNames.Length - member.Parameters.Length;
        return receivers < 0 ? null : new RenamedMember(member, formerNames.RemoveRange(index: 0, receivers));
    }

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
