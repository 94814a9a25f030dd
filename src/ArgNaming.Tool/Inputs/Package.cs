using System.IO.Compression;
using System.IO.Hashing;

namespace ArgNaming.Tool.Inputs;

/// <summary>Finds the assemblies of a NuGet package that callers compile against. Nothing is unpacked to disk.</summary>
internal static class Package
{
    public static List<AssemblyImage> Assemblies(InputFile file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file.Bytes), ZipArchiveMode.Read);
            var assemblies = CompileAssets(archive).Select(entry => Open(file.Path, entry)).OfType<AssemblyImage>().ToList();
            return assemblies.Count > 0 ? assemblies : throw new UnusableInputException(file.Path, "the package has no .NET assembly under lib/ or ref/");
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new UnusableInputException(file.Path, $"the package is damaged: {error.Message}", error);
        }
    }

    /// <summary>A target framework's <c>ref</c> folder takes the place of its <c>lib</c> folder. Deeper folders hold translations.</summary>
    private static IEnumerable<ZipArchiveEntry> CompileAssets(ZipArchive archive) => archive.Entries
        .Select(entry => (Entry: entry, Parts: entry.FullName.ToUpperInvariant().Split('/', '\\')))
        .Where(asset => asset.Parts is ["LIB" or "REF", _] or ["LIB" or "REF", _, _] && InputFile.NamesAssembly(asset.Entry.FullName))
        .GroupBy(asset => asset.Parts is [_, var framework, _] ? framework : "")
        .SelectMany(framework => framework.Any(asset => asset.Parts[0] == "REF") ? framework.Where(asset => asset.Parts[0] == "REF") : framework)
        .Select(asset => asset.Entry);

    private static AssemblyImage? Open(string package, ZipArchiveEntry entry)
    {
        var path = $"{package}/{string.Concat(entry.FullName.Select(letter => char.IsControl(letter) ? '?' : letter))}";
        using var stream = entry.Open();
        var bytes = InputFile.ReadAll(stream, entry.Length, path);

        // ZipArchive does not check this itself, and a flipped bit in a name would pass for a rename.
        return Crc32.HashToUInt32(bytes) == entry.Crc32 ? AssemblyImage.Open(path, bytes) : throw new UnusableInputException(path, "the package is damaged: this file does not match its checksum");
    }
}
