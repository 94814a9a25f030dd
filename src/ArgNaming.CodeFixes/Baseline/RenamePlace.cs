using ArgNaming.Analyzers.Baseline;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>One set of former names, and where their member is. Unlike a symbol, this can be followed from one edit to the next.</summary>
/// <param name="Document">The file that declares the member.</param>
/// <param name="Position">A place in its parameter list.</param>
/// <param name="FormerNames">The names that its parameters had.</param>
internal sealed record RenamePlace(DocumentId Document, int Position, ImmutableArray<string> FormerNames)
{
    /// <summary>Each place once, although every target framework reports it. A generated member has none.</summary>
    public static List<RenamePlace> Of(Solution solution, IEnumerable<BaselineSite> sites) =>
    [
        .. from site in sites
           let location = SourceCheck.RenameLocation(site.Finding)
           let document = solution.GetDocument(location?.SourceTree)
           where document is not (null or SourceGeneratedDocument)
           from names in RenameProperties.Of(site.Finding).OldNames
           group new RenamePlace(document.Id, location.SourceSpan.Start, names) by ((object?)document.FilePath ?? document.Id, location.SourceSpan, string.Join(",", names)) into copies
           select copies.First(),
    ];
}
