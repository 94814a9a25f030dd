using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// Gives a member's parameters new names, all at once so that they can change places. The body, the documentation comment and the
/// solution's named arguments follow. Roslyn's renamer takes one name at a time and one pass over the solution for each.
/// </summary>
internal sealed class ParameterRename
{
    private readonly ISymbol _member;
    private readonly List<(SyntaxToken Declaration, string NewName)> _parameters;
    private readonly List<(SyntaxTree Tree, TextChange Change)> _changes = [];

    private ParameterRename(ISymbol member, List<(SyntaxToken, string)> parameters) => (_member, _parameters) = (member, parameters);

    /// <summary>Looks at the declaration only, so it is cheap enough to decide whether to offer a fix.</summary>
    /// <param name="solution">The solution that declares the member.</param>
    /// <param name="member">A method, constructor or indexer.</param>
    /// <param name="names">A name for each parameter, without <c>@</c>: the present one where nothing is to change.</param>
    /// <param name="cancellationToken">Cancels the search.</param>
    /// <returns>Null where nothing would change, a name is taken, or the member is not in editable source.</returns>
    public static async Task<ParameterRename?> PlanAsync(Solution solution, ISymbol member, IReadOnlyList<string> names, CancellationToken cancellationToken)
    {
        if (names.Count != member.Parameters().Length || names.Distinct().Count() < names.Count || FindDeclarations(solution, member, names, cancellationToken) is not [_, ..] parameters)
        {
            return null;
        }

        var plan = new ParameterRename(member, parameters);
        var targets = Targets([plan]);
        foreach (var declaration in parameters.Select(parameter => parameter.Declaration).GroupBy(token => token.Parent!.Parent).Select(list => list.First()))
        {
            var document = solution.GetDocument(declaration.SyntaxTree)!;
            foreach (var id in document.GetLinkedDocumentIds().Add(document.Id))
            {
                if (await solution.GetDocument(id)!.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is { } model && !plan.TryVisit(model, declaration.Span, targets, cancellationToken))
                {
                    return null;
                }
            }
        }

        return plan;
    }

    /// <summary>
    /// Applies any number of plans, made on <paramref name="solution"/>, in one pass over the code that can call their members.
    /// A plan that would send a call to another overload is left out, and its <see cref="ReboundCalls.GroupOf"/> is among the refused.
    /// </summary>
    public static async Task<(Solution Changed, HashSet<string> Refused)> ApplyAsync(Solution solution, IReadOnlyCollection<ParameterRename> plans, CancellationToken cancellationToken)
    {
        var refused = new HashSet<string>(StringComparer.Ordinal);
        while (plans.Count > 0)
        {
            var targets = Targets(plans);
            var callers = Callers(solution, plans);
            var changed = await RenameAsync(solution, plans, targets, callers, cancellationToken).ConfigureAwait(false);
            var rebound = await ReboundCalls.FindAsync(callers, changed, [.. targets.OldNames, .. targets.NewNames], cancellationToken).ConfigureAwait(false);
            rebound.IntersectWith(plans.Select(plan => ReboundCalls.GroupOf(plan._member)));
            if (rebound.Count == 0)
            {
                return (changed, refused);
            }

            refused.UnionWith(rebound);
            plans = [.. plans.Where(plan => !rebound.Contains(ReboundCalls.GroupOf(plan._member)))];
        }

        return (solution, refused);
    }

    /// <summary>Whether <see cref="ApplyAsync"/> would go through with this plan. It reads the solution only where an overload has one of the new names.</summary>
    public async Task<bool> KeepsCallsAsync(Solution solution, CancellationToken cancellationToken)
    {
        var hasRival = _member.ContainingType.GetMembers(_member.Name)
            .Any(other => !SymbolEqualityComparer.Default.Equals(other, _member) && _parameters.Exists(parameter => other.Parameters().IndexOfName(parameter.NewName) >= 0));
        return !hasRival || (await ApplyAsync(solution, [this], cancellationToken).ConfigureAwait(false)).Refused.Count == 0;
    }

    private static List<Document> Callers(Solution solution, IEnumerable<ParameterRename> plans)
    {
        var graph = solution.GetProjectDependencyGraph();
        return [.. plans.SelectMany(plan => plan._changes).Select(change => change.Tree).Distinct()
            .Select(solution.GetDocument).OfType<Document>().SelectMany(document => document.GetLinkedDocumentIds().Add(document.Id)).Select(id => id.ProjectId).Distinct()
            .SelectMany(id => graph.GetProjectsThatTransitivelyDependOnThisProject(id).Append(id)).Distinct().Select(id => solution.GetProject(id)!)
            .Where(project => project.Language == LanguageNames.CSharp).SelectMany(project => project.Documents)];
    }

    private static async Task<Solution> RenameAsync(Solution solution, IReadOnlyCollection<ParameterRename> plans, RenameTargets targets, List<Document> callers, CancellationToken cancellationToken)
    {
        var changes = new SolutionEdit(solution);
        foreach (var (tree, change) in plans.SelectMany(plan => plan._changes))
        {
            changes.Add(tree, change);
        }

        // A record's parameter is a property too, which is used outside argument lists.
        var hasProperties = plans.Any(plan => plan._member.ContainingType.IsRecord);
        foreach (var document in callers)
        {
            var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
            SemanticModel? model = null;
            foreach (var name in root.DescendantNodes(descendIntoTrivia: hasProperties).OfType<IdentifierNameSyntax>())
            {
                if ((hasProperties || name.Parent is NameColonSyntax) && targets.OldNames.Contains(name.Identifier.ValueText))
                {
                    model ??= (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
                    changes.Add(root.SyntaxTree, targets.Follow(name, model, cancellationToken));
                }
            }
        }

        return await changes.ApplyAsync(cancellationToken).ConfigureAwait(false);
    }

    private static RenameTargets Targets(IEnumerable<ParameterRename> plans)
    {
        var targets = new RenameTargets();
        foreach (var (declaration, newName) in plans.SelectMany(plan => plan._parameters))
        {
            targets.Add(declaration, newName);
        }

        return targets;
    }

    private static List<(SyntaxToken Declaration, string NewName)>? FindDeclarations(Solution solution, ISymbol member, IReadOnlyList<string> names, CancellationToken cancellationToken)
    {
        SyntaxToken? Declaration(IParameterSymbol parameter) =>
            parameter.Locations is [{ SourceTree: { } tree } place, ..] && solution.GetDocument(tree) is not (null or SourceGeneratedDocument)
            && tree.GetRoot(cancellationToken).FindToken(place.SourceSpan.Start) is { Parent: ParameterSyntax { Parent: BaseParameterListSyntax } } token ? token : null;

        var definition = OtherPart(member, "PartialDefinitionPart") ?? member;
        var implementation = OtherPart(definition, "PartialImplementationPart")?.Parameters();
        var found = new List<(SyntaxToken, string)>();
        foreach (var parameter in member.Parameters().Where(parameter => parameter.Name != names[parameter.Ordinal]))
        {
            if (Declaration(definition.Parameters()[parameter.Ordinal]) is not { } declaration)
            {
                return null;
            }

            found.Add((declaration, names[parameter.Ordinal]));
            if (implementation is { } parameters && Declaration(parameters[parameter.Ordinal]) is { } twin)
            {
                found.Add((twin, names[parameter.Ordinal]));
            }
        }

        return found;
    }

    // Roslyn 4.8 has these properties for methods only; partial indexers came later.
    private static ISymbol? OtherPart(ISymbol member, string property) =>
        (member is IPropertySymbol ? typeof(IPropertySymbol) : typeof(IMethodSymbol)).GetProperty(property)?.GetValue(member) as ISymbol;

    private bool TryVisit(SemanticModel model, TextSpan parameter, RenameTargets targets, CancellationToken cancellationToken)
    {
        // In this target framework the member may be switched off.
        var token = model.SyntaxTree.GetRoot(cancellationToken).FindToken(parameter.Start);
        if (token.Span != parameter || token.Parent is not ParameterSyntax { Parent.Parent: { } owner })
        {
            return true;
        }

        var type = owner is ClassDeclarationSyntax or StructDeclarationSyntax or RecordDeclarationSyntax ? (ITypeSymbol?)model.GetDeclaredSymbol(owner, cancellationToken) : null;
        if (type is { IsRecord: true } && targets.NewNames.Any(name => name == type.Name || type.GetMembers(name).Any(taken => targets.NewName(taken) is null)))
        {
            return false;
        }

        foreach (var scope in type?.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellationToken)) ?? [owner])
        {
            var scopeModel = scope.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(scope.SyntaxTree);
            if (new RenameScope(scope, scopeModel, targets, cancellationToken).Changes() is not { } changes)
            {
                return false;
            }

            _changes.AddRange(changes.Select(change => (scope.SyntaxTree, change)));
        }

        return true;
    }
}
