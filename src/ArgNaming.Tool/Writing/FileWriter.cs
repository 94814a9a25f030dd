namespace ArgNaming.Tool.Writing;

/// <summary>Writes all of some changes, or none.</summary>
internal static class FileWriter
{
    public const string ChangedMeanwhile = "the file changed while the command ran; run it again";

    /// <summary>Throws <see cref="UnusableInputException"/> if one cannot be written, and changes none.</summary>
    public static void Write(IReadOnlyList<FileChange> changes, Terminal terminal)
    {
        var files = changes.Select(change => new StagedFile(change)).ToList();
        var done = new List<StagedFile>();
        void ForEach(Action<StagedFile> step) => files.ForEach(file => Try(file, step, terminal));
        try
        {
            // All that is slow or likely to fail comes before the first file is replaced.
            ForEach(file => file.Stage(terminal.Cancellation));
            ForEach(file => file.Check());
            terminal.Cancellation.ThrowIfCancellationRequested();
            ForEach(file =>
            {
                file.Commit();
                done.Add(file);
            });
        }
        catch (UnusableInputException)
        {
            done.ForEach(file => file.Undo());
            throw;
        }
        finally
        {
            files.ForEach(file => file.Discard());
        }
    }

    public static UnusableInputException Refusal(string path, string cause, Terminal terminal) =>
        new(terminal.Relative(path), $"nothing was written: {cause}");

    private static void Try(StagedFile file, Action<StagedFile> step, Terminal terminal)
    {
        try
        {
            step(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(file.Change.Path, error.Message, terminal);
        }
    }

    /// <summary>A file whose new bytes wait beside it.</summary>
    private sealed class StagedFile(FileChange change)
    {
        private string _target = change.Path;
        private string? _temporary;

        public FileChange Change => change;

        public void Stage(CancellationToken cancellation)
        {
            cancellation.ThrowIfCancellationRequested();
            _target = AtomicFile.TargetOf(new FileInfo(change.Path));
            _temporary = AtomicFile.TemporaryBeside(_target);
            File.WriteAllBytes(_temporary, change.After);
            AtomicFile.CopyPermissions(from: _target, to: _temporary);
        }

        public void Check()
        {
            if (new FileInfo(_target) is { Exists: true, IsReadOnly: true })
            {
                throw new IOException("the file is read-only");
            }

            var now = FileChange.Read(change.Path);
            if ((now is null) != (change.Before is null) || !now.AsSpan().SequenceEqual(change.Before))
            {
                throw new IOException(ChangedMeanwhile);
            }
        }

        public void Commit() => File.Move(_temporary!, _target, overwrite: true);

        public void Undo()
        {
            if (change.Before is null)
            {
                File.Delete(_target);
            }
            else
            {
                AtomicFile.Write(_target, change.Before);
            }
        }

        public void Discard()
        {
            if (File.Exists(_temporary))
            {
                File.Delete(_temporary);
            }
        }
    }
}
