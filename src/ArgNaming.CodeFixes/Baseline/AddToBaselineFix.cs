using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.CodeFixes.Baseline.Lines;
using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>The fix for ARG303.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddToBaselineFix)), Shared]
internal sealed class AddToBaselineFix() : Fix(ActionKeys.Add, BaselineRules.NotInBaseline.Id)
{
    /// <summary>A line says that its names have shipped, which only a person knows.</summary>
    public override string? BulkKey =>
        HostCommand.AsksFor(HostCommand.Current, BaselineRules.NotInBaseline.Id) ? ActionKeys.Add : null;

    public override async Task<List<FixResult>> ProposeAsync(FixSite site)
    {
        var (sites, isOwn) = await SitesAsync([site.Finding], site.CancellationToken).ConfigureAwait(false);
        var title = isOwn ? "Add to the baseline" : "Add the generated members to the baseline";
        return sites.Exists(each => LinesOf(each).Any())
            ? [new Offer(title, ActionKeys.Add)]
            : [new Refusal(ActionKeys.Add, "the member breaks a shipped call, or the baseline cannot be edited")];
    }

    public override async Task<Solution> ApplyAsync(
        Solution solution, List<Reported> findings, Choice choice, CancellationToken cancellationToken)
    {
        var edits = new BaselineEdits(solution, cancellationToken);
        var (sites, _) = await SitesAsync(findings, cancellationToken).ConfigureAwait(false);
        foreach (var site in sites.Where(_ => choice.Key == ActionKeys.Add))
        {
            foreach (var line in LinesOf(site))
            {
                (await edits.OpenAsync(site.Project, site.Shipped.Own!.Path).ConfigureAwait(false)).Add(line);
            }
        }

        return edits.Apply();
    }

    /// <summary>Generated members come along, unless the one finding is about a member of its own.</summary>
    private static async Task<(List<BaselineSite> Sites, bool IsOwn)> SitesAsync(
        List<Reported> findings, CancellationToken cancellationToken)
    {
        var sites = await BaselineSite.FindAsync(findings, cancellationToken).ConfigureAwait(false);
        var isOwn = findings.Count == 1 && sites.Count > 0;
        foreach (var project in findings.Where(_ => !isOwn).Select(finding => finding.Document.Project).Distinct())
        {
            sites.AddRange(await BaselineSite.FindGeneratedAsync(project, cancellationToken).ConfigureAwait(false));
        }

        return (WithoutBreaks(sites, cancellationToken), isOwn);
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
