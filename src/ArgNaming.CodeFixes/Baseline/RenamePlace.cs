using ArgNaming.Analyzers.Baseline;
using ArgNaming.CodeFixes.Contracts;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>One set of former names, and where their member is. Unlike a symbol, it can follow an edit.</summary>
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
           let document = SourceFile.Editable(solution, location?.SourceTree)
           where document is not null
           from names in RenameProperties.Of(site.Finding).OldNames
           let identity = (SourceFile.IdentityOf(document), location.SourceSpan, string.Join(",", names))
           group new RenamePlace(document.Id, location.SourceSpan.Start, names) by identity into copies
           select copies.First(),
    ];

    /// <summary>Writes <c>[FormerName]</c> at each place, and on what implements or overrides its member.</summary>
    public static async Task<Solution> RecordAsync(
        Solution solution,
        IEnumerable<RenamePlace> places,
        CancellationToken cancellationToken)
    {
        var edits = new FormerNameEdits(solution, cancellationToken);
        foreach (var place in places)
        {
            var document = solution.GetDocument(place.Document)!;
            var root = await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
            if (DeclaredMember.FindList(root!, place.Position) is { } list)
            {
                await edits.RecordAsync(document, list, place.FormerNames).ConfigureAwait(false);
            }
        }

        return await edits.ApplyAsync().ConfigureAwait(false);
    }

    public RenamePlace After(IEnumerable<SolutionEdit> edits) =>
        this with { Position = edits.Aggregate(Position, (moved, edit) => edit.Track(Document, moved)) };
}
