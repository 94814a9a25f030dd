using ArgNaming.CodeFixes.Baseline.Shims;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>
/// The first fix of ARG301. Two shims that are each safe can be ambiguous together, so each is proven against the code
/// that has the earlier ones.
/// </summary>
internal sealed class ShimFix(Solution solution, Choice choice, CancellationToken cancellationToken)
{
    private readonly List<SolutionEdit> _edits = [];
    private readonly List<RenamePlace> _served = [];
    private Solution _solution = solution;

    /// <summary>An offer only if every set of names that has stopped working can be given a shim.</summary>
    public static async Task<FixResult> ProposeAsync(BaselineSite site, CancellationToken cancellationToken)
    {
        var fix = new ShimFix(site.Project.Solution, new Choice(ActionKeys.Shim, Risk.Any), cancellationToken);
        var results = new List<FixResult>();
        foreach (var place in RenamePlace.Of(site.Project.Solution, [site]))
        {
            results.Add(await fix.AddAsync(place).ConfigureAwait(false));
        }

        return results.Find(result => result is Refusal)
            ?? results.FirstOrDefault()
            ?? Refusal.OfGeneratedCode(ActionKeys.Shim);
    }

    /// <summary>A member without a shim that the choice accepts stays as it is, with its warning.</summary>
    public static async Task<Solution> ApplyAsync(
        Solution solution, List<BaselineSite> sites, Choice choice, CancellationToken cancellationToken)
    {
        // A shim also serves what implements or overrides its member, so those come later.
        var fix = new ShimFix(solution, choice, cancellationToken);
        foreach (var place in RenamePlace.Of(solution, sites.OrderBy(site => Depth(site.Member.ContainingType))))
        {
            await fix.AddAsync(place).ConfigureAwait(false);
        }

        var served = fix._served.Select(place => place.After(fix._edits));
        return await RenamePlace.RecordAsync(fix._solution, served, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Greater for a type than for any of its bases and interfaces.</summary>
    private static int Depth(INamedTypeSymbol? type) =>
        type is null ? 0 : 1 + type.AllInterfaces.Length + Depth(type.BaseType);

    private async Task<FixResult> AddAsync(RenamePlace place)
    {
        var (id, position, names) = place.After(_edits);
        var file = await SourceFile.LoadAsync(_solution.GetDocument(id)!, cancellationToken).ConfigureAwait(false);
        if (RenamedMember.Of(DeclaredMember.Find(file, file.Model, position), names) is not { } member)
        {
            return new Refusal(ActionKeys.Shim, NoShim.CannotBeOverloaded);
        }

        var isServed = _edits.Count > 0 && member.Copies.All(copy => InheritedShim.Serves(member.In(copy)));
        var result = isServed
            ? new Offer(ShimPlan.Action, ActionKeys.Shim)
            : await ShimPlanner.PlanAsync(member, choice, cancellationToken).ConfigureAwait(false);
        if (result is ShimPlan plan)
        {
            _edits.Add(plan.Edit);
            _solution = plan.Changed;
        }

        _served.AddRange(result is Offer ? [place] : []);
        return result;
    }
}
