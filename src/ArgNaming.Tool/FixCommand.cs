using System.CommandLine;
using System.CommandLine.Parsing;
using ArgNaming.Tool.Fixing;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Writing;

namespace ArgNaming.Tool;

/// <summary><c>argnaming fix</c>.</summary>
internal static class FixCommand
{
    public static Command Create(Terminal terminal, Func<LoadRequest, Terminal, Task<LoadedSolution>> load)
    {
        const string Description = "Applies the fixes that have no known risk, and says what is left and why. "
            + "Exits with 0 if no finding is left, and 1 otherwise.";
        var shared = new SharedOptions(Fixes.CompilerErrors);
        var all = new Option<bool>("--all") { Description = "Also fix the suppressed findings." };
        var action = new Option<string>("--action")
        {
            Description = $"Apply this fix, even where it has a risk: {string.Join(", ", Fixes.Keys)}.",
            HelpName = "KEY",
            Validators = { AcceptKey },
        };
        var at = new Option<string[]>("--at")
        {
            Description = "Only the findings in this file or folder, or on this line. It can be repeated.",
            HelpName = "FILE[:LINE]",
        };
        var interactive = new Option<bool>("--interactive") { Description = "Show each finding's fixes, and ask." };
        var dryRun = new Option<bool>("--dry-run") { Description = "Print a diff for git apply, and change no file." };
        var command = new Command("fix", Description)
        {
            shared.Path, shared.Rule, shared.Level, shared.Severity, all, action, at, interactive, dryRun,
            shared.Configuration,
        };
        command.SetAction(async parsed =>
        {
            var request = new FixRequest(shared.Request(parsed), shared.Selection(parsed))
            {
                StatesSeverity = parsed.GetValue(shared.Severity) is not null,
                TakesSuppressed = parsed.GetValue(all),
                Action = parsed.GetValue(action) is { } key ? Fixes.Normalize(key) : null,
                Places = [.. (parsed.GetValue(at) ?? []).Select(Place.Parse)],
                IsInteractive = parsed.GetValue(interactive),
            };
            using var loaded = await load(request.Load, terminal);
            return await RunAsync(loaded, request, isDryRun: parsed.GetValue(dryRun), terminal);
        });
        return command;
    }

    private static void AcceptKey(OptionResult result) =>
        SharedOptions.Accept(result, Fixes.Keys, key => [key.Split(':')[0]]);

    private static async Task<int> RunAsync(LoadedSolution loaded, FixRequest request, bool isDryRun, Terminal terminal)
    {
        // In a dry run, standard output holds the patch and nothing else.
        var voice = isDryRun
            ? terminal with { Output = terminal.Errors, OutputIsTerminal = terminal.ErrorsIsTerminal }
            : terminal;
        var session = await FixSession.StartAsync(loaded, request, voice);
        var before = session.Findings;
        var taken = new List<string>();
        if (request.IsInteractive)
        {
            await new InteractiveFix(session, voice).RunAsync();
        }
        else
        {
            taken = await new BatchFix(session, voice).RunAsync();
        }

        var changes = await WriteAsync(loaded.Solution, session, isDryRun, terminal);
        taken.ForEach(line => voice.Output.WriteLine(Printable.Of(line)));

        // A dry run leaves the lines where they were, and a person has just seen each finding.
        var left = isDryRun ? session.Findings.ConvertAll(session.AsLoaded) : session.Findings;
        var listed = request.IsInteractive ? [] : await Advice.ForAsync(left, request, voice);
        var report = new Report(listed)
        {
            Notes = [Outcome(before, session, changes.Count, isDryRun), .. Notes(before, session, listed.Count)],
        };
        new ReportWriter("text", file: null, voice).Write(report);
        var fails = left.Exists(finding => finding.Shown.Severity >= request.Selection.Severity);
        return fails ? ExitCode.Findings : ExitCode.Clean;
    }

    private static async Task<List<FileChange>> WriteAsync(
        Solution loaded, FixSession session, bool isDryRun, Terminal terminal)
    {
        try
        {
            var changes = await FileChange.BetweenAsync(loaded, session.Solution, terminal);
            Action<List<FileChange>, Terminal> write = isDryRun ? UnifiedDiff.Write : FileWriter.Write;
            write(changes, terminal);
            return changes;
        }
        catch (UnusableInputException) when (session.Request.IsInteractive)
        {
            // Unlike a run in bulk, a person's answers cannot be had again in a moment.
            var patch = Path.Combine(Directory.CreateTempSubdirectory("argnaming-").FullName, "answers.patch");
            var edits = await TextEdit.BetweenAsync(loaded, session.Solution, terminal.Cancellation);
            await using var file = new StreamWriter(patch);
            var toFile = terminal with { Output = file, OutputIsTerminal = false };
            UnifiedDiff.Write(edits.Select(FileChange.FromTexts), toFile);
            await terminal.Errors.WriteLineAsync($"The fixes that you chose are kept for git apply in {patch}");
            throw;
        }
    }

    private static string Outcome(List<Finding> before, FixSession session, int files, bool isDryRun)
    {
        var done = Report.Count(Math.Max(before.Count - session.Findings.Count, 0), "finding");
        var left = Report.Count(session.Findings.Count, "finding is", "findings are");
        return files == 0
            ? $"No file was changed; {left} left."
            : $"{(isDryRun ? "This would fix" : "Fixed")} {done} in {Report.Count(files, "file")}; {left} left.";
    }

    private static IEnumerable<string> Notes(List<Finding> before, FixSession session, int listed)
    {
        var request = session.Request;
        if (session.Findings.Count > listed && !request.IsInteractive)
        {
            var others = Report.Count(session.Findings.Count - listed, "finding has", "findings have");
            var preview = request.Load.Command("fix", "--dry-run");
            yield return $"{others} no fix '{request.Action}'. To see theirs: {preview}";
        }

        if (before.Count == 0 && request.Places.Any(place => place.Line is not null))
        {
            yield return $"No finding is at {string.Join(" or ", request.Places)}. An earlier fix may have moved it.";
        }

        if (before.Count == 0 && request.Action is not null && request.LowestSeverity > DiagnosticSeverity.Info)
        {
            yield return "To reach a finding that is milder than a warning, name it with --rule or --at.";
        }

        foreach (var rule in session.RulesThatAreOff())
        {
            yield return $"{rule} is off. Turn it on with --level, or in .editorconfig.";
        }

        if (before.Count(one => one.Shown.IsSuppressed) > session.Findings.Count(one => one.Shown.IsSuppressed))
        {
            var prune = request.Load.Command("suppress", "--prune");
            yield return $"To remove the suppressions that are now stale: {prune}";
        }

        foreach (var project in session.BrokenProjects())
        {
            yield return $"{project} does not compile, so some of its findings may be missing.";
        }
    }
}
