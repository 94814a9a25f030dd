using System.CommandLine;
using System.CommandLine.Help;
using ArgNaming.Tool.Loading;

namespace ArgNaming.Tool;

/// <summary>The list of commands, and what they share: help, and how bad input ends a run.</summary>
internal static class CommandLine
{
    private const string Description = "Checks how C# arguments are named, and protects a library's parameters.";

    public static int Run(string[] arguments, TextWriter output, TextWriter errors) =>
        Run(arguments, new Terminal(output, errors));

    public static int Run(string[] arguments, Terminal terminal)
    {
        var (output, errors) = (terminal.Output, terminal.Errors);
        var root = new Command("argnaming", Description)
        {
            CheckCommand.Create(terminal),
            SuppressCommand.Create(terminal),
            FixCommand.Create(terminal, SolutionLoader.LoadAsync),
            ReleaseCommand.Create(terminal, SolutionLoader.LoadAsync),
            UpgradeCommand.Create(terminal),
            BaselineCommand.Create(output, errors),
            DiffCommand.Create(terminal),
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
                ProcessTerminationTimeout = null,
            });
            return isWrong && code != ExitCode.Clean ? ExitCode.Unusable : code;
        }
        catch (UnusableInputException error)
        {
            errors.WriteLine($"{(error.Path.Length > 0 ? error.Path : "argnaming")}: error: {error.Message}");
            return ExitCode.Unusable;
        }
        catch (Exception) when (terminal.Cancellation.IsCancellationRequested)
        {
            // A process that is ended under a library makes it throw what it likes.
            return ExitCode.Interrupted;
        }
    }
}
