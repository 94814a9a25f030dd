using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Breaks;
using ArgNaming.CodeFixes.Baseline.Members;
using ArgNaming.CodeFixes.Baseline.Signatures;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;
using ArgNaming.CodeFixes.Editing.Search;
using Microsoft.CodeAnalysis.CodeActions;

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
                var action = Risk.Offer(plan.Title, key: plan.Title, plan.Risk, _ => Task.FromResult(plan.Solution));
                context.RegisterCodeFix(action, diagnostic);
            }

            if (new AcceptChange(document.Project, check, found) is { IsPossible: true } accept)
            {
                var title = $"Accept the {(StillCompiles(found) ? "change" : "break")} and update the baseline";
                context.RegisterCodeFix(CodeAction.Create(title, accept.ApplyAsync, title), diagnostic);
            }
        }
    }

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
