using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Overloads.Selection;
using ArgNaming.Tool.Upgrades.Calls;
using ArgNaming.Tool.Upgrades.Edits;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArgNaming.Tool.Upgrades;

/// <summary>Picks the edit that is worth compiling for a finding.</summary>
internal static class EditPlanner
{
    private const int MostSuccessors = 3;

    /// <summary>An overload that is obsolete as an error catches a misuse. A cast around it would hide that.</summary>
    private const string Forbidden = "CS0619";

    /// <summary>The smallest edit that reaches the likeliest successor. Null if there is none.</summary>
    public static CallEdit? Plan(Finding finding, Comparison comparison, CancellationToken token)
    {
        if (finding.Old is not { Site.Kind: SiteKind.Call } old || comparison.Find(old.Site.Key) is not { } site)
        {
            return null;
        }

        var (model, isBroken) = (comparison.Model, finding.Rule.Equals(UpgradeRules.Broken));
        string? SpellNew(IParameterSymbol added) =>
            DefaultValues.Spell(added, statesType: false, model, site.Name.SpanStart);

        var proposals =
            from successor in Successor.Of(old, site.Node, model, token).Take(MostSuccessors)
            where !(isBroken && IsReachedInVain(successor, old, site, model, token))
            where finding.ErrorId != Forbidden || successor.Obstacles(old).Any()
            from edit in new CallRewriter(old, comparison.Copy.Before!, successor, SpellNew).Proposals(isBroken)
            select (Successor: successor, Edit: edit);
        if (!CallSyntax.TryCreate(site.Node, out var call))
        {
            return proposals.FirstOrDefault().Edit;
        }

        // No edit binds while a lambda has an error, and that error may only be seen once the call is edited.
        var mayHideError = isBroken && call.List.DescendantNodes().OfType<AnonymousFunctionExpressionSyntax>().Any();
        bool IsWorthCompiling(Successor successor, CallEdit edit) =>
            (mayHideError && successor.Obstacles(old).Any())
            || successor.Is(Speculation.Resolve(model, call, edit.Changes.Select(comparison.Text.Forward), token));

        return proposals.FirstOrDefault(proposal => IsWorthCompiling(proposal.Successor, proposal.Edit)).Edit;
    }

    /// <summary>The call binds as it should, so no argument mends its error, such as an obsolete member.</summary>
    private static bool IsReachedInVain(
        Successor successor,
        BoundCall old,
        Site site,
        SemanticModel model,
        CancellationToken token) =>
        BoundCall.Of(site, model, token) is { Written: { } written } now
        && successor.Is(now.Member)
        && Language.AllowsOmissions(written)
        && CallDifference.Between(old, now, origins: null).Count == 0;
}
