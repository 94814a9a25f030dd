using ArgNaming.Analyzers.Design;
using ArgNaming.CodeFixes.Design.Model;
using ArgNaming.CodeFixes.Design.Planning;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Design;

/// <summary>ARG501: gathers the parameters in a new type, and rewrites the member and its calls.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class OptionsTypeFix()
    : SolutionFix<OptionsTypeFix.Finding>(nameof(OptionsTypeFix), DesignRules.LongParameterList.Id)
{
    protected override async Task<(string Title, Finding Plan, Risk? Risk)?> ProposeAsync(FixSite site)
    {
        var (position, token) = (site.Diagnostic.Location.SourceSpan.Start, site.CancellationToken);
        if (Member.At(site.File, site.File.Model, position, token) is not { } member)
        {
            return null;
        }

        var ofOverload = await RiskOfOverloadAsync(site.Solution, member.Symbol, token).ConfigureAwait(false);
        var introduction = await Introduction.PlanAsync(member, ofOverload is not null, token).ConfigureAwait(false);
        if (introduction is null || !await introduction.IsPossibleAsync().ConfigureAwait(false))
        {
            return null;
        }

        var id = DocumentationCommentId.CreateDeclarationId(member.Symbol)!;
        var finding = new Finding(site.File.Document.Id, id, member.Symbol.Parameters.Length, ofOverload);
        var risk = ofOverload ?? await introduction.RiskOfReplacingAsync().ConfigureAwait(false);
        return ($"Introduce options type '{introduction.TypeName}'", finding, risk);
    }

    /// <summary>Each fix starts from the last one's result, since one member's body may call another.</summary>
    protected override async Task<Solution> ApplyAsync(
        Solution solution, List<Finding> plans, CancellationToken cancellationToken)
    {
        // The longest goes first: an overload that only forwards to it then needs no type of its own.
        foreach (var finding in plans.OrderByDescending(finding => finding.Length))
        {
            solution = await FixAsync(finding, solution, cancellationToken).ConfigureAwait(false) ?? solution;
        }

        return solution;
    }

    /// <summary>The old signature stays for any use that needs it, and is then a second overload.</summary>
    private static async Task<Risk?> RiskOfOverloadAsync(
        Solution solution, IMethodSymbol member, CancellationToken token) =>
        await BulkGate.OfAddingOverloadAsync(solution, member, allowsTypedGroups: true, token).ConfigureAwait(false)
        ?? await BoundConstructors.OfAsync(solution, member, token).ConfigureAwait(false);

    private static async Task<Solution?> FixAsync(Finding finding, Solution solution, CancellationToken token)
    {
        if (await FindAsync(finding, solution, token).ConfigureAwait(false) is not { } member)
        {
            return null;
        }

        var isRiskAccepted = finding.RiskOfOverload is not null;
        var introduction = await Introduction.PlanAsync(member, isRiskAccepted, token).ConfigureAwait(false);
        return introduction is null ? null : await introduction.ApplyAsync().ConfigureAwait(false);
    }

    private static async Task<Member?> FindAsync(Finding finding, Solution solution, CancellationToken token)
    {
        var file = await SourceFile.LoadAsync(solution.GetDocument(finding.Document)!, token).ConfigureAwait(false);
        var tree = file.Model.SyntaxTree;
        var name = file.Model.Compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type, token)
            .Where(type => type.Locations.Any(location => location.SourceTree == tree))
            .SelectMany(type => ((INamedTypeSymbol)type).GetMembers().OfType<IMethodSymbol>())
            .Where(method => DocumentationCommentId.CreateDeclarationId(method) == finding.Id)
            .Where(method => LongParameterListAnalyzer.Reports(method, file.Settings, token))
            .SelectMany(method => method.Locations)
            .FirstOrDefault(location => location.SourceTree == tree);
        return name is null ? null : Member.At(file, file.Model, name.SourceSpan.Start, token);
    }

    /// <summary>A reported member, in terms that outlast the edits of other fixes.</summary>
    internal sealed record Finding(DocumentId Document, string Id, int Length, Risk? RiskOfOverload);
}
