using ArgNaming.Analyzers.Design;
using ArgNaming.CodeFixes.Design.Planning;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Design;

/// <summary>ARG501: gathers the parameters in a new type, and rewrites the member and its calls.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class OptionsTypeFix()
    : SolutionFix<OptionsTypeFix.Finding>(ActionKeys.Options, DesignRules.LongParameterList.Id)
{
    protected override async Task<FixResult> PlanAsync(FixSite site)
    {
        if (DeclaredMember.FindNamed(site.File, site.Diagnostic.Location.SourceSpan.Start) is not { } member
            || await Introduction.PlanAsync(member, site.CancellationToken).ConfigureAwait(false) is not { } plan)
        {
            return new Refusal(ActionKeys.Options, "the declaration, or one that overrides it, cannot be rewritten");
        }

        var risk = plan.FindRisk();
        var id = DocumentationCommentId.CreateDeclarationId(member.Symbol)!;
        var finding = new Finding(site.File.Document.Id, id, member.Parameters.Length, risk);
        return await plan.IsPossibleAsync().ConfigureAwait(false)
            ? new Planned($"Introduce options type '{plan.TypeName}'", ActionKeys.Options, finding, risk)
            : new Refusal(ActionKeys.Options, plan.Failure);
    }

    /// <summary>Each fix starts from the last one's result, since one member's body may call another.</summary>
    protected override async Task<Solution> CarryOutAsync(
        Solution solution, List<Finding> plans, CancellationToken cancellationToken)
    {
        // The longest goes first: an overload that only forwards to it then needs no type of its own.
        foreach (var finding in plans.OrderByDescending(finding => finding.Length))
        {
            solution = await FixAsync(finding, solution, cancellationToken).ConfigureAwait(false) ?? solution;
        }

        return solution;
    }

    private static async Task<Solution?> FixAsync(Finding finding, Solution solution, CancellationToken token) =>
        await FindAsync(finding, solution, token).ConfigureAwait(false) is { } member
        && await Introduction.PlanAsync(member, token).ConfigureAwait(false) is { } plan
        && (finding.Risk is not null || plan.FindRisk() is null)
            ? await plan.ApplyAsync().ConfigureAwait(false)
            : null;

    private static async Task<DeclaredMember?> FindAsync(Finding finding, Solution solution, CancellationToken token)
    {
        var file = await SourceFile.LoadAsync(solution.GetDocument(finding.Document)!, token).ConfigureAwait(false);
        var symbol = DocumentationCommentId.GetFirstSymbolForDeclarationId(finding.Id, file.Model.Compilation);
        return symbol is IMethodSymbol { Locations: [var name] } method
            && name.SourceTree == file.Model.SyntaxTree
            && LongParameterListAnalyzer.Reports(method, file.Settings, token)
                ? DeclaredMember.FindNamed(file, name.SourceSpan.Start)
                : null;
    }

    /// <summary>A reported member, in terms that outlast the edits of other fixes.</summary>
    internal sealed record Finding(DocumentId Document, string Id, int Length, Risk? Risk);
}
