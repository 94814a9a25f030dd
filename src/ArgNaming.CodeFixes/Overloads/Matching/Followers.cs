using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads.Naming;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>Carries a rename on to the overrides, implementations and forwarding overloads that agree with the old name, so that they still agree.</summary>
internal static class Followers
{
    public static async Task<List<Renaming>> AddAsync(Solution solution, List<Renaming> requests, CancellationToken cancellationToken)
    {
        var planned = new Dictionary<(string?, TextSpan), Renaming>();
        var steps = new Queue<(ISymbol Member, int Ordinal, string From, string To)>();
        foreach (var request in requests.Where(request => !planned.ContainsKey(PlaceOf(request.Member))))
        {
            planned[PlaceOf(request.Member)] = request with { Names = [.. request.Names] };
            foreach (var parameter in request.Member.Parameters().Where(parameter => parameter.Name != request.Names[parameter.Ordinal]))
            {
                steps.Enqueue((request.Member, parameter.Ordinal, parameter.Name, request.Names[parameter.Ordinal]));
            }
        }

        // Overloads can forward to each other in a circle.
        var taken = new HashSet<((string?, TextSpan), int, string)>();
        while (steps.Count > 0)
        {
            var (member, ordinal, from, to) = steps.Dequeue();
            foreach (var follower in await FindAsync(solution, member, ordinal, cancellationToken).ConfigureAwait(false))
            {
                var (owner, place) = (follower.ContainingSymbol, PlaceOf(follower.ContainingSymbol));
                var renaming = planned.TryGetValue(place, out var known) ? known : new Renaming(owner, [.. owner.Parameters().Select(parameter => parameter.Name)]);
                if (renaming.Names[follower.Ordinal] == from && taken.Add((place, follower.Ordinal, to)))
                {
                    (planned[place], renaming.Names[follower.Ordinal]) = (renaming, to);
                    steps.Enqueue((owner, follower.Ordinal, from, to));
                }
            }
        }

        return [.. planned.Values];
    }

    /// <summary>The same in every target framework.</summary>
    private static (string?, TextSpan) PlaceOf(ISymbol member) => (member.Locations[0].SourceTree?.FilePath, member.Locations[0].SourceSpan);

    private static async Task<List<IParameterSymbol>> FindAsync(Solution solution, ISymbol member, int ordinal, CancellationToken cancellationToken)
    {
        var heirs = member.ContainingType.TypeKind == TypeKind.Interface
            ? await SymbolFinder.FindImplementationsAsync(member, solution, cancellationToken: cancellationToken).ConfigureAwait(false)
            : await SymbolFinder.FindOverridesAsync(member, solution, cancellationToken: cancellationToken).ConfigureAwait(false);
        var found = heirs.Where(heir => !heir.DeclaringSyntaxReferences.IsEmpty).Select(heir => heir.Parameters()[ordinal]).ToList();
        foreach (var sibling in member.ContainingType.GetMembers(member.Name).Where(sibling => !sibling.IsObsolete() && !Ancestry.InheritsNames(sibling)))
        {
            foreach (var call in await CallsAsync(solution, sibling, cancellationToken).ConfigureAwait(false))
            {
                found.AddRange(call.PassedOn(sibling)
                    .Where(pair => pair.Model.Ordinal == ordinal && SymbolEqualityComparer.Default.Equals(call.Target.OriginalDefinition, member))
                    .Select(pair => pair.Own));
            }
        }

        return found;
    }

    private static async Task<IEnumerable<Forwarding>> CallsAsync(Solution solution, ISymbol member, CancellationToken cancellationToken)
    {
        if (((member as IPropertySymbol)?.GetMethod ?? member).DeclaringSyntaxReferences is not [var declaration, ..] || solution.GetDocument(declaration.SyntaxTree) is not { } document)
        {
            return [];
        }

        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        var body = model!.GetOperation(await declaration.GetSyntaxAsync(cancellationToken).ConfigureAwait(false), cancellationToken);
        return body is null ? [] : body.ChildOperations.Select(Forwarding.Of).OfType<Forwarding>();
    }
}
