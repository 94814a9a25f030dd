namespace ArgNaming.CodeFixes.Editing.Files;

/// <summary>Carries changes from generated code to the additional file that its <c>#line</c> points back to.</summary>
internal static class RazorSource
{
    /// <summary>Null unless every change has an exact place in one file.</summary>
    public static (TextDocument Page, IReadOnlyCollection<TextChange> Changes)? Map(
        Project? project, SyntaxTree tree, IReadOnlyCollection<TextChange> changes)
    {
        var path = changes.Count == 0 ? null : tree.GetMappedLineSpan(changes.First().Span).Path;
        var page = project?.AdditionalDocuments.FirstOrDefault(document => document.FilePath == path);
        var text = project?.AnalyzerOptions.AdditionalFiles.FirstOrDefault(file => file.Path == path)?.GetText();
        if (page is null || text is null)
        {
            return null;
        }

        var mapped = changes.Select(change => Map(tree, change, path!, text)).OfType<TextChange>().ToList();
        return mapped.Count == changes.Count ? (page, mapped) : null;
    }

    /// <summary>A generator's mapping is trusted only where the code around the change really stands there.</summary>
    private static TextChange? Map(SyntaxTree tree, TextChange change, string path, SourceText page)
    {
        var node = tree.GetRoot().FindToken(change.Span.Start).Parent!;
        var code = node.FirstAncestorOrSelf<BaseArgumentListSyntax>(list => list.Span.Contains(change.Span)) ?? node;
        var place = code.GetLocation().GetMappedLineSpan();
        if (place.Path != path || place.StartLinePosition.Line >= page.Lines.Count || !code.Span.Contains(change.Span))
        {
            return null;
        }

        var span = new TextSpan(page.Lines.GetPosition(place.StartLinePosition), code.Span.Length);
        var moved = new TextSpan(change.Span.Start - code.SpanStart + span.Start, change.Span.Length);
        var isExact = span.End <= page.Length && page.ToString(span) == code.ToString();
        return isExact ? new TextChange(moved, change.NewText!) : null;
    }
}
