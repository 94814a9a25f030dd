using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Proposals;
using ArgNaming.Analyzers.Calls.Scoring;

namespace ArgNaming.Analyzers.Calls.Vetoes;

/// <summary>
/// A name says what a value is to the caller. Where the call takes a step, to the next node, level or range, the same
/// word means another value to the callee.
/// </summary>
internal static class Viewpoint
{
    /// <summary>The letters that people count with. So do <c>x</c> and <c>y</c>, if they are objects.</summary>
    private static readonly string[] Runs = ["abcdefgh", "ijk", "mn", "pq"];

    public static bool Changes(Proposal proposal) =>
        proposal.Values.Any(value => value.Name?.Name is "self" or "other" || IsEnumMember(value, proposal.Table))
        || OnlyCount(proposal.Places)
        || SlidesAlong(proposal)
        || ClimbsHierarchy(proposal)
        || JoinsTwoThings(proposal.Values)
        || ConnectsStreams(proposal)
        || ForwardsLetters(proposal)
        || IsRecursion(proposal)
        || PassesOverCloserName(proposal);

    /// <summary><c>a, b, c</c> and <c>point1, point2</c> number their places, and take values in any order.</summary>
    private static bool OnlyCount(Place[] places)
    {
        var marks = places.SelectMany(place => places.SelectMany(other => place.Phrase.Without(other.Phrase))).ToList();
        var letters = places.All(place => place.Type is { IsValueType: true }) ? Runs : [.. Runs, "xyz"];
        return marks.Count > 0
            && (marks.TrueForAll(mark => char.IsDigit(mark.Root[0]))
                || letters.Any(run => marks.TrueForAll(mark => mark.Root.Length == 1 && run.Contains(mark.Root))));
    }

    /// <summary><c>Row(current, next, later)</c> follows <c>Row(previous, current, next)</c>.</summary>
    private static bool SlidesAlong(Proposal proposal) =>
        proposal.Places.Count(place => place.Phrase.Has(Sense.Old | Sense.New)) > proposal.Path.Length / 2
        && !proposal.EndsInEmptyPlace
        && proposal.Table.Score(proposal.Path[^1], proposal.Path[0]) < Moves.LeastScore;

    /// <summary><c>Layout.Source</c> says which layout it is, and not that it is the source's.</summary>
    private static bool IsEnumMember(Value value, ScoreTable table) =>
        table.SymbolOf(value.Syntax) is IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum };

    /// <summary>A parent has a parent too, so here only the very names of the places count.</summary>
    private static bool ClimbsHierarchy(Proposal proposal) =>
        proposal.Values.Count(value => value.Phrase.Has(Sense.Kinship)) == 1
        && !proposal.Values.All(value => proposal.Places.Any(place => value.HasName(place.Name)));

    /// <summary>The gap between two ranges is <c>(header.End, footer.Start)</c>.</summary>
    private static bool JoinsTwoThings(Value[] pair)
    {
        const Sense Ends = Sense.Lower | Sense.Upper | Sense.Edge;
        static IEnumerable<string> Thing(Value value) => value.Phrase.Terms.Concat(value.Owner.Terms)
            .Where(term => !term.Has(Ends | Sense.Vague) && term.Root is not ("tim" or "dat" or "stream"))
            .Select(term => term.Root);

        if (pair is not [var first, var second] || !pair.All(value => value.Phrase.Has(Ends)))
        {
            return false;
        }

        var haveOtherOwners = (first.Receiver, second.Receiver) is ({ } one, { } other) && !Value.AreSame(one, other);
        return haveOtherOwners || !new HashSet<string>(Thing(first)).SetEquals(Thing(second));
    }

    /// <summary>What a process or a pipe puts out is what its reader takes in.</summary>
    private static bool ConnectsStreams(Proposal proposal) =>
        proposal.Places.All(place => place.Phrase.Has(Sense.Direction) && place.Phrase.Has(Sense.Edge))
        && proposal.Places[0].Type?.SpecialType == SpecialType.None
        && proposal.Values.All(value => value.Receiver is not null);

    /// <summary><c>(x, y) => Atan2(x, y)</c>: the letters only mean "first" and "second".</summary>
    private static bool ForwardsLetters(Proposal proposal) => proposal.Values.All(value =>
        value.Name?.Name.Length == 1
        && proposal.Table.SymbolOf(value.Syntax) is IParameterSymbol { ContainingSymbol.Name: "" } letter
        && letter.Ordinal == Array.IndexOf(proposal.Table.Values, value));

    /// <summary>
    /// The Towers of Hanoi pass their parameters on in other places. A call to a shorter overload will come back too,
    /// which explains one name, though not two.
    /// </summary>
    private static bool IsRecursion(Proposal proposal)
    {
        var (table, callee) = (proposal.Table, proposal.Table.Call?.Member.OriginalDefinition);
        var caller = table.Model.GetEnclosingSymbol(table.List.SpanStart, table.CancellationToken);
        for (; caller is IMethodSymbol method; caller = caller.ContainingSymbol)
        {
            var declared = method.AssociatedSymbol ?? method.PartialDefinitionPart ?? method;
            var mayComeBack = proposal.Kind == ProposalKind.Move && IsLongerOverload(method, callee);
            if (mayComeBack || SymbolEqualityComparer.Default.Equals(declared, callee))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsLongerOverload(IMethodSymbol method, ISymbol? other) =>
        method.MethodKind == MethodKind.Ordinary && method.Name == other?.Name
        && method.Parameters.Length > other.Parameters().Length
        && SymbolEqualityComparer.Default.Equals(method.ContainingType, other.ContainingType);

    /// <summary>
    /// The caller has an input with a place's very name, and passes it nowhere: code that descends a tree passes
    /// <c>(child, node)</c> for <c>(node, parentNode)</c>.
    /// </summary>
    private static bool PassesOverCloserName(Proposal proposal)
    {
        bool IsPassed(string name) => proposal.Table.List.DescendantTokens()
            .Any(token => Words.AreSameName(token.ValueText, name) && token.Parent?.Parent is not NameColonSyntax);

        var unpassed = proposal.Places.Select(place => place.Name).Where(name => !IsPassed(name)).ToList();
        return unpassed.Count > 0 && proposal.Kind == ProposalKind.Reorder && proposal.Values
            .SelectMany(value => Siblings(value, proposal.Table))
            .Any(sibling => unpassed.Exists(name => Words.AreSameName(name, sibling.Name)));
    }

    /// <summary>The parameters of its type beside a parameter, or the properties beside an option.</summary>
    private static IEnumerable<ISymbol> Siblings(Value value, ScoreTable table)
    {
        static bool AreSame(ITypeSymbol one, ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(one, other);

        var isOption = value.Receiver is { } receiver
            && table.SymbolOf(receiver) is IParameterSymbol owner
            && Words.Of(owner.Type.Name).Any(word => word is "options" or "parameters" or "arguments");
        return table.SymbolOf(value.Syntax) switch
        {
            IParameterSymbol parameter => parameter.ContainingSymbol.Parameters()
                .Where(other => AreSame(other.Type, parameter.Type)),
            IPropertySymbol property when isOption => property.ContainingType.GetMembers()
                .Where(member => member is IPropertySymbol other && AreSame(other.Type, property.Type)),
            _ => [],
        };
    }
}
