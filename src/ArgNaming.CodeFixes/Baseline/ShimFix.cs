using ArgNaming.CodeFixes.Baseline.Shims;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>
/// The first fix of ARG301. Two shims that are each safe can be ambiguous together, so each is proven against the code
/// that has the earlier ones.
/// </summary>
internal sealed class ShimFix
{
    public const string Key = "ArgNaming.AddShim";

    private readonly List<SolutionEdit> _edits = [];
    private readonly List<RenamePlace> _served = [];
    private Solution _solution;
    private Risk? _risk;

    private ShimFix(Solution solution) => _solution = solution;

    /// <summary>Null unless every set of names that has stopped working can be given a shim.</summary>
    public static async Task<CodeAction?> ProposeAsync(
        Solution solution,
        BaselineSite site,
        CancellationToken cancellationToken)
    {
        var fix = new ShimFix(solution);
        foreach (var place in RenamePlace.Of(solution, [site]))
        {
            if (!await fix.AddAsync(place, allowsRisk: true, cancellationToken).ConfigureAwait(false))
            {
                return null;
            }
        }

        return fix._served.Count == 0 ? null : Risk.Offer("Add a deprecation shim", Key, fix._risk, fix.FinishAsync);
    }

    /// <summary>Fix All. A member without a shim that is safe at run time stays as it is, with its warning.</summary>
    public static async Task<Solution> ApplySafeAsync(
        Solution solution,
        IReadOnlyList<BaselineSite> sites,
        CancellationToken cancellationToken)
    {
        var fix = new ShimFix(solution);

        // A shim also serves what implements or overrides its member, so those come later.
        foreach (var place in RenamePlace.Of(solution, sites.OrderBy(site => Depth(site.Member.ContainingType))))
        {
            if (await fix.IsServedAsync(place, cancellationToken).ConfigureAwait(false))
            {
                fix._served.Add(place);
            }
            else
            {
                await fix.AddAsync(place, allowsRisk: false, cancellationToken).ConfigureAwait(false);
            }
        }

        return await fix.FinishAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Greater for a type than for any of its bases and interfaces.</summary>
    private static int Depth(INamedTypeSymbol? type) =>
        type is null ? 0 : 1 + type.AllInterfaces.Length + Depth(type.BaseType);

    private async Task<bool> IsServedAsync(RenamePlace place, CancellationToken cancellationToken)
    {
        var file = await SourceFile.LoadAsync(_solution.GetDocument(place.Document)!, cancellationToken)
            .ConfigureAwait(false);
        var position = place.After(_edits).Position;
        var targets = file.Models
            .Select(model => RenamedMember.Find(model, position, place.FormerNames, cancellationToken))
            .OfType<RenamedMember>()
            .ToList();
        return targets.Count > 0 && targets.TrueForAll(InheritedShim.Serves);
    }

    private async Task<bool> AddAsync(RenamePlace place, bool allowsRisk, CancellationToken cancellationToken)
    {
        var (id, position, names) = place.After(_edits);
        var (plan, _) = await ShimPlanner
            .PlanAsync(_solution.GetDocument(id)!, position, names, allowsRisk, cancellationToken)
            .ConfigureAwait(false);
        if (plan is null)
        {
            return false;
        }

        _edits.Add(plan.Edit);
        _served.Add(place);
        _solution = plan.Solution;
        _risk ??= plan.Risk;
        return true;
    }

    /// <summary>Finding the implementations takes the whole solution, so the light bulb does not wait for it.</summary>
    private Task<Solution> FinishAsync(CancellationToken cancellationToken) =>
        RenamePlace.RecordAsync(_solution, _served.Select(place => place.After(_edits)), cancellationToken);
}
