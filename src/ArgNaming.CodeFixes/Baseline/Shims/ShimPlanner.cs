using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Contracts;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>A shim that has been proven, and the solution that has it.</summary>
internal sealed record ShimPlan(ShimShape Shape, SolutionEdit Edit, Solution Solution);

/// <summary>Tries the shapes of a shim in turn, and keeps the first that holds in every target.</summary>
internal static class ShimPlanner
{
    /// <summary>Either a plan, or why the least intrusive shape failed.</summary>
    /// <param name="document">The file that declares the member.</param>
    /// <param name="position">A place in the member's parameter list.</param>
    /// <param name="formerNames">The names that the member's parameters had.</param>
    /// <param name="allowsCaveat">Whether to consider shims that can change run-time behaviour.</param>
    /// <param name="cancellationToken">Cancels the search.</param>
    public static async Task<(ShimPlan? Plan, Refusal? Refusal)> PlanAsync(
        Document document, int position, ImmutableArray<string> formerNames, bool allowsCaveat, CancellationToken cancellationToken)
    {
        var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
        if (document is SourceGeneratedDocument || RenamedMember.Find(file.Model, position, formerNames, cancellationToken) is not { } member)
        {
            return (null, Refusal.CannotBeOverloaded);
        }

        if (RefuseOutright(member) is { } outright)
        {
            return (null, outright);
        }

        Refusal? first = null;
        foreach (var shape in ShimShape.Candidates(member).Where(shape => allowsCaveat || shape.Caveat is null))
        {
            var edit = await ChangesAsync(file, member, shape, cancellationToken).ConfigureAwait(false);
            var plan = new ShimPlan(shape, edit, await edit.ApplyAsync(cancellationToken).ConfigureAwait(false));
            if (await ProveAsync(document, member, plan, cancellationToken).ConfigureAwait(false) is not { } refusal)
            {
                return (plan, null);
            }

            first ??= refusal;
        }

        return (null, first ?? (member.Symbol.IsOverride ? Refusal.Override : Refusal.NoRoomToDiffer));
    }

    private static Refusal? RefuseOutright(RenamedMember member)
    {
        if (!member.Renamed.Any() || !member.FormerNames.All(SyntaxFacts.IsValidIdentifier) || member.Symbol is IMethodSymbol { IsVararg: true })
        {
            return Refusal.CannotBeOverloaded;
        }

        if (member.Symbol.Introducer().HasAttribute("System.Diagnostics.ConditionalAttribute"))
        {
            return Refusal.Conditional;
        }

        return member.Renamed.Any(parameter => member.Parameters.IndexOfName(member.FormerNames[parameter.Ordinal]) >= 0) ? Refusal.NameIsReused : null;
    }

    private static async Task<SolutionEdit> ChangesAsync(SourceFile file, RenamedMember member, ShimShape shape, CancellationToken cancellationToken)
    {
        var changes = new SolutionEdit(file.Document.Project.Solution);
        changes.Add(member.List.SyntaxTree, FormerNameEdits.Record(file, member.List, member.FormerNames, cancellationToken).Concat(new ShimPlacement(member, file).Place(shape)));
        foreach (var (tree, change) in UpdatedWarnings(member, cancellationToken))
        {
            changes.Add(tree, change);
        }

        foreach (var (_, model, name) in shape.IsExtension ? [] : await Mentions.FindAsync(file.Document.Project, member, cancellationToken).ConfigureAwait(false))
        {
            changes.Add(model.SyntaxTree, Mentions.Qualify(model, name, (IMethodSymbol)member.Symbol) is { } change ? [change] : []);
        }

        return changes;
    }

    /// <summary>The warning of an earlier shim would send its callers to names that are now former ones too. One that the author has reworded stays.</summary>
    private static IEnumerable<(SyntaxTree, TextChange)> UpdatedWarnings(RenamedMember member, CancellationToken cancellationToken) =>
        from shim in member.EarlierShims
        let attribute = shim.FindAttribute("System.ObsoleteAttribute")?.ApplicationSyntaxReference?.GetSyntax(cancellationToken) as AttributeSyntax
        let message = attribute?.ArgumentList?.Arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax
        where message is not null && message.Token.ValueText.StartsWith(ShimWriter.MessageStart, StringComparison.Ordinal)
        let renames = Shim.WithoutMarkers(shim).Zip(member.Parameters, (former, current) => (Former: former.Name, Current: current.Name)).Where(names => names.Former != names.Current)
        where renames.Any()
        select (message.SyntaxTree, new TextChange(message.Span, ShimWriter.Message(renames)));

    private static async Task<Refusal?> ProveAsync(Document document, RenamedMember member, ShimPlan plan, CancellationToken cancellationToken)
    {
        var position = member.List.SpanStart;
        foreach (var id in document.GetLinkedDocumentIds().Insert(0, document.Id))
        {
            var (original, changed) = (document.Project.Solution.GetDocument(id)!, plan.Solution.GetDocument(id)!);
            var model = (await changed.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
            if (!DeclarationProof.IsClean(model, plan.Edit.Written(id), cancellationToken))
            {
                return Refusal.DoesNotCompileCleanly;
            }

            // In a target that lacks the member, the shim is switched off with it.
            if (RenamedMember.Find((await original.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!, position, member.FormerNames, cancellationToken) is not { } before)
            {
                continue;
            }

            if (RenamedMember.Find(model, plan.Edit.Track(id, position), member.FormerNames, cancellationToken) is not { } after
                || !DeclarationProof.Forwards(after, plan.Edit.Written(id), cancellationToken))
            {
                return Refusal.DoesNotCompileCleanly;
            }

            if (new CallProof(before, after, plan.Shape, cancellationToken).Run() is { } refusal)
            {
                return refusal;
            }

            if (!plan.Shape.IsExtension && !await KeepsMentionsAsync(original.Project, before, plan, cancellationToken).ConfigureAwait(false))
            {
                return Refusal.OtherCallWouldChange;
            }
        }

        return null;
    }

    private static async Task<bool> KeepsMentionsAsync(Project project, RenamedMember member, ShimPlan plan, CancellationToken cancellationToken)
    {
        foreach (var (document, _, name) in await Mentions.FindAsync(project, member, cancellationToken).ConfigureAwait(false))
        {
            var model = (await plan.Solution.GetDocument(document.Id)!.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
            var token = model.SyntaxTree.GetRoot(cancellationToken).FindToken(plan.Edit.Track(document.Id, name.SpanStart), findInsideTrivia: true);
            if (Outcome.Of(model.GetSymbolInfo(token.Parent!, cancellationToken).Symbol).Callee != Outcome.Identify(member.Symbol))
            {
                return false;
            }
        }

        return true;
    }
}
