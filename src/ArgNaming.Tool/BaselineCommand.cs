using System.CommandLine;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Tool.Diffing;
using ArgNaming.Tool.Inputs;

namespace ArgNaming.Tool;

/// <summary><c>argnaming baseline</c>.</summary>
internal static class BaselineCommand
{
    public static Command Create(TextWriter output, TextWriter errors)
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
            Run(parsed.GetRequiredValue(inputs), parsed.GetValue(file), output, errors);
            return ExitCode.Clean;
        });
        return command;
    }

    private static void Run(string[] inputs, string? file, TextWriter output, TextWriter errors)
    {
        if (file is not null && InputFile.NamesBinary(file))
        {
            var advice = $"name a text file, such as {BaselineFormat.FileName}";
            throw new UnusableInputException(file, $"the output would replace an assembly or a package; {advice}");
        }

        // Everything is read before anything is written, so a bad input leaves an existing baseline as it was.
        var assemblies = inputs.SelectMany(AssembliesIn).ToList();
        Facades.Check(assemblies, errors);
        var text = BaselineWriter.Write(assemblies.Select(List));
        if (file is null)
        {
            output.Write(text);
        }
        else
        {
            var absorbed = Absorbed(file, assemblies);
            AtomicFile.Write(file, text);
            foreach (var change in absorbed)
            {
                errors.WriteLine(Printable.Of($"{file}: accepted {change.Rule!.Id}: {change.Text}"));
            }
        }
    }

    /// <summary>The breaks against the baseline that is being replaced. No rule will report them again.</summary>
    private static List<ApiChange> Absorbed(string file, List<AssemblyImage> assemblies)
    {
        try
        {
            // A device or a pipe has no length, and must not be read.
            var old = File.Exists(file) && HasText(file) ? new ShippedRelease(InputFile.Open(file)) : null;
            return old is null ? [] : new ReleaseComparison(old, underscoreIsPositional: true, listsAll: false)
                .With(assemblies, isWhole: false);
        }
        catch (Exception error) when (error is UnusableInputException or IOException)
        {
            // What is no baseline protected nothing.
            return [];
        }
    }

    private static bool HasText(string file) =>
        (File.ResolveLinkTarget(file, returnFinalTarget: true) ?? new FileInfo(file))
            is FileInfo { Exists: true, Length: > 0 };

    private static List<AssemblyImage> AssembliesIn(string input) =>
        InputFile.Open(input).Assemblies()
        ?? throw new UnusableInputException(input, "this is neither a .NET assembly nor a NuGet package");

    private static ListedAssembly List(AssemblyImage image) =>
        image.Read((_, assembly) => BaselineWriter.List(assembly));
}
