using System.Runtime.CompilerServices;
using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;

namespace ArgNaming.CodeFixes.Editing.Search;

/// <summary>
/// Finds words in the files that could have to do with a member: those of its projects, of the projects that use them,
/// and of those that they use. It searches text, so it also finds what the compiler does not read.
/// </summary>
internal sealed class SolutionSearch(List<SearchedFile> files, CancellationToken cancellationToken)
{
    private static readonly ConditionalWeakTable<Project, List<SearchedFile>> Loaded = new();

    public CancellationToken CancellationToken => cancellationToken;

    public List<SearchedFile> Files => files;

    public static async Task<SolutionSearch> OfAsync(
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

        var files = new List<SearchedFile>();
        foreach (var id in solution.ProjectIds.Where(ids.Contains))
        {
            files.AddRange(await LoadAsync(solution.GetProject(id)!, cancellationToken).ConfigureAwait(false));
        }

        return new SolutionSearch(files, cancellationToken);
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

    /// <summary>The word's places, in all files or in those that pass the filter.</summary>
    public List<Mention> Find(string word, Func<SearchedFile, bool>? filter = null)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var mentions = files.Where(filter ?? (_ => true)).SelectMany(file => file.Find(word)).ToList();

        // A branch that another target framework compiles is not inactive.
        var compiled = mentions.Where(mention => mention.Kind != MentionKind.Inactive).ToLookup(PlaceOf);
        mentions.RemoveAll(mention => mention.Kind == MentionKind.Inactive && compiled.Contains(PlaceOf(mention)));
        return mentions;
    }

    private static (object File, int Position) PlaceOf(Mention mention) =>
        (SourceFile.IdentityOf(mention.File.Document), mention.Span.Start);

    private static IEnumerable<ProjectId> DeclaringProjects(Solution solution, ISymbol member) => member.Locations
        .Select(location => solution.GetDocument(location.SourceTree))
        .OfType<Document>()
        .SelectMany(document => SourceFile.CopiesOf(document))
        .Select(id => id.ProjectId);

    private static async Task<List<SearchedFile>> LoadAsync(Project project, CancellationToken cancellationToken)
    {
        if (Loaded.TryGetValue(project, out var known))
        {
            return known;
        }

        var generated = await project.GetSourceGeneratedDocumentsAsync(cancellationToken).ConfigureAwait(false);
        var additional = project.AdditionalDocuments.Where(document => !IsOwnFile(document.Name));
        var files = new List<SearchedFile>();
        foreach (var document in additional.Concat(project.Documents).Concat(generated))
        {
            files.Add(await SearchedFile.LoadAsync(document, cancellationToken).ConfigureAwait(false));
        }

        return Loaded.GetValue(project, _ => files);
    }

    /// <summary>A baseline or a list of suppressions names members without using them.</summary>
    private static bool IsOwnFile(string name) =>
        ShippedApi.IsBaselineFile(name) || name.StartsWith("ArgNaming.", StringComparison.OrdinalIgnoreCase);
}
