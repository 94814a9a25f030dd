using System.CommandLine;
using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Tool.Diffing;
using ArgNaming.Tool.Inputs;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool;

/// <summary><c>argnaming diff</c>.</summary>
internal static class DiffCommand
{
    private const string Forms = "a dll, a nupkg, Name@Version from your NuGet sources, or a baseline file";

    public static Command Create(Terminal terminal)
    {
        const string Description = "Lists changes to parameters that break callers. "
            + "Exits with 0 for none, 1 for findings and 2 for unusable input.";
        var shared = new SharedOptions();
        var old = new Argument<string>("OLD") { Description = $"What was shipped: {Forms}." };
        var @new = new Argument<string>("NEW") { Description = $"What is about to ship: {Forms}." };
        var all = new Option<bool>("--all")
        {
            Description = "List every change to methods and constructors, and suggest the next version's kind.",
        };
        var underscores = new Option<bool>("--check-underscores")
        {
            Description = "Also report renames of names that start with an underscore.",
        };
        var command = new Command("diff", Description) { old, @new, all, shared.Format, shared.Output, underscores };
        command.SetAction(parsed =>
        {
            // Findings are lines in MSBuild's format in a terminal too.
            var writer = shared.Writer(parsed, terminal with { OutputIsTerminal = false });
            var diff = Run(
                OpenSide(parsed.GetRequiredValue(old), terminal.Errors),
                OpenSide(parsed.GetRequiredValue(@new), terminal.Errors),
                underscoreIsPositional: !parsed.GetValue(underscores),
                listsAll: parsed.GetValue(all));
            Write(diff, writer, parsed.GetValue(all) ? new ReleaseNotes(diff.Changes) : null);
            return diff.Findings.Any() ? ExitCode.Findings : ExitCode.Clean;
        });
        return command;
    }

    public static Diff Run(InputFile old, InputFile @new, bool underscoreIsPositional, bool listsAll = false)
    {
        var release = new ShippedRelease(old);
        var comparison = new ReleaseComparison(release, underscoreIsPositional, listsAll);
        var problems = release.Assemblies.Count == 0 ? Problems(release.Whole) : [];
        if (@new.Assemblies() is { } images)
        {
            return new Diff(@new.Path, [.. problems], comparison.With(images, Package.HasZipHeader(@new.Bytes)));
        }

        var listed = BaselineInput.Read(@new);
        var unreadable = problems.UnionBy(Problems(listed), problem => (problem.Origin, problem.Message));
        return new Diff(@new.Path, [.. unreadable], comparison.With(listed));
    }

    private static InputFile OpenSide(string path, TextWriter errors)
    {
        var input = InputFile.Open(path);
        Facades.Check(input.Assemblies() ?? [], errors);
        return input;
    }

    private static void Write(Diff diff, ReportWriter writer, ReleaseNotes? notes)
    {
        static string Join(IEnumerable<string> lines) => string.Concat(lines.Select(line => Printable.Of(line) + "\n"));

        var report = new Report([.. diff.Findings]);
        switch (writer.Format, notes)
        {
            case ("text", null):
                writer.Write(Join(diff.Lines));
                break;
            case (_, null):
                writer.Write(report);
                break;
            case ("text", _):
                writer.Write(Join(diff.Problems.Select(Diff.LineOf)) + notes.Text(diff.LineOf));
                break;
            case ("markdown", _):
                var warnings = diff.Problems.Select(problem => MarkdownFormat.Escape(Diff.LineOf(problem)) + "\n\n");
                writer.Write(string.Concat(warnings) + notes.Markdown());
                break;
            default:
                writer.Write(report with { Fields = notes.Fields, Notes = [notes.Suggestion] });
                break;
        }
    }

    private static IEnumerable<ReportedFinding> Problems(ShippedApi api) =>
        from file in api.Files
        from problem in file.Problems
        let found = Diagnostic.Create(BaselineRules.Unreadable, Location.None, problem.Cause)
        let message = found.GetMessage(CultureInfo.InvariantCulture)
        select new ReportedFinding(found.Descriptor, found.Severity, file.Path, message) { Place = problem.Place };
}
