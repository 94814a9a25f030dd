using System.Runtime.CompilerServices;
using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>
/// The files of a solution that could have to do with a member: those of its projects, of the projects that use them,
/// and of those that they use. It searches text, so it sees what the compiler does not, and binds nothing.
/// </summary>
internal sealed class Sight
{
    private static readonly ConditionalWeakTable<Project, List<SearchedFile>> Loaded = new();

    private readonly List<List<SearchedFile>> _projects;

    private Sight(List<List<SearchedFile>> projects, CancellationToken cancellationToken) =>
        (_projects, CancellationToken) = (projects, cancellationToken);

    public CancellationToken CancellationToken { get; }

    public IEnumerable<SearchedFile> Files => _projects.SelectMany(files => files);

    public static Task<Sight> OfAsync(Solution solution, ISymbol member, CancellationToken cancellationToken) =>
        OfAsync(solution, [member], cancellationToken);

    public static async Task<Sight> OfAsync(
        Solution solution, IEnumerable<ISymbol> members, CancellationToken cancellationToken)
    {
        var graph = solution.GetProjectDependencyGraph();
        var ids = new HashSet<ProjectId>();
        foreach (var id in members.SelectMany(member => DeclaringProjects(solution, member)).Distinct())
        {
            ids.Add(id);
            ids.UnionWith(graph.GetProjectsThatTransitivelyDependOnThisProject(id));
            ids.UnionWith(graph.GetProjectsThatThisProjectTransitivelyDependsOn(id));
        }

        var projects = new List<List<SearchedFile>>();
        foreach (var id in solution.ProjectIds.Where(ids.Contains))
        {
            projects.Add(await LoadAsync(solution.GetProject(id)!, cancellationToken).ConfigureAwait(false));
        }

        return new Sight(projects, cancellationToken);
    }

    /// <summary>
    /// The word that declares a member: its name, its type's for a constructor, <c>this</c> for an indexer.
    /// </summary>
    public static string WordOf(ISymbol member) =>
        member is IPropertySymbol ? "this" : Display.Member(Ancestry.Named(member).FirstOrDefault() ?? member);

    /// <summary>
    /// Whether two symbols are one declaration, from whichever project, target or language they are seen.
    /// </summary>
    public static bool AreSame(ISymbol? one, ISymbol? other)
    {
        if (one is null || other is null)
        {
            return false;
        }

        (one, other) = (one.Definition(), other.Definition());
        return one.Locations.Any(place => place.IsInSource && other.Locations.Any(each => AreSame(each, place)))
            || (one.GetDocumentationCommentId() is { } id && id == other.GetDocumentationCommentId());
    }

    public static bool AreSame(Location one, Location other) =>
        one.SourceSpan == other.SourceSpan && one.SourceTree?.FilePath == other.SourceTree?.FilePath;

    /// <summary>The word's places, in the files that also have each of the <paramref name="neighbours"/>.</summary>
    public async Task<List<Mention>> FindAsync(string word, params string[] neighbours)
    {
        var mentions = new List<Mention>();
        foreach (var file in Files.Where(file => file.MayHave(word) && Array.TrueForAll(neighbours, file.MayHave)))
        {
            CancellationToken.ThrowIfCancellationRequested();
            mentions.AddRange(await file.FindAsync(word, CancellationToken).ConfigureAwait(false));
        }

        // A branch that another target framework compiles is in plain sight.
        var compiled = mentions.Where(mention => mention.Kind != MentionKind.Inactive).ToLookup(PlaceOf);
        mentions.RemoveAll(mention => mention.Kind == MentionKind.Inactive && compiled.Contains(PlaceOf(mention)));
        return mentions;
    }

    private static (object File, int Position) PlaceOf(Mention mention) => (mention.File.Identity, mention.Span.Start);

    private static IEnumerable<ProjectId> DeclaringProjects(Solution solution, ISymbol member) => member.Locations
        .Select(location => solution.GetDocument(location.SourceTree))
        .OfType<Document>()
        .SelectMany(document => document.GetLinkedDocumentIds().Add(document.Id))
        .Select(id => id.ProjectId);

    private static async Task<List<SearchedFile>> LoadAsync(Project project, CancellationToken cancellationToken)
    {
        if (Loaded.TryGetValue(project, out var known))
        {
            return known;
        }

        var generated = await project.GetSourceGeneratedDocumentsAsync(cancellationToken).ConfigureAwait(false);
        var additional = project.AdditionalDocuments.Where(document => !ShippedApi.IsBaselineFile(document.Name));
        var files = new List<SearchedFile>();
        foreach (var document in additional.Concat(project.Documents).Concat(generated))
        {
            files.Add(new SearchedFile(document, await document.GetTextAsync(cancellationToken).ConfigureAwait(false)));
        }

        return Loaded.GetValue(project, _ => files);
    }
}
