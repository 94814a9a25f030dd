using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Proof;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>A shim that has been proven, the solution that has it, and why it is for a person, if it is.</summary>
internal sealed record ShimPlan(SolutionEdit Edit, Solution Solution, Risk? Risk);

/// <summary>Tries the shapes of a shim in turn, and keeps the first that holds in every target.</summary>
internal sealed class ShimPlanner(SourceFile file, RenamedMember member, CancellationToken cancellationToken)
{
    private Refusal? _firstRefusal;

    private Solution Solution => file.Document.Project.Solution;

    /// <summary>Either a plan, or why the least intrusive shape failed.</summary>
    /// <param name="document">The file that declares the member.</param>
    /// <param name="position">A place in the member's parameter list.</param>
    /// <param name="formerNames">The names that the member's parameters had.</param>
    /// <param name="allowsRisk">Whether to consider shims that can change run-time behaviour.</param>
    /// <param name="cancellationToken">Cancels the search.</param>
    public static async Task<(ShimPlan? Plan, Refusal? Refusal)> PlanAsync(
        Document document,
        int position,
        ImmutableArray<string> formerNames,
        bool allowsRisk,
        CancellationToken cancellationToken)
    {
        var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
        var member = RenamedMember.Find(file.Model, position, formerNames, cancellationToken);
        if (document is SourceGeneratedDocument || member is null)
        {
            return (null, Refusal.CannotBeOverloaded);
        }

        if (RefuseOutright(member) is { } outright)
        {
            return (null, outright);
        }

        var planner = new ShimPlanner(file, member, cancellationToken);
        var plan = await planner.ExtensionAsync().ConfigureAwait(false)
            ?? await planner.OverloadAsync(allowsRisk).ConfigureAwait(false);
        return (plan, plan is null ? planner._firstRefusal ?? WhyNoShapeFits(member) : null);
    }

    private static Refusal? RefuseOutright(RenamedMember member)
    {
        var canBeWritten = member.FormerNames.All(SyntaxFacts.IsValidIdentifier)
            && member.Symbol is not IMethodSymbol { IsVararg: true };
        if (!canBeWritten || !member.Renames.Any())
        {
            return Refusal.CannotBeOverloaded;
        }

        if (member.IsConditional)
        {
            return Refusal.Conditional;
        }

        var reusesName = member.Renames.Any(rename => member.Parameters.IndexOfName(rename.Former) >= 0);
        return reusesName ? Refusal.NameIsReused : null;
    }

    private static Refusal WhyNoShapeFits(RenamedMember member) => member switch
    {
        { Symbol.IsOverride: true } => Refusal.Override,
        { CanBeImplementedByStruct: true } => Refusal.StructWouldBeCopied,
        _ => Refusal.NoRoomToDiffer,
    };

    private async Task<ShimPlan?> ExtensionAsync()
    {
        if (ShimShape.Extensions(member).ToList() is not [_, ..] shapes)
        {
            return null;
        }

        var names = await BareName.ForExtensionAsync(Solution, member.Symbol, cancellationToken).ConfigureAwait(false);
        return await FirstAsync(shapes, names, risk: null).ConfigureAwait(false);
    }

    private async Task<ShimPlan?> OverloadAsync(bool allowsRisk)
    {
        if (ShimShape.Overloads(member).ToList() is not [_, ..] shapes)
        {
            return null;
        }

        var risk = OverloadRisk.OfDeclaration(member)
            ?? (ShimShape.SuitsExtension(member) ? OverloadRisk.InPlaceOfExtension : null)
            ?? await BulkGate.OfAddingOverloadAsync(Solution, member.Symbol, cancellationToken).ConfigureAwait(false);
        if (risk is not null && !allowsRisk)
        {
            _firstRefusal ??= Refusal.NeedsAPerson;
            return null;
        }

        var names = await BareName.ForOverloadAsync(Solution, member.Symbol, cancellationToken).ConfigureAwait(false);
        return await FirstAsync(shapes, names, risk).ConfigureAwait(false);
    }

    private async Task<ShimPlan?> FirstAsync(IEnumerable<ShimShape> shapes, List<BareName> names, Risk? risk)
    {
        foreach (var shape in shapes)
        {
            var edit = new SolutionEdit(Solution);
            edit.Add(member.List.SyntaxTree, ShimPlacement.Place(member, file, shape));
            EarlierWarnings.Update(member, edit, cancellationToken);
            names.ForEach(name => name.Qualify(edit));

            var plan = new ShimPlan(edit, await edit.ApplyAsync(cancellationToken).ConfigureAwait(false), risk);
            if (await ProveAsync(shape, plan, names).ConfigureAwait(false) is not { } refusal)
            {
                return plan;
            }

            _firstRefusal ??= refusal;
        }

        return null;
    }

    private async Task<Refusal?> ProveAsync(ShimShape shape, ShimPlan plan, List<BareName> names)
    {
        foreach (var original in file.Models)
        {
            var id = Solution.GetDocumentId(original.SyntaxTree)!;
            var changed = plan.Solution.GetDocument(id)!;
            var model = await changed.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
            if (ProveTarget(shape, plan.Edit, id, original, model!) is { } refusal)
            {
                return refusal;
            }
        }

        var areKept = await BareName.AreKeptAsync(names, plan.Edit, plan.Solution, cancellationToken)
            .ConfigureAwait(false);
        return areKept ? null : Refusal.OtherCallWouldChange;
    }

    private Refusal? ProveTarget(
        ShimShape shape,
        SolutionEdit edit,
        DocumentId id,
        SemanticModel original,
        SemanticModel changed)
    {
        if (!DeclarationProof.IsClean(changed, edit.Written(id), cancellationToken))
        {
            return Refusal.DoesNotCompileCleanly;
        }

        // In a target that lacks the member, the shim is switched off with it.
        var position = member.List.SpanStart;
        if (RenamedMember.Find(original, position, member.FormerNames, cancellationToken) is not { } before)
        {
            return null;
        }

        var after = RenamedMember.Find(changed, edit.Track(id, position), member.FormerNames, cancellationToken);
        var shim = after is null ? null : DeclarationProof.Forwarder(after, edit.Written(id), cancellationToken);
        return shim is not null && Mirrors(shim, after!)
            ? new CallProof(before, after!, shape).Run(cancellationToken)
            : Refusal.DoesNotCompileCleanly;
    }

    private static bool Mirrors(ISymbol shim, RenamedMember target)
    {
        if (!target.IsTargetOf(shim))
        {
            return false;
        }

        // A default that was spelled out for one target may have another value in this one.
        var receivers = shim.IsStatic && !target.Symbol.IsStatic ? 1 : 0;
        var repeated = shim.Parameters().Skip(receivers).Take(target.Parameters.Length);
        var defaults = target.Parameters.Select(DeclaredMember.DefaultOf);
        return repeated.Select(DeclaredMember.DefaultOf).SequenceEqual(defaults);
    }
}
