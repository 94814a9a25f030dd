using ArgNaming.Analyzers;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// Carries a rename into additional files, such as Razor's, that a generator's <c>#line</c> points back to.
/// </summary>
internal static class RazorCallers
{
    /// <summary>
    /// The sight is that of the solution before the rename, and the result goes into the one after it.
    /// </summary>
    public static async Task<Solution> FollowAsync(Solution changed, Sight sight, RenameTargets targets)
    {
        var edits = new List<(FileLinePositionSpan Place, string OldText, string NewText)>();
        foreach (var file in sight.Files.Where(file => file is { IsCSharp: true, Document: SourceGeneratedDocument }))
        {
            foreach (var name in targets.OldNames.Where(file.MayHave))
            {
                edits.AddRange(await FindAsync(file, name, targets, sight.CancellationToken).ConfigureAwait(false));
            }
        }

        foreach (var page in sight.Files.Where(file => file.Document is AdditionalDocument))
        {
            var changes = new ChangeSet();
            foreach (var (place, oldText, newText) in edits.Where(edit => edit.Place.Path == page.Document.FilePath))
            {
                if (Locate(page.Text, place.StartLinePosition, oldText) is { } span)
                {
                    changes.TryAdd([new TextChange(span, newText)]);
                }
            }

            if (!changes.IsEmpty)
            {
                changed = changed.WithAdditionalDocumentText(page.Document.Id, page.Text.WithChanges(changes.Changes));
            }
        }

        return changed;
    }

    private static async Task<List<(FileLinePositionSpan, string, string)>> FindAsync(
        SearchedFile file, string oldName, RenameTargets targets, CancellationToken cancellationToken)
    {
        var edits = new List<(FileLinePositionSpan, string, string)>();
        foreach (var mention in await file.FindAsync(oldName, cancellationToken).ConfigureAwait(false))
        {
            var symbols = await mention.BindAsync(cancellationToken).ConfigureAwait(false);
            if (targets.NewName(symbols.FirstOrDefault()) is { } newName)
            {
                var place = mention.Token.GetLocation().GetMappedLineSpan();
                edits.Add((place, mention.Token.Text, Display.Identifier(newName)));
            }
        }

        return edits;
    }

    /// <summary>A generator's mapping is trusted only where the name really stands at that place.</summary>
    private static TextSpan? Locate(SourceText text, LinePosition start, string name)
    {
        if (start.Line >= text.Lines.Count)
        {
            return null;
        }

        var line = text.Lines[start.Line];
        var span = new TextSpan(line.Start + start.Character, name.Length);
        return line.Span.Contains(span) && text.ToString(span) == name ? span : null;
    }
}
