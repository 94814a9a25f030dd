using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>Carries out any number of renames in one pass over the code that can call their members.</summary>
internal static class SolutionRename
{
    /// <summary>
    /// The plans have to be made on <paramref name="solution"/>. One that would send a call to another overload is
    /// left out, and its <see cref="Sight.WordOf"/> is among the refused.
    /// </summary>
    public static async Task<(Solution Changed, HashSet<string> Refused)> ApplyAsync(
        Solution solution, IReadOnlyCollection<ParameterRename> plans, CancellationToken cancellationToken)
    {
        var refused = new HashSet<string>(StringComparer.Ordinal);
        var members = plans.Select(plan => plan.Member);
        var sight = await Sight.OfAsync(solution, members, cancellationToken).ConfigureAwait(false);
        while (plans.Count > 0)
        {
            var (changed, rebound) = await TryAsync(solution, sight, plans).ConfigureAwait(false);
            if (rebound.Count == 0)
            {
                return (await RazorCallers.FollowAsync(changed, sight, Targets(plans)).ConfigureAwait(false), refused);
            }

            refused.UnionWith(rebound);
            plans = [.. plans.Where(plan => !rebound.Contains(Sight.WordOf(plan.Member)))];
        }

        return (solution, refused);
    }

    /// <summary>
    /// Whether <see cref="ApplyAsync"/> would go through with this plan. Most need no search to tell.
    /// </summary>
    public static async Task<bool> KeepsCallsAsync(
        Solution solution, ParameterRename plan, CancellationToken cancellationToken) =>
        !plan.HasRival
        || (await ApplyAsync(solution, [plan], cancellationToken).ConfigureAwait(false)).Refused.Count == 0;

    private static RenameTargets Targets(IEnumerable<ParameterRename> plans) =>
        new(plans.SelectMany(plan => plan.Parameters));

    private static async Task<(Solution Changed, HashSet<string> Rebound)> TryAsync(
        Solution solution, Sight sight, IReadOnlyCollection<ParameterRename> plans)
    {
        var cancellationToken = sight.CancellationToken;
        var edit = new SolutionEdit(solution);
        foreach (var (tree, change) in plans.SelectMany(plan => plan.Changes))
        {
            edit.Add(tree, change);
        }

        var targets = Targets(plans);
        var names = new HashSet<string>(targets.OldNames.Concat(targets.NewNames), StringComparer.Ordinal);
        var callers = Callers(sight, plans, names);

        // A record's parameter is a property too, which is used outside argument lists.
        var hasProperties = plans.Any(plan => plan.Member.ContainingType.IsRecord);
        foreach (var document in callers)
        {
            await FollowAsync(document, targets, hasProperties, edit, cancellationToken).ConfigureAwait(false);
        }

        await OtherLanguages.FollowAsync(sight, plans, edit).ConfigureAwait(false);
        var changed = await edit.ApplyAsync(cancellationToken).ConfigureAwait(false);
        var rebound = await ReboundCalls.FindAsync(callers, changed, names, cancellationToken).ConfigureAwait(false);
        rebound.IntersectWith(plans.Select(plan => Sight.WordOf(plan.Member)));
        return (changed, rebound);
    }

    /// <summary>
    /// A call to a method has the method's name in its file. Any other call may have no word of its own.
    /// </summary>
    private static List<Document> Callers(
        Sight sight, IReadOnlyCollection<ParameterRename> plans, HashSet<string> names)
    {
        var areMethods = plans.All(plan => plan.Member is IMethodSymbol { MethodKind: MethodKind.Ordinary });
        var words = plans.Select(plan => Sight.WordOf(plan.Member)).Distinct().ToList();
        return
        [
            .. from file in sight.Files
               where file is { IsCSharp: true, Document: not SourceGeneratedDocument }
               where names.Any(file.MayHave) && (!areMethods || words.Exists(file.MayHave))
               select (Document)file.Document,
        ];
    }

    private static async Task FollowAsync(
        Document document,
        RenameTargets targets,
        bool hasProperties,
        SolutionEdit edit,
        CancellationToken cancellationToken)
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var names = root.DescendantNodes(descendIntoTrivia: hasProperties)
            .OfType<IdentifierNameSyntax>()
            .Where(name => hasProperties || name.Parent is NameColonSyntax)
            .Where(name => targets.OldNames.Contains(name.Identifier.ValueText));
        SemanticModel? model = null;
        foreach (var name in names)
        {
            model ??= (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
            edit.Add(root.SyntaxTree, targets.Follow(name, model, cancellationToken));
        }
    }
}
