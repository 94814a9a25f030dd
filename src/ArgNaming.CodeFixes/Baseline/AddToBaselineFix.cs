using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Editing.Bulk;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>The fix for ARG303.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddToBaselineFix)), Shared]
internal sealed class AddToBaselineFix : CodeFixProvider
{
    private const string Key = "ArgNaming.AddToBaseline";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(BaselineRules.NotInBaseline.Id);

    public override FixAllProvider GetFixAllProvider() => new BulkFixProvider(FixAllAsync, includesGenerated: true);

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellationToken) = (context.Document, context.CancellationToken);
        var project = document.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            var title = "Add to the baseline";
            var sites = await BaselineSite.FindAsync([(document, diagnostic)], cancellationToken).ConfigureAwait(false);
            if (sites.Count == 0)
            {
                title = "Add the generated members to the baseline";
                sites = await BaselineSite.FindGeneratedAsync(project, cancellationToken).ConfigureAwait(false);
            }

            sites = WithoutBreaks(sites, cancellationToken);
            if (sites.Exists(site => LinesOf(site).Any()))
            {
                var action = CodeAction.Create(title, token => ApplyAsync(project.Solution, sites, token), Key);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private static async Task<Solution> FixAllAsync(
        Solution solution,
        List<(Document Document, Diagnostic Diagnostic)> findings,
        string? key,
        CancellationToken cancellationToken)
    {
        // A line says that its names have shipped, which only a person knows.
        if (FormatCommand.Current.RunsUnasked(BaselineRules.NotInBaseline.Id))
        {
            return solution;
        }

        var sites = await BaselineSite.FindAsync(findings, cancellationToken).ConfigureAwait(false);
        foreach (var project in findings.Select(finding => finding.Document.Project).Distinct())
        {
            sites.AddRange(await BaselineSite.FindGeneratedAsync(project, cancellationToken).ConfigureAwait(false));
        }

        var harmless = WithoutBreaks(sites, cancellationToken);
        return await ApplyAsync(solution, harmless, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Listing a member that has ARG304 or ARG305 would accept that on the quiet.</summary>
    private static List<BaselineSite> WithoutBreaks(List<BaselineSite> sites, CancellationToken cancellationToken) =>
    [
        .. from site in sites
           group site by (site.Check, site.Finding.Member.Container) into type
           let breaks = type.Key.Check.Breaks(type.First().Member.ContainingType, cancellationToken)
           from site in type
           where !breaks.Any(found => SymbolEqualityComparer.Default.Equals(found.Member.Symbol, site.Member))
           select site,
    ];

    private static async Task<Solution> ApplyAsync(
        Solution solution,
        List<BaselineSite> sites,
        CancellationToken cancellationToken)
    {
        var edits = new BaselineEdits(solution);
        foreach (var site in sites)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var line in LinesOf(site))
            {
                var path = site.Shipped.Own!.Path;
                var file = await edits.OpenAsync(site.Project, path, cancellationToken).ConfigureAwait(false);
                file.Add(line);
            }
        }

        return edits.Apply();
    }

    /// <summary>
    /// A member's own line takes over from the one that it replaced. Adding it must not accept a rename on the quiet,
    /// so it gets the shipped names, and a shim that keeps them working is listed with it.
    /// </summary>
    private static IEnumerable<string> LinesOf(BaselineSite site)
    {
        if (site.Shipped.Own is not { CanBeEdited: true })
        {
            return [];
        }

        var finding = site.Finding;
        var isRenamed = finding.Renames.Exists(rename => rename.Shipped.Declared is null);
        var names = isRenamed ? RenameProperties.Of(finding).OldNames[0] : finding.Member.Names;
        return finding.Shims
            .Select(shim => LineWriter.Write(shim))
            .Append(LineWriter.Write(finding.Member, names))
            .OfType<string>();
    }
}
