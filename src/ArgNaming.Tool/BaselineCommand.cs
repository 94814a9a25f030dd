using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Tool.Inputs;

namespace ArgNaming.Tool;

/// <summary><c>argnaming baseline</c>.</summary>
internal static class BaselineCommand
{
    public static void Run(string[] inputs, string? file, TextWriter output)
    {
        if (file is not null && InputFile.NamesBinary(file))
        {
            throw new UnusableInputException(file, $"the output would replace an assembly or a package; name a text file, such as {BaselineFormat.FileName}");
        }

        // Everything is read before anything is written, so a bad input leaves an existing baseline as it was.
        var text = Write(inputs.SelectMany(path => InputFile.Open(path).Assemblies() ?? throw new UnusableInputException(path, "this is neither a .NET assembly nor a NuGet package")));
        if (file is null)
        {
            output.Write(text);
        }
        else
        {
            AtomicFile.Write(file, text);
        }
    }

    public static string Write(IEnumerable<AssemblyImage> assemblies) =>
        BaselineWriter.Write(assemblies.SelectMany(image => image.Read([], (_, assembly) => BaselineWriter.Lines(assembly).ToList())));
}
