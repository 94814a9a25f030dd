using System.CommandLine;
using System.CommandLine.Help;
using ArgNaming.Tool.Inputs;

namespace ArgNaming.Tool;

/// <summary>The commands, their arguments and their exit codes.</summary>
internal static class CommandLine
{
    private const int Clean = 0;
    private const int Findings = 1;
    private const int Unusable = 2;

    private const string Forms = "a dll, a nupkg, Name@Version from your NuGet sources, or a baseline file";

    public static int Run(string[] arguments, TextWriter output, TextWriter errors)
    {
        var root = new Command("argnaming", "Protects the parameters of a .NET library's public API.")
        {
            Baseline(output, errors),
            Diff(output, errors),
            new HelpOption { Recursive = true },
            new VersionOption(),
        };

        // Without response files, a path may start with @.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var isWrong = parsed.Errors.Count > 0;
        try
        {
            var code = parsed.Invoke(new InvocationConfiguration
            {
                Output = isWrong ? errors : output,
                Error = errors,
                EnableDefaultExceptionHandler = false,
            });
            return isWrong && code != Clean ? Unusable : code;
        }
        catch (UnusableInputException error)
        {
            errors.WriteLine($"{(error.Path.Length > 0 ? error.Path : "argnaming")}: error: {error.Message}");
            return Unusable;
        }
    }

    private static Command Baseline(TextWriter output, TextWriter errors)
    {
        const string Description = "Writes the baseline of shipped assemblies or packages.";
        var inputs = new Argument<string[]>("dll|nupkg|Name@Version")
        {
            Description = "What was shipped. The baseline is the union of them all.",
            Arity = ArgumentArity.OneOrMore,
        };
        var file = new Option<string>("--output", "-o")
        {
            Description = "The file to write, usually ArgNaming.Baseline.txt. Default: standard output.",
            HelpName = "FILE",
        };
        var command = new Command("baseline", Description) { inputs, file };
        command.SetAction(parsed =>
        {
            BaselineCommand.Run(parsed.GetRequiredValue(inputs), parsed.GetValue(file), output, errors);
            return Clean;
        });
        return command;
    }

    private static Command Diff(TextWriter output, TextWriter errors)
    {
        const string Description = "Lists changes to parameters that break callers. "
            + "Exits with 0 for none, 1 for findings and 2 for unusable input.";
        var old = new Argument<string>("OLD") { Description = $"What was shipped: {Forms}." };
        var @new = new Argument<string>("NEW") { Description = $"What is about to ship: {Forms}." };
        var underscores = new Option<bool>("--check-underscores")
        {
            Description = "Also report renames of names that start with an underscore.",
        };
        var command = new Command("diff", Description) { old, @new, underscores };
        command.SetAction(parsed =>
        {
            var findings = DiffCommand.Run(
                OpenSide(parsed.GetRequiredValue(old), errors),
                OpenSide(parsed.GetRequiredValue(@new), errors),
                underscoreIsPositional: !parsed.GetValue(underscores));
            findings.ForEach(output.WriteLine);
            return findings.Count > 0 ? Findings : Clean;
        });
        return command;
    }

    private static InputFile OpenSide(string path, TextWriter errors)
    {
        var input = InputFile.Open(path);
        Facades.Check(input.Assemblies() ?? [], errors);
        return input;
    }
}
