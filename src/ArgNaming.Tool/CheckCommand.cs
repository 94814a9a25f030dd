using System.CommandLine;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Suppressions;

namespace ArgNaming.Tool;

/// <summary><c>argnaming check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        const string Description = "Lists the findings that a build with the package would give. "
            + "Exits with 0 for none, 1 for findings and 2 if a project does not load or compile.";
        var shared = new SharedOptions();
        var all = new Option<bool>("--all") { Description = "Also list the suppressed findings." };
        var command = new Command("check", Description)
        {
            shared.Path, shared.Rule, shared.Level, shared.Severity, all, shared.Format, shared.Output,
            shared.Configuration,
        };
        command.SetAction(async parsed =>
        {
            var (writer, request) = (shared.Writer(parsed, terminal), shared.Request(parsed));
            using var loaded = await SolutionLoader.LoadAsync(request, terminal);
            var run = await AnalysisRun.RunAsync(loaded.Projects, shared.Selection(parsed), terminal);
            writer.Write(Describe(run, request, listsSuppressed: parsed.GetValue(all)));
            return run.Open.Any() ? ExitCode.Findings : ExitCode.Clean;
        });
        return command;
    }

    public static Report Describe(AnalysisRun run, LoadRequest request, bool listsSuppressed)
    {
        var findings = Report.Merge(run.All.Select(finding => finding.ToReported()));
        var open = findings.FindAll(finding => !finding.IsSuppressed);
        var suppressed = findings.Count - open.Count;
        var stale = StoredSuppressions.In(run).Sum(file => file.Stale.Count);
        var projects = run.Projects.DistinctBy(target => target.Project.FilePath).Count();
        var found = $"{Report.Count(open.Count, "finding")} in {Report.Count(projects, "project")}";
        var recorded = $"; {suppressed:N0} suppressed, {Report.Count(stale, "stale entry", "stale entries")}";
        return new Report(listsSuppressed ? findings : open)
        {
            Notes = [suppressed + stale > 0 ? $"{found}{recorded}." : $"{found}.", .. SilentRules(run)],
            Fields = new Dictionary<string, object> { ["suppressed"] = suppressed, ["stale"] = stale },
            NextSteps = [.. NextSteps(open, stale, request)],
        };
    }

    /// <summary>A rule that is named and cannot show anything would look like a rule with no findings.</summary>
    private static IEnumerable<string> SilentRules(AnalysisRun run)
    {
        foreach (var rule in run.Selection.Rules.Order(StringComparer.Ordinal))
        {
            var findings = run.Projects.SelectMany(target => target.Findings).Select(finding => finding.Diagnostic);
            if (!run.Projects.Any(target => target.Rules.Contains(rule)))
            {
                yield return $"{rule} is off. Turn it on with --level, or in .editorconfig.";
            }
            else if (findings.FirstOrDefault(one => one.Id == rule && !run.Selection.Includes(one)) is { } mild)
            {
                var severity = mild.Severity.ToString().ToLowerInvariant();
                yield return $"{rule} has milder findings. List them with --severity {severity}.";
            }
        }
    }

    private static IEnumerable<(string, string)> NextSteps(List<ReportedFinding> open, int stale, LoadRequest request)
    {
        if (Summary.RulesOfLikelyBugs(open) is [_, ..] bugs)
        {
            yield return (request.Command("fix", ["--interactive", "--rule", .. bugs]), "Go through the likely bugs");
        }

        if (open.Exists(finding => finding.Identity is not null))
        {
            yield return (request.Command("fix"), "Apply the fixes that have no known risk");
            yield return (request.Command("suppress"), "Or record today's findings, and fail on new ones only");
        }
        else if (stale > 0)
        {
            yield return (request.Command("suppress", "--prune"), "Remove the stale entries");
        }
        else if (open.Count == 0)
        {
            yield return (request.Command("check"), "To keep it so, run this in CI");
        }
    }
}
