using System.IO.Compression;

namespace ArgNaming.Tool.Tests;

internal sealed record Result(int ExitCode, string Output, string Errors)
{
    public string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>A temporary folder for the files that a test gives the tool.</summary>
public abstract class Workbench : IDisposable
{
    private protected string Folder { get; } = Directory.CreateTempSubdirectory("argnaming-tool-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected static Result Run(params string[] arguments)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        return new Result(CommandLine.Run(arguments, output, errors), output.ToString(), errors.ToString());
    }

    private protected static CSharpCompilation Compilation(string source, params MetadataReference[] references) =>
        CSharpCompilation.Create(
            "Library",
            [CSharpSyntaxTree.ParseText(source)],
            [.. Framework.References, .. references],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, deterministic: true));

    private protected static byte[] Compile(string source, params MetadataReference[] references)
    {
        using var image = new MemoryStream();
        var result = Compilation(source, references).Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    private protected static byte[] Zip(params (string Name, byte[] Bytes)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private protected string PathOf(string name) => Path.Combine(Folder, name);

    private protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    private protected string Save(string name, string text) => Save(name, System.Text.Encoding.UTF8.GetBytes(text));

    private protected string Dll(string name, string source) => Save(name + ".dll", Compile(source));

    /// <summary>The library as a <c>dll</c>, a <c>nupkg</c> or a <c>txt</c> baseline.</summary>
    private protected string As(string form, string name, string source) => form switch
    {
        "dll" => Dll(name, source),
        "nupkg" => Save(name + ".nupkg", Zip(("lib/net10.0/Library.dll", Compile(source)))),
        _ => Save(name + ".txt", Run("baseline", Dll(name, source)).Output),
    };
}
