using ArgNaming.CodeFixes.Editing;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool.Fixing;

/// <summary>Says why a finding is left, and gives the commands that would settle it.</summary>
internal static class Advice
{
    /// <summary>An action that names no findings is about those that know it, and the others are left out.</summary>
    public static async Task<List<ReportedFinding>> ForAsync(
        List<Finding> findings, FixRequest request, Terminal terminal, bool givesReasons = true)
    {
        var sharing = findings.ToLookup(LineOf);
        return
        [
            .. from pair in await ProposeAsync(findings, terminal)
               let shown = pair.Finding.Shown
               where request.Action is null || request.NamesFindings
                   || pair.Proposals.Exists(proposal => proposal.Result.Key == request.Action)
               let column = sharing[LineOf(pair.Finding)].Count() > 1 ? shown.Place?.Start.Character + 1 : null
               let place = new Place(terminal.Relative(shown.Path), shown.Place?.Start.Line + 1, column)
               let reasons = givesReasons ? Reasons(shown, pair.Proposals, request) : []
               let commands = Commands(shown, place, pair.Proposals, request)
               select shown with { Details = [.. reasons, .. Refusals(pair.Proposals), .. commands] },
        ];
    }

    public static Task<(Finding Finding, List<Proposal> Proposals)[]> ProposeAsync(
        List<Finding> findings, Terminal terminal) => terminal.ShowProgressAsync("Working out the fixes", async _ =>
        {
            var results = new (Finding, List<Proposal>)[findings.Count];
            await Parallel.ForAsync(fromInclusive: 0, findings.Count, terminal.Cancellation, async (index, token) =>
                results[index] = (findings[index], await findings[index].ProposeAsync(token)));
            return results;
        });

    public static IEnumerable<string> Refusals(List<Proposal> proposals) => proposals.Count == 0
        ? ["It has no fix that can be applied here."]
        : proposals.Select(one => one.Result).OfType<Refusal>().Select(one => $"No '{one.Key}', because {one.Reason}.");

    private static object LineOf(Finding finding) =>
        (finding.Shown.Path, finding.Shown.Place?.Start.Line, finding.Rule);

    private static IEnumerable<string> Commands(
        ReportedFinding finding, Place place, List<Proposal> proposals, FixRequest request)
    {
        string[] all = finding.IsSuppressed ? ["--all"] : [];
        string[] choice = [.. all, "--rule", finding.Rule.Id, "--at", $"{place}", "--action"];
        string[] Lines(Offer offer) =>
            [$"{offer.FullTitle}:", $"  {request.Load.Command("fix", [.. choice, offer.Key])}"];

        return proposals.Select(proposal => proposal.Result).OfType<Offer>().SelectMany(Lines);
    }

    /// <summary>None where a refusal says it.</summary>
    private static string[] Reasons(ReportedFinding finding, List<Proposal> proposals, FixRequest request) =>
        proposals.Find(proposal => proposal.Result.Key == (request.Action ?? proposal.Fix.BulkKey))?.Result switch
        {
            Refusal => [],
            null when !proposals.Exists(proposal => proposal.Result is Offer) => [],
            null when request.Action is { } action => [$"It has no fix '{action}'."],
            null => ["Left for you, because only a person can choose."],
            Offer { Risk: { } risk } when request.Action is null => [$"Left for you, because of a risk: {risk.Text}."],
            _ when finding.Severity == DiagnosticSeverity.Hidden && request.Action is null =>
                ["Left for you, because the rule is hidden."],
            _ => ["The fix did not settle it."],
        };
}
