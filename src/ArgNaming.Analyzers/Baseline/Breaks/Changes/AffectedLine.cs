using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Breaks.Changes;

/// <summary>One shipped line whose calls are to be tried, among all that competed for them then and does now.</summary>
/// <param name="Match">The line and its present member.</param>
/// <param name="Peers">The lines that competed with it on equal terms.</param>
/// <param name="Current">The present overloads.</param>
/// <param name="NewCandidates">Those of them that may take calls which they did not.</param>
internal sealed record AffectedLine(
    LineMatch Match, List<ApiMember> Peers, List<ApiMember> Current, List<ApiMember> NewCandidates)
{
    /// <summary>The members that the compiler would have tried before the line's own.</summary>
    public List<ApiMember> Nearer { get; init; } = [];

    /// <summary>The type on which the calls are made, if it is at hand.</summary>
    public INamedTypeSymbol? Type { get; init; }

    /// <summary>Whether extension methods of two classes take part, so that only calls on a receiver meet.</summary>
    public bool NeedsReceiver { get; init; }

    /// <summary>The parameters of the line that callers were not to name.</summary>
    public IReadOnlyCollection<int> PositionalOnly { get; init; } = [];

    /// <summary>The line as a file has it.</summary>
    public ApiMember Shipped { get; init; } = Match.Line;

    public ApiMember Line => Match.Line;

    /// <summary>The number of the type parameters that the line's type declares.</summary>
    public int TypeArity => CanonicalType.Arity(Line.Container);

    public int MethodArity => Line.TypeParameterCount - TypeArity;

    /// <summary>A line records no constraints. Those of a member with as many type parameters stand for them.</summary>
    public bool KnowsConstraints => MethodArity == 0
        || (Match.Member.Symbol is not null && Match.Member.TypeParameterCount == Line.TypeParameterCount);
}
