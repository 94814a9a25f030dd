namespace ArgNaming.Tool.Inputs;

/// <summary>A file or a published package that the user named, read once, so that a pipe will do too.</summary>
internal sealed class InputFile(string path, byte[] bytes)
{
    private const int MaxMegabytes = 512;

    private List<AssemblyImage>? _assemblies;

    /// <summary>As the user wrote it.</summary>
    public string Path => path;

    public byte[] Bytes => bytes;

    /// <summary>A file of that name wins over <c>Name@Version</c>.</summary>
    public static InputFile Open(string path)
    {
        if (!File.Exists(path) && NamesPublishedPackage(path))
        {
            var package = PackageSources.Download(path);
            return Package.HasZipHeader(package)
                ? new InputFile(path, package)
                : throw new UnusableInputException(path, "what the source sent is not a NuGet package");
        }

        if (Directory.Exists(path))
        {
            throw new UnusableInputException(path, "this is a folder; name a file in it");
        }

        try
        {
            const FileShare Anyone = FileShare.ReadWrite | FileShare.Delete;
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, Anyone);
            return new InputFile(path, ReadAll(stream, stream.CanSeek ? stream.Length : 0, path));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new UnusableInputException(path, "there is no such file", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UnusableInputException(path, $"cannot read: {error.Message}", error);
        }
    }

    /// <summary>Stops at the limit whatever length was announced, because a package can understate one.</summary>
    public static byte[] ReadAll(Stream stream, long announced, string path)
    {
        const int Limit = MaxMegabytes << 20;
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (Math.Max(announced, copy.Length) <= Limit)
        {
            if (stream.Read(buffer) is not (> 0 and var count))
            {
                return copy.ToArray();
            }

            copy.Write(buffer, offset: 0, count);
        }

        throw new UnusableInputException(path, $"this is larger than the limit of {MaxMegabytes} MB");
    }

    public static bool NamesBinary(string path) =>
        HasExtension(path, ".dll") || HasExtension(path, ".exe") || HasExtension(path, ".nupkg");

    /// <summary>
    /// The assemblies in the file, or null for a text file. A damaged binary is never taken for text.
    /// </summary>
    public List<AssemblyImage>? Assemblies() => _assemblies ??= ReadAssemblies();

    private static bool NamesPublishedPackage(string path) => !NamesBinary(path) && PackageSources.IsReference(path);

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private List<AssemblyImage>? ReadAssemblies()
    {
        if (Package.HasZipHeader(bytes))
        {
            return Package.Assemblies(this);
        }

        // A baseline may start with "MZ" too, but has no zero byte.
        var mustBeBinary = NamesBinary(path);
        if (AssemblyImage.HasPEHeader(bytes) && (mustBeBinary || bytes.Contains((byte)0)))
        {
            var assembly = AssemblyImage.Open(path, bytes)
                ?? throw new UnusableInputException(path, "this is native code or a module, not a .NET assembly");
            return [assembly];
        }

        return mustBeBinary ? throw new UnusableInputException(path, WhyNoBinary()) : null;
    }

    private string WhyNoBinary() => bytes switch
    {
        [] => "the file is empty",
        _ when HasExtension(path, ".nupkg") => "this is not a NuGet package",
        _ => "this is not a .NET assembly",
    };
}
