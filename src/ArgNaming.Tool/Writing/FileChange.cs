using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Writing;

/// <summary>What is to become of one file.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Before">Null for a new file.</param>
/// <param name="After">Its new bytes.</param>
internal sealed record FileChange(string Path, byte[]? Before, byte[] After)
{
    /// <summary>The files that differ between the solution as it was loaded and an edited one, each once.</summary>
    public static async Task<List<FileChange>> BetweenAsync(Solution loaded, Solution edited, Terminal terminal)
    {
        var changes = new List<FileChange>();
        foreach (var (path, before, after) in await TextEdit.BetweenAsync(loaded, edited, terminal.Cancellation))
        {
            changes.Add(Of(path, before, after, terminal));
        }

        return changes;
    }

    /// <summary>Throws <see cref="UnusableInputException"/> unless the disk has <paramref name="before"/>.</summary>
    public static FileChange Of(string path, SourceText? before, SourceText after, Terminal terminal)
    {
        try
        {
            var bytes = Read(path);
            var file = new EncodedFile(bytes ?? [], before?.Encoding);
            var isAsLoaded = before is null ? bytes is null : bytes is not null && file.Text == before.ToString();
            return isAsLoaded
                ? new FileChange(path, bytes, file.With(after.ToString()))
                : throw new IOException(FileWriter.ChangedMeanwhile);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw FileWriter.Refusal(path, error.Message, terminal);
        }
    }

    /// <summary>For when the disk no longer has the text. Bytes that could not be read are lost.</summary>
    public static FileChange FromTexts(TextEdit edit)
    {
        var encoding = edit.Before?.Encoding ?? new UTF8Encoding();
        byte[] Bytes(SourceText text) => [.. encoding.Preamble, .. encoding.GetBytes(text.ToString())];

        return new FileChange(edit.Path, edit.Before is { } before ? Bytes(before) : null, Bytes(edit.After));
    }

    /// <summary>Null if there is no such file.</summary>
    public static byte[]? Read(string path) => File.Exists(path) ? File.ReadAllBytes(path) : null;
}
