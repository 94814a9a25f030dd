using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using NuGet.Packaging;
using NuGet.Packaging.Core;

namespace ArgNaming.Tool.Inputs;

/// <summary>
/// Reads the assemblies of a NuGet package that callers compile against. Nothing is unpacked to disk.
/// </summary>
internal static class Package
{
    public static bool HasZipHeader(byte[] content) => content is [(byte)'P', (byte)'K', < 9, ..];

    public static List<AssemblyImage> Assemblies(InputFile file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file.Bytes), ZipArchiveMode.Read);
            var entries = archive.Entries.DistinctBy(PathOf).ToDictionary(PathOf);
            var assemblies = CompileAssets.Among(entries.Keys, References(file.Path, entries))
                .Select(path => Open(file.Path, entries[path]))
                .OfType<AssemblyImage>()
                .ToList();
            return assemblies.Count > 0
                ? assemblies
                : throw new UnusableInputException(
                    file.Path, "the package has no .NET assembly under lib/ or ref/ that callers compile against");
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new UnusableInputException(file.Path, $"the package is damaged: {error.Message}", error);
        }
    }

    private static bool IsDamage(Exception error) => error
        is InvalidDataException or IOException or NotSupportedException or ArgumentException
        or XmlException or PackagingException or NuGet.Frameworks.FrameworkException;

    /// <summary>Older packers escape names, as in <c>portable-net45%2Bwin8</c>, and some write backslashes.</summary>
    private static string PathOf(ZipArchiveEntry entry) => Uri.UnescapeDataString(entry.FullName).Replace('\\', '/');

    private static List<FrameworkSpecificGroup> References(string package, Dictionary<string, ZipArchiveEntry> entries)
    {
        if (entries.Keys.FirstOrDefault(PackageHelper.IsManifest) is not { } path)
        {
            return [];
        }

        using var nuspec = new MemoryStream(Read(package, entries[path]));
        return [.. new NuspecReader(nuspec).GetReferenceGroups()];
    }

    /// <summary>Null for native code, which for Linux and macOS is not even a PE file.</summary>
    private static AssemblyImage? Open(string package, ZipArchiveEntry entry)
    {
        var bytes = Read(package, entry);
        return AssemblyImage.HasPEHeader(bytes) ? AssemblyImage.Open(Display(package, entry), bytes) : null;
    }

    private static byte[] Read(string package, ZipArchiveEntry entry)
    {
        var path = Display(package, entry);
        using var stream = entry.Open();
        var bytes = InputFile.ReadAll(stream, entry.Length, path);

        // ZipArchive does not check this itself, and a flipped bit in a name would pass for a rename.
        return Crc32.HashToUInt32(bytes) == entry.Crc32
            ? bytes
            : throw new UnusableInputException(path, "the package is damaged: this file does not match its checksum");
    }

    private static string Display(string package, ZipArchiveEntry entry) =>
        $"{package}/{string.Concat(entry.FullName.Select(letter => char.IsControl(letter) ? '?' : letter))}";
}
