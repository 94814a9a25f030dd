using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Signatures;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.FindSymbols;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Lists the fixes for ARG304 and ARG305.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ShippedCallFix)), Shared]
internal sealed class ShippedCallFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(BaselineRules.NoLongerCompiles.Id, BaselineRules.ChangedMeaning.Id);

    /// <summary>Only the author knows whether a change was meant.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellationToken) = (context.Document, context.CancellationToken);
        if (await BaselineSite.CheckAsync(document.Project, cancellationToken).ConfigureAwait(false) is not { } check)
        {
            return;
        }

        foreach (var diagnostic in context.Diagnostics)
        {
            var type = await BaselineSite.TypeAtAsync(document, diagnostic, cancellationToken).ConfigureAwait(false);
            var breaks = type is null ? [] : check.Breaks(type, cancellationToken);
            if (breaks.FirstOrDefault(one => IsReportedAs(one, diagnostic)) is not { } found)
            {
                continue;
            }

            foreach (var plan in await PlanAsync(document, found, cancellationToken).ConfigureAwait(false))
            {
                Task<Solution> ApplyAsync(CancellationToken token) => plan.AddsOverload
                    ? ListKeptAsync(document.Project, check, type!, plan.Solution, token)
                    : Task.FromResult(plan.Solution);
                context.RegisterCodeFix(Risk.Offer(plan.Title, key: plan.Title, plan.Risk, ApplyAsync), diagnostic);
            }

            if (new AcceptChange(document.Project, check, found) is { IsPossible: true } accept)
            {
                var title = $"Accept the {(StillCompiles(found) ? "change" : "break")} and update the baseline";
                context.RegisterCodeFix(CodeAction.Create(title, accept.ApplyAsync, title), diagnostic);
            }
        }
    }

    /// <summary>An overload that keeps shipped calls has shipped names, so it gets its line at once.</summary>
    private static async Task<Solution> ListKeptAsync(
        Project project,
        SourceCheck check,
        INamedTypeSymbol type,
        Solution changed,
        CancellationToken cancellationToken)
    {
        var changedProject = changed.GetProject(project.Id)!;
        var compilation = await changedProject.GetCompilationAsync(cancellationToken).ConfigureAwait(false);
        var changedType = SymbolFinder.FindSimilarSymbols(type, compilation!, cancellationToken).FirstOrDefault();
        if (check.Shipped.Own is not { CanBeEdited: true } own || changedType is null)
        {
            return changed;
        }

        var changedCheck = SourceCheck.For(compilation!, project.AnalyzerOptions, cancellationToken)!;
        var edits = new BaselineEdits(changed);
        var file = await edits.OpenAsync(changedProject, own.Path, cancellationToken).ConfigureAwait(false);
        var before = Unlisted(check, type, cancellationToken);
        foreach (var line in Unlisted(changedCheck, changedType, cancellationToken).Except(before))
        {
            file.Add(line);
        }

        return edits.Apply();
    }

    private static IEnumerable<string> Unlisted(SourceCheck check, INamedTypeSymbol type, CancellationToken token) =>
        check.Check(type, token)
            .Where(finding => finding.IsUnlisted)
            .Select(finding => LineWriter.Write(finding.Member))
            .OfType<string>();

    private static bool StillCompiles(CallBreak found) => found.Rule == BaselineRules.ChangedMeaning;

    private static bool IsReportedAs(CallBreak found, Diagnostic diagnostic) =>
        found.Rule.Id == diagnostic.Id
        && SourceCheck.BreakLocation(found) is { } place
        && Sight.AreSame(place, diagnostic.Location);

    /// <summary>Keeping comes first for a break, since it loses nothing. For a new meaning it is the detour.</summary>
    private static async Task<IEnumerable<SignaturePlan>> PlanAsync(
        Document document,
        CallBreak found,
        CancellationToken cancellationToken)
    {
        if (document is SourceGeneratedDocument)
        {
            return [];
        }

        var file = await SourceFile.LoadAsync(document, cancellationToken).ConfigureAwait(false);
        var place = SourceCheck.BreakLocation(found)!.SourceSpan;
        if (DeclaredMember.FindNamed(file.Model, place, cancellationToken) is not { } member)
        {
            return [];
        }

        var planner = new SignaturePlanner(file, member, found, cancellationToken);
        var keep = await planner.KeepAsync().ConfigureAwait(false);
        var restore = await planner.RestoreAsync().ConfigureAwait(false);
        SignaturePlan?[] plans = StillCompiles(found) ? [restore, keep] : [keep, restore];
        return plans.OfType<SignaturePlan>();
    }
}
