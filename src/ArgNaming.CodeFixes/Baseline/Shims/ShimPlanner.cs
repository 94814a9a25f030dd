using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>A shim that has been proven, and the solution that has it.</summary>
internal sealed record ShimPlan(SolutionEdit Edit, Solution Changed, Risk? Risk) : Offer(Action, ActionKeys.Shim, Risk)
{
    public const string Action = "Add a deprecation shim";
}

/// <summary>Tries the shapes of a shim in turn, and keeps the first that holds in every target.</summary>
internal sealed class ShimPlanner(RenamedMember member, SolutionSearch search)
{
    private readonly List<Use> _bareNames = BareNames.Of(member.Symbol, search);
    private string? _firstFailure;

    private CancellationToken Token => search.CancellationToken;

    /// <summary>Either a <see cref="ShimPlan"/>, or why the least intrusive shape failed.</summary>
    public static async Task<FixResult> PlanAsync(RenamedMember member, Choice choice, CancellationToken token)
    {
        if (WhyNoneCanWork(member) is { } outright)
        {
            return new Refusal(ActionKeys.Shim, outright);
        }

        var search = await SolutionSearch.OfAsync(member.Solution, [member.Symbol], token).ConfigureAwait(false);
        var planner = new ShimPlanner(member, search);
        var plan = await planner.FirstAsync(ShimShape.Extensions(member), risk: null).ConfigureAwait(false);
        if (plan is null && planner.RiskOfOverload() is var risk && choice.Accepts(risk))
        {
            plan = await planner.FirstAsync(ShimShape.Overloads(member), risk).ConfigureAwait(false);
        }

        return (FixResult?)plan ?? new Refusal(ActionKeys.Shim, planner._firstFailure ?? WhyNoShapeFits(member));
    }

    private static string? WhyNoneCanWork(RenamedMember member) => member switch
    {
        _ when !member.FormerNames.All(SyntaxFacts.IsValidIdentifier) => NoShim.CannotBeOverloaded,
        _ when member.Symbol is IMethodSymbol { IsVararg: true } || !member.Renames.Any() => NoShim.CannotBeOverloaded,
        { IsConditional: true } => NoShim.Conditional,
        _ when member.Renames.Any(rename => member.Parameters.IndexOfName(rename.Former) >= 0) => NoShim.NameIsReused,
        _ => null,
    };

    private static string WhyNoShapeFits(RenamedMember member) => member switch
    {
        { Symbol.IsOverride: true } => NoShim.Override,
        { CanBeImplementedByStruct: true } => NoShim.StructWouldBeCopied,
        _ => NoShim.NoRoomToDiffer,
    };

    private static bool Mirrors(ISymbol shim, RenamedMember target)
    {
        // A default that was spelled out for one target may have another value in this one.
        var receivers = shim.IsStatic && !target.Symbol.IsStatic ? 1 : 0;
        var repeated = shim.Parameters().Skip(receivers).Take(target.Parameters.Length);
        var defaults = target.Parameters.Select(DeclaredMember.DefaultOf);
        return target.IsTargetOf(shim) && repeated.Select(DeclaredMember.DefaultOf).SequenceEqual(defaults);
    }

    private Risk? RiskOfOverload() =>
        OverloadRisk.OfDeclaration(member)
        ?? (ShimShape.SuitsExtension(member) ? OverloadRisk.InPlaceOfExtension : null)
        ?? new MemberNameUses(search, member.Symbol).OfNewOverload();

    private async Task<ShimPlan?> FirstAsync(IEnumerable<ShimShape> shapes, Risk? risk)
    {
        foreach (var shape in shapes)
        {
            var edit = new SolutionEdit(member.Solution);
            ShimPlacement.Place(member, shape).AddTo(edit);
            EarlierWarnings.Update(member, edit, Token);
            BareNames.Qualify(shape.IsExtension ? [] : _bareNames, member.Symbol, edit);

            // An extension method counts too: C# 10 to 12 then give a method group no type of its own.
            var (changed, failure) = await CompileCheck.ApplyAsync(edit, _bareNames, Token).ConfigureAwait(false);
            var targets = await EditedMember.InEachTargetAsync(member, edit, changed, Token).ConfigureAwait(false);
            failure ??= targets.Select(target => Prove(shape, target)).FirstOrDefault(reason => reason is not null);
            if (failure is null)
            {
                return new ShimPlan(edit, changed, risk);
            }

            _firstFailure ??= failure;
        }

        return null;
    }

    private string? Prove(ShimShape shape, EditedMember? target) =>
        target?.Forwarder() is { } shim && Mirrors(shim, member.In(target.After))
            ? new CallProof(member.In(target.Before), member.In(target.After), shape).Run(Token)
            : NoShim.DoesNotForward;
}
