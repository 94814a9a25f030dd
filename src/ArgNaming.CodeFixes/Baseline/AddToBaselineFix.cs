using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using Microsoft.CodeAnalysis.CodeActions;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>The fix for ARG303.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddToBaselineFix)), Shared]
internal sealed class AddToBaselineFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(BaselineRules.NotInBaseline.Id);

    public override FixAllProvider GetFixAllProvider() => new BaselineFixAll(_ => ApplyAsync);

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var sites = await BaselineSite.FindAsync([(context.Document, diagnostic)], context.CancellationToken).ConfigureAwait(false);
            if (sites.Exists(site => Lines(site).Any()))
            {
                var action = CodeAction.Create("Add to the baseline", token => ApplyAsync(context.Document.Project.Solution, sites, token), "ArgNaming.AddToBaseline");
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private static async Task<Solution> ApplyAsync(Solution solution, IReadOnlyList<BaselineSite> sites, CancellationToken cancellationToken)
    {
        var edits = new BaselineEdits(solution);
        foreach (var site in sites)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var line in Lines(site))
            {
                (await edits.OpenAsync(site.Project, site.Shipped.Own!.Path, cancellationToken).ConfigureAwait(false)).Add(line);
            }
        }

        return edits.Apply();
    }

    /// <summary>
    /// A member's own line takes over from the one that it replaced. Adding it must not accept a rename on the quiet,
    /// so it gets the shipped names, and a shim that keeps them working is listed with it.
    /// </summary>
    private static IEnumerable<string> Lines(BaselineSite site)
    {
        if (site.Shipped.Own is not { CanBeEdited: true })
        {
            return [];
        }

        var finding = site.Finding;
        var names = finding.Renames.Exists(rename => rename.Shipped.Declared is null) ? RenameProperties.Of(finding).OldNames[0] : finding.Member.Names;
        return finding.Shims.Select(shim => LineWriter.Write(shim)).Append(LineWriter.Write(finding.Member, names)).OfType<string>();
    }
}
