using ArgNaming.CodeFixes.Baseline.Shims;
using ArgNaming.CodeFixes.Editing.Files;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>The first fix of ARG301.</summary>
internal static class ShimFix
{
    public const string Key = "ArgNaming.AddShim";

    private const string Title = "Add a deprecation shim";

    /// <summary>Null unless every set of names that has stopped working can be given a shim.</summary>
    public static async Task<CodeAction?> ProposeAsync(Solution solution, BaselineSite site, CancellationToken cancellationToken)
    {
        var places = RenamePlace.Of(solution, [site]);
        var (shimmed, shapes) = await AddInTurnAsync(solution, places, allowsCaveat: true, cancellationToken).ConfigureAwait(false);
        if (shapes.Count == 0 || shapes.Count < places.Count)
        {
            return null;
        }

        // Without a key an editor offers no Fix All, and dotnet format falls back on the safe shims.
        var caveat = shapes.Select(shape => shape.Caveat).FirstOrDefault(caveat => caveat is not null);
        return CodeAction.Create(caveat is null ? Title : $"{Title} ({caveat})", _ => Task.FromResult(shimmed), caveat is null ? Key : null);
    }

    /// <summary>Fix All. A member without a shim that is safe at run time stays as it is, and keeps its warning.</summary>
    public static async Task<Solution> ApplySafeAsync(Solution solution, IReadOnlyList<BaselineSite> sites, CancellationToken cancellationToken) =>
        (await AddInTurnAsync(solution, RenamePlace.Of(solution, sites), allowsCaveat: false, cancellationToken).ConfigureAwait(false)).Solution;

    /// <summary>Two shims that are each safe can be ambiguous together, so each is proven against the code that has the earlier ones.</summary>
    private static async Task<(Solution Solution, List<ShimShape> Shapes)> AddInTurnAsync(
        Solution solution, List<RenamePlace> places, bool allowsCaveat, CancellationToken cancellationToken)
    {
        var (shapes, edits) = (new List<ShimShape>(), new List<SolutionEdit>());
        foreach (var place in places)
        {
            var position = edits.Aggregate(place.Position, (moved, edit) => edit.Track(place.Document, moved));
            var (plan, _) = await ShimPlanner.PlanAsync(solution.GetDocument(place.Document)!, position, place.FormerNames, allowsCaveat, cancellationToken).ConfigureAwait(false);
            if (plan is not null)
            {
                shapes.Add(plan.Shape);
                edits.Add(plan.Edit);
                solution = plan.Solution;
            }
        }

        return (solution, shapes);
    }
}
