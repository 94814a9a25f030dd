using System.IO.Compression;
#pragma warning disable IDE0005 // Only some of the projects that share this file have these as global usings.
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
#pragma warning restore IDE0005

namespace ArgNaming.Testing;

/// <summary>Makes a package for a folder feed in milliseconds, where <c>dotnet pack</c> takes seconds.</summary>
internal static class LocalPackage
{
    /// <summary>The reference assembly that a project compiles against, which the SDK brings.</summary>
    private static readonly Lazy<MetadataReference> Runtime = new(() =>
    {
        var root = Path.GetFullPath("../../..", Path.GetDirectoryName(typeof(object).Assembly.Location)!);
        var packs = Path.Combine(root, "packs", "Microsoft.NETCore.App.Ref");
        var files = Directory.EnumerateFiles(packs, "System.Runtime.dll", SearchOption.AllDirectories);
        return MetadataReference.CreateFromFile(files.First(file => Directory.GetParent(file)!.Name == "net10.0"));
    });

    /// <summary>A <paramref name="dependency"/> is needed in the same version.</summary>
    public static void Write(string feed, string id, string version, string source, string? dependency = null)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        using var image = new MemoryStream();
        var tree = CSharpSyntaxTree.ParseText(source);
        var result = CSharpCompilation.Create(id, [tree], [Runtime.Value], options).Emit(image);
        if (!result.Success)
        {
            throw new InvalidOperationException(string.Join('\n', result.Diagnostics));
        }

        Directory.CreateDirectory(feed);
        using var file = File.Create(Path.Combine(feed, $"{id}.{version}.nupkg"));
        using var package = new ZipArchive(file, ZipArchiveMode.Create);
        using (var library = package.CreateEntry($"lib/net10.0/{id}.dll").Open())
        {
            image.WriteTo(library);
        }

        var needs = dependency is null ? "" : $"""<dependency id="{dependency}" version="{version}" />""";
        using var manifest = new StreamWriter(package.CreateEntry($"{id}.nuspec").Open());
        manifest.Write($"""
            <package><metadata>
              <id>{id}</id><version>{version}</version><authors>Tests</authors><description>For tests.</description>
              <dependencies>{needs}</dependencies>
            </metadata></package>
            """);
    }
}
