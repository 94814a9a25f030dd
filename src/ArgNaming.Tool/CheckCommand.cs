using System.CommandLine;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool;

/// <summary><c>argnaming check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var shared = new SharedOptions();
        var command = new Command("check", "Lists the findings.")
        {
            shared.Path, shared.Rule, shared.Level, shared.Format, shared.Output, shared.Configuration,
        };
        command.SetAction(async parsed =>
        {
            var writer = shared.Writer(parsed, terminal);
            using var loaded = await SolutionLoader.LoadAsync(shared.Request(parsed), terminal);
            var run = await AnalysisRun.RunAsync(loaded.Projects, shared.Selection(parsed), terminal);
            var findings = Report.Merge(run.Open.Select(finding => finding.ToReported()));
            writer.Write(new Report(findings));
            return findings.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
        });
        return command;
    }
}
