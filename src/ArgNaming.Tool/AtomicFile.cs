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

            Replace(TargetOf(file), bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UnusableInputException(path, $"cannot write: {error.Message}", error);
        }
    }

    /// <summary>The file to replace: a link stays a link.</summary>
    public static string TargetOf(FileInfo file) =>
        (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;

    /// <summary>Only a move within one folder is sure to be atomic.</summary>
    public static string TemporaryBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".argnaming-{Path.GetRandomFileName()}");

    public static void CopyPermissions(string from, string to)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(from))
        {
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        }
    }

    /// <summary>A device such as /dev/stdout has to be written to, not replaced.</summary>
    private static bool IsDevice(FileInfo file) =>
        file.FullName.StartsWith("/dev/", StringComparison.Ordinal)
        && file is { Exists: true, Length: 0 } or { LinkTarget: not null };

    private static void Replace(string path, byte[] bytes)
    {
        var temporary = TemporaryBeside(path);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            CopyPermissions(from: path, to: temporary);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
