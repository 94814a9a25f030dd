using System.Text;

namespace ArgNaming.Tool;

/// <summary>Replaces a file in one step: a reader sees the old text or the new, and a failure leaves the old.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        try
        {
            var file = new FileInfo(path);
            if (Directory.Exists(path))
            {
                throw new UnusableInputException(path, "cannot write: this is a folder");
            }

            if (file.Directory is not { Exists: true })
            {
                throw new UnusableInputException(path, "cannot write: its folder does not exist");
            }

            if (IsDevice(file))
            {
                File.WriteAllBytes(path, bytes);
                return;
            }

            var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
            Replace(target.FullName, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UnusableInputException(path, $"cannot write: {error.Message}", error);
        }
    }

    /// <summary>A device such as /dev/stdout has to be written to, not replaced.</summary>
    private static bool IsDevice(FileInfo file) =>
        file.FullName.StartsWith("/dev/", StringComparison.Ordinal)
        && file is { Exists: true, Length: 0 } or { LinkTarget: not null };

    private static void Replace(string path, byte[] bytes)
    {
        // Only a move within one folder is sure to be atomic.
        var temporary = Path.Combine(Path.GetDirectoryName(path)!, $".argnaming-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
