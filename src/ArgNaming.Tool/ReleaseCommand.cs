using System.CommandLine;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Fixing;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Releasing;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Writing;

namespace ArgNaming.Tool;

/// <summary><c>argnaming release</c>.</summary>
internal static class ReleaseCommand
{
    public static Command Create(Terminal terminal, Func<LoadRequest, Terminal, Task<LoadedSolution>> load)
    {
        const string Description = $"Writes each library's {BaselineFormat.FileName} from its source. "
            + "While a break is open it writes nothing, and exits with 1.";
        var shared = new SharedOptions();
        shared.Configuration.Description = "The build configuration. Default: Release, as for dotnet pack.";
        var removeShims = new Option<bool>("--remove-shims")
        {
            Description = "Delete the shims that have shipped, and accept that break. For a major release.",
        };
        var command = new Command("release", Description) { shared.Path, removeShims, shared.Configuration };
        command.SetAction(async parsed =>
        {
            var asked = shared.Request(parsed);
            var request = new FixRequest(asked with { Configuration = asked.Configuration ?? "Release" }, Breaks.Rules);
            using var loaded = await load(request.Load, terminal);
            return await RunAsync(loaded, request, removesShims: parsed.GetValue(removeShims), terminal);
        });
        return command;
    }

    private static async Task<int> RunAsync(
        LoadedSolution loaded, FixRequest request, bool removesShims, Terminal terminal)
    {
        var libraries = Libraries.Choose(loaded, terminal);
        Breaks.RefuseUnreadable(loaded.Solution.ProjectsOf(libraries), terminal);
        var run = await AnalysisRun.RunAsync(loaded.Solution.ProjectsOf(libraries), request.Selection, terminal);
        var solution = loaded.Solution;
        var breaks = await Finding.MergeAsync(run.Open, solution, terminal.Cancellation);
        if (removesShims)
        {
            (solution, breaks) = await Breaks.AcceptDeletedShimsAsync(solution, breaks, terminal.Cancellation);
        }

        if (breaks.Count > 0)
        {
            var cause = $"{Report.Count(breaks.Count, "break is", "breaks are")} open";
            return await RefuseAsync(breaks, cause, request, terminal);
        }

        // Only now, since a break is often why the library's tests do not compile.
        await AnalysisRun.RunAsync(loaded.Solution.ProjectsOf(loaded.Chosen.Except(libraries)), Breaks.Rules, terminal);
        var silenced = await Breaks.DescribeSilencedAsync(solution, libraries, terminal.Cancellation);
        var removal = new ShimRemoval(solution, libraries, terminal);
        if (removesShims && await removal.RunAsync() is [_, ..] stuck)
        {
            var cause = $"{Report.Count(stuck.Count, "call")} cannot leave a shim without a change in meaning";
            return await RefuseAsync(stuck, cause, request, terminal);
        }

        var baselines = await NewBaseline.ForAsync(loaded, removal.Solution, libraries, terminal);
        var edits = await FileChange.BetweenAsync(loaded.Solution, removal.Solution, terminal);
        var changes = baselines.Select(baseline => baseline.Change).UnionBy(edits, change => change.Path);
        FileWriter.Write([.. changes.Where(change => !change.Before.AsSpan().SequenceEqual(change.After))], terminal);

        var carried = await CarriedShim.FindAsync(removal.Solution, libraries, terminal.Cancellation);
        var shims = carried.Select(shim => shim.Describe(shim.HasShipped ? "shipped shim" : "new shim", terminal));
        Print(terminal.Output, [.. removal.Results, .. baselines.Select(one => one.Summary), .. shims.Distinct()]);
        Print(terminal.Errors, [.. silenced, .. removal.Notes, .. baselines.SelectMany(one => one.Notes)]);
        Print(terminal.Errors, [ShimNote(shims.Distinct().Count(), request)]);
        return ExitCode.Clean;
    }

    private static string ShimNote(int count, FixRequest request)
    {
        var command = request.Load.Command("release", "--remove-shims").Replace(" -c Release ", " ");
        return count == 0
            ? "This release carries no shims."
            : $"This release carries {Report.Count(count, "shim")}. In a later major release, run: {command}";
    }

    private static async Task<int> RefuseAsync(
        List<Finding> findings, string cause, FixRequest request, Terminal terminal)
    {
        var listed = await Advice.ForAsync(findings, request, terminal, givesReasons: false);
        var report = new Report(listed) { Notes = [$"Nothing was written: {cause}."] };
        new ReportWriter("text", file: null, terminal).Write(report);
        return ExitCode.Findings;
    }

    private static void Print(TextWriter writer, List<string> lines)
    {
        lines.ForEach(line => writer.WriteLine(Printable.Of(line)));
        writer.Flush();
    }
}
