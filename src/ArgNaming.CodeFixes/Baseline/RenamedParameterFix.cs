using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Editing.Bulk;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>Lists the fixes for ARG301 and ARG302.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RenamedParameterFix)), Shared]
internal sealed class RenamedParameterFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(BaselineRules.Renamed.Id, BaselineRules.ChangedPlaces.Id);

    public override FixAllProvider GetFixAllProvider() => new BulkFixProvider(FixAllAsync, includesGenerated: true);

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellationToken) = (context.Document, context.CancellationToken);
        var solution = document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            var sites = await BaselineSite.FindAsync([(document, diagnostic)], cancellationToken).ConfigureAwait(false);
            if (sites is not [var site, ..])
            {
                continue;
            }

            if (await ShimFix.ProposeAsync(solution, site, cancellationToken).ConfigureAwait(false) is { } shim)
            {
                context.RegisterCodeFix(shim, diagnostic);
            }

            // dotnet format runs Fix All with the key of the first action. These two are a person's decision,
            // so they stand in a group, whose key is neither of theirs. An editor shows them as usual.
            var decisions = await DecisionsAsync(solution, sites, cancellationToken).ConfigureAwait(false);
            if (!decisions.IsEmpty)
            {
                var group = CodeAction.Create("Restore or accept", decisions, isInlinable: true);
                context.RegisterCodeFix(group, diagnostic);
            }
        }
    }

    private static async Task<ImmutableArray<CodeAction>> DecisionsAsync(
        Solution solution,
        List<BaselineSite> sites,
        CancellationToken cancellationToken)
    {
        var decisions = ImmutableArray.CreateBuilder<CodeAction>();
        if (await RestoreNames.ProposeAsync(solution, sites, cancellationToken).ConfigureAwait(false) is { } restore)
        {
            decisions.Add(restore);
        }

        if (AcceptBreak.IsPossible(sites[0]))
        {
            decisions.Add(CodeAction.Create(
                "Accept the break and update the baseline",
                token => AcceptBreak.ApplyAsync(solution, sites, token),
                AcceptBreak.Key));
        }

        return decisions.ToImmutable();
    }

    private static async Task<Solution> FixAllAsync(
        Solution solution,
        List<(Document Document, Diagnostic Diagnostic)> findings,
        string? key,
        CancellationToken cancellationToken)
    {
        var sites = await BaselineSite.FindAsync(findings, cancellationToken).ConfigureAwait(false);

        // dotnet format passes no key, or the group's, when its first diagnostic has no safe shim.
        return key == AcceptBreak.Key
            ? await AcceptBreak.ApplyAsync(solution, sites, cancellationToken).ConfigureAwait(false)
            : await ShimFix.ApplySafeAsync(solution, sites, cancellationToken).ConfigureAwait(false);
    }
}
