namespace ArgNaming.Tool.Inputs;

/// <summary>A file that the user named, read once, so that a pipe will do too.</summary>
internal sealed record InputFile(string Path, byte[] Bytes)
{
    private const int MaxMegabytes = 512;

    public static InputFile Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UnusableInputException(path, "this is a folder; name a file in it");
        }

        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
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

    public static bool NamesBinary(string path) => NamesAssembly(path) || NamesPackage(path);

    public static bool NamesAssembly(string path) => path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".exe", StringComparison.OrdinalIgnoreCase);

    /// <summary>The assemblies in the file, or null for a text file. A damaged binary is never taken for text.</summary>
    public List<AssemblyImage>? Assemblies() => Bytes switch
    {
        [(byte)'P', (byte)'K', < 9, ..] => Package.Assemblies(this),
        [(byte)'M', (byte)'Z', ..] when NamesBinary(Path) || Bytes.Contains((byte)0) =>
            [AssemblyImage.Open(Path, Bytes) ?? throw new UnusableInputException(Path, "this is native code or a module, not a .NET assembly")],
        _ when NamesBinary(Path) => throw new UnusableInputException(Path, Bytes is [] ? "the file is empty" : NamesPackage(Path) ? "this is not a NuGet package" : "this is not a .NET assembly"),
        _ => null,
    };

    private static bool NamesPackage(string path) => path.EndsWith(".nupkg", StringComparison.OrdinalIgnoreCase);
}
