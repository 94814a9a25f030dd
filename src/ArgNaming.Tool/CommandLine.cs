using System.CommandLine;

namespace ArgNaming.Tool;

/// <summary>The commands, their arguments and their exit codes.</summary>
internal static class CommandLine
{
    private const int Clean = 0;
    private const int Findings = 1;
    private const int Unusable = 2;

    public static int Run(string[] arguments, TextWriter output, TextWriter errors)
    {
        var root = new Command("argnaming", "Protects the parameter names of a .NET library's public API.") { Baseline(output), Diff(output) };
        root.Options.Add(new System.CommandLine.Help.HelpOption { Recursive = true });
        root.Options.Add(new VersionOption());

        // Without response files, a path may start with @.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            var code = parsed.Invoke(new InvocationConfiguration { Output = parsed.Errors.Count > 0 ? errors : output, Error = errors, EnableDefaultExceptionHandler = false });
            return parsed.Errors.Count > 0 && code != Clean ? Unusable : code;
        }
        catch (UnusableInputException error)
        {
            errors.WriteLine($"{(error.Path.Length > 0 ? error.Path : "argnaming")}: error: {error.Message}");
            return Unusable;
        }
    }

    private static Command Baseline(TextWriter output)
    {
        var inputs = new Argument<string[]>("dll|nupkg") { Description = "What was shipped. The baseline is the union of them all.", Arity = ArgumentArity.OneOrMore };
        var file = new Option<string>("--output", "-o") { Description = "The file to write, usually ArgNaming.Baseline.txt. Default: standard output.", HelpName = "FILE" };
        var command = new Command("baseline", "Writes the baseline of shipped assemblies or packages.") { inputs, file };
        command.SetAction(parsed =>
        {
            BaselineCommand.Run(parsed.GetRequiredValue(inputs), parsed.GetValue(file), output);
            return Clean;
        });
        return command;
    }

    private static Command Diff(TextWriter output)
    {
        var old = new Argument<string>("OLD") { Description = "What was shipped: a dll, a nupkg or a baseline file." };
        var @new = new Argument<string>("NEW") { Description = "What is about to ship: a dll, a nupkg or a baseline file." };
        var underscores = new Option<bool>("--check-underscores") { Description = "Also report renames of names that start with an underscore." };
        var command = new Command("diff", "Lists parameters that were renamed. Exits with 0 for none, 1 for findings and 2 for unusable input.") { old, @new, underscores };
        command.SetAction(parsed =>
        {
            var findings = DiffCommand.Run(parsed.GetRequiredValue(old), parsed.GetRequiredValue(@new), underscoreIsPositional: !parsed.GetValue(underscores));
            findings.ForEach(output.WriteLine);
            return findings.Count > 0 ? Findings : Clean;
        });
        return command;
    }
}
