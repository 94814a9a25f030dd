using System.CommandLine;
using ArgNaming.Analyzers.Suppressions;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Suppressions;
using ArgNaming.Tool.Writing;

namespace ArgNaming.Tool;

/// <summary><c>argnaming suppress</c>.</summary>
internal static class SuppressCommand
{
    public static Command Create(Terminal terminal)
    {
        const string Description = $"Records today's findings in {SuppressionFile.Name}, beside each project, "
            + "so that only new ones are reported.";
        var shared = new SharedOptions();
        var prune = new Option<bool>("--prune") { Description = "Only remove the entries that are stale." };
        var command = new Command("suppress", Description)
        {
            shared.Path, shared.Rule, shared.Level, prune, shared.Configuration,
        };
        command.SetAction(async parsed =>
        {
            var request = shared.Request(parsed);
            using var loaded = await SolutionLoader.LoadAsync(request, terminal);
            var run = await AnalysisRun.RunAsync(loaded.Projects, shared.Selection(parsed), terminal);
            return Record(run, request, onlyPrunes: parsed.GetValue(prune), terminal);
        });
        return command;
    }

    public static int Record(AnalysisRun run, LoadRequest request, bool onlyPrunes, Terminal terminal)
    {
        // An info fails no build, so it is recorded only if its rule is named.
        bool IsRecorded(ProjectFinding finding) =>
            !onlyPrunes && finding.Entry is not null
            && (run.Selection.Includes(finding.Diagnostic) || run.Selection.Rules.Contains(finding.Diagnostic.Id));

        var edits = (
            from stored in StoredSuppressions.In(run)
            let added = stored.Unlisted.Where(IsRecorded).Select(finding => finding.Entry!).ToHashSet()
            let change = SuppressionWriter.Rewrite(stored, added, terminal)
            where change is not null
            select (stored.Path, Change: change, Added: added.Count, Removed: stored.Stale.Count)).ToList();
        FileWriter.Write(edits.ConvertAll(edit => edit.Change), terminal);
        foreach (var (path, _, added, removed) in edits)
        {
            terminal.Output.WriteLine($"{Printable.Of(terminal.Relative(path))}: {added} added, {removed} removed");
        }

        // The new text of a file has no bad line.
        var rewritten = edits.Select(edit => edit.Path).ToHashSet();
        var open = run.Open.Where(finding => !IsRecorded(finding)).Select(finding => finding.ToReported());
        var left = Report.Merge(open.Where(finding => !rewritten.Contains(finding.Path)));
        var bugs = Report.Merge(run.Open.Where(IsRecorded).Select(finding => finding.ToReported()))
            .FindAll(finding => Summary.IsLikelyBug(finding.Rule));
        var report = new Report(left) { Notes = [.. Notes(edits.Count, bugs, left, request)] };
        new ReportWriter("text", file: null, terminal).Write(report);
        return left.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
    }

    private static IEnumerable<string> Notes(
        int files, List<ReportedFinding> bugs, List<ReportedFinding> left, LoadRequest request)
    {
        if (files == 0)
        {
            yield return "No suppressions file needs a change.";
        }

        if (bugs.Count > 0)
        {
            var check = request.Command("check", ["--all", "--rule", .. Summary.RulesOfLikelyBugs(bugs)]);
            yield return $"This suppressed {Report.Count(bugs.Count, "likely bug")}. To see them: {check}";
        }

        if (left.Count > 0)
        {
            yield return $"{Report.Count(left.Count, "finding is", "findings are")} left.";
        }

        if (left.Exists(finding => finding.Rule.Id.StartsWith("ARG3", StringComparison.Ordinal)))
        {
            var accept = request.Command("fix", "--action", "accept");
            yield return $"A break is not suppressed, but accepted in the baseline: {accept}";
        }
    }
}
