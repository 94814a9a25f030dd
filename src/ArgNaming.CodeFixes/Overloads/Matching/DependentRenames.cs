using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Overloads.Naming;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Overloads.Matching;

/// <summary>
/// Carries a rename on to the overrides, implementations and forwarders that agree with the old name.
/// </summary>
internal static class DependentRenames
{
    public static async Task<List<Renaming>> AddAsync(
        Solution solution, List<Renaming> requests, CancellationToken cancellationToken)
    {
        var planned = new Dictionary<(string?, TextSpan), Renaming>();
        var steps = new Queue<(IParameterSymbol Parameter, string From, string To)>();
        foreach (var request in requests.Where(request => !planned.ContainsKey(PlaceOf(request.Member))))
        {
            planned[PlaceOf(request.Member)] = request with { Names = [.. request.Names] };
            foreach (var parameter in request.Renamed)
            {
                steps.Enqueue((parameter, parameter.Name, request.Names[parameter.Ordinal]));
            }
        }

        // Overloads can forward to each other in a circle.
        var taken = new HashSet<((string?, TextSpan), int, string)>();
        while (steps.Count > 0)
        {
            var (parameter, from, to) = steps.Dequeue();
            var member = parameter.ContainingSymbol;
            var overriding = (await Overriders.OfAsync(solution, member, cancellationToken).ConfigureAwait(false))
                .Where(other => !other.DeclaringSyntaxReferences.IsEmpty)
                .Select(other => other.Parameters()[parameter.Ordinal]);
            var forwarders = await ForwardersAsync(solution, parameter, cancellationToken).ConfigureAwait(false);
            foreach (var dependent in overriding.Concat(forwarders))
            {
                var place = PlaceOf(dependent.ContainingSymbol);
                var renaming = planned.TryGetValue(place, out var known) ? known : Unchanged(dependent);
                if (renaming.Names[dependent.Ordinal] == from && taken.Add((place, dependent.Ordinal, to)))
                {
                    (planned[place], renaming.Names[dependent.Ordinal]) = (renaming, to);
                    steps.Enqueue((dependent, from, to));
                }
            }
        }

        return [.. planned.Values];
    }

    private static Renaming Unchanged(IParameterSymbol parameter) =>
        new(parameter.ContainingSymbol, [.. parameter.ContainingSymbol.Parameters().Select(each => each.Name)]);

    /// <summary>The same in every target framework.</summary>
    private static (string?, TextSpan) PlaceOf(ISymbol member) =>
        (member.Locations[0].SourceTree?.FilePath, member.Locations[0].SourceSpan);

    private static async Task<List<IParameterSymbol>> ForwardersAsync(
        Solution solution, IParameterSymbol parameter, CancellationToken cancellationToken)
    {
        var member = parameter.ContainingSymbol;
        var siblings = member.ContainingType.GetMembers(member.Name)
            .Where(sibling => !sibling.IsObsolete() && !Ancestry.InheritsNames(sibling));
        var found = new List<IParameterSymbol>();
        foreach (var sibling in siblings)
        {
            found.AddRange(
                from call in await CallsAsync(solution, sibling, cancellationToken).ConfigureAwait(false)
                where SymbolEqualityComparer.Default.Equals(call.Target.OriginalDefinition, member)
                from pair in call.PassedOn(sibling)
                where pair.Model.Ordinal == parameter.Ordinal
                select pair.Own);
        }

        return found;
    }

    private static async Task<IEnumerable<Forwarding>> CallsAsync(
        Solution solution, ISymbol member, CancellationToken cancellationToken)
    {
        var owner = (member as IPropertySymbol)?.GetMethod ?? member;
        if (owner.DeclaringSyntaxReferences is not [var declaration, ..]
            || solution.GetDocument(declaration.SyntaxTree) is not { } document)
        {
            return [];
        }

        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        var body = model!.GetOperation(declaration.GetSyntax(cancellationToken), cancellationToken);
        return body is null ? [] : body.ChildOperations.Select(Forwarding.Of).OfType<Forwarding>();
    }
}
