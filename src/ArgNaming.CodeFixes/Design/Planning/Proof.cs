using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Design.Planning;

/// <summary>
/// Has the compiler judge a rewrite in every target framework: the members that changed have no new kind of error or
/// warning, each rewritten call reaches the new signature, and every other reaches what it did.
/// </summary>
internal sealed class Proof(Rewrite rewrite, Uses uses, CancellationToken cancellationToken)
{
    /// <summary>Whether a person has been told that a method group may stop compiling.</summary>
    public bool SparesMethodGroups { get; init; }

    /// <summary>The changed solution, or null if the rewrite does not hold.</summary>
    public async Task<Solution?> ApplyAsync(Solution before)
    {
        var files = rewrite.Drafts.Select(draft => (draft.File, draft.Splices.Changes)).ToList();
        var after = files.Aggregate(before, (solution, each) => each.File.Apply(solution, each.Changes));
        foreach (var (file, changes) in files)
        {
            foreach (var id in SourceFile.CopiesOf(file.Document))
            {
                var (old, changed) = (before.GetDocument(id)!, after.GetDocument(id)!);
                if (await AddsProblemAsync(old, changed, changes).ConfigureAwait(false))
                {
                    return null;
                }
            }
        }

        foreach (var document in uses.Documents)
        {
            if (!await BindsAsIntendedAsync(document, after.GetProject(document.Project.Id)!).ConfigureAwait(false))
            {
                return null;
            }
        }

        return after;
    }

    private static IEnumerable<TextSpan> Written(List<TextChange> changes)
    {
        var shift = 0;
        foreach (var change in changes)
        {
            yield return new TextSpan(change.Span.Start + shift, change.NewText!.Length);
            shift += change.NewText.Length - change.Span.Length;
        }
    }

    /// <summary>The span with the member that it starts in, since a changed argument can warn further on.</summary>
    private static TextSpan Widened(TextSpan span, SyntaxNode root)
    {
        var member = root.FindToken(span.Start).Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var isInMember = member is not (null or BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax);
        var outer = isInMember ? member!.FullSpan : span;
        return TextSpan.FromBounds(Math.Min(span.Start, outer.Start), Math.Max(span.End, outer.End));
    }

    private async Task<bool> AddsProblemAsync(Document before, Document after, List<TextChange> changes)
    {
        var problems = await ProblemsAsync(after, Written(changes)).ConfigureAwait(false);
        var replaced = changes.Select(change => change.Span);
        return problems.Count > 0 && !problems.IsSubsetOf(await ProblemsAsync(before, replaced).ConfigureAwait(false));
    }

    private async Task<HashSet<string>> ProblemsAsync(Document document, IEnumerable<TextSpan> changed)
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        return
        [
            .. changed.Select(span => Widened(span, root))
                .Distinct()
                .SelectMany(span => model.GetDiagnostics(span, cancellationToken))
                .Where(problem => problem.Severity >= DiagnosticSeverity.Warning)
                .Select(problem => problem.Id),
        ];
    }

    private async Task<bool> BindsAsIntendedAsync(Document before, Project project)
    {
        var after = project.GetDocument(before.Id)
            ?? await project.GetSourceGeneratedDocumentAsync(before.Id, cancellationToken).ConfigureAwait(false);
        if (after is null)
        {
            return false;
        }

        var file = new SearchedFile(after, await after.GetTextAsync(cancellationToken).ConfigureAwait(false));
        var found = await uses.InAsync(file, _ => true, cancellationToken).ConfigureAwait(false);
        var staying = uses.All.Where(use => use.Document == before && !rewrite.Moves(use));

        // Calls can change places with each other, so they are compared as a whole.
        return Targets(staying).SequenceEqual(Targets(found.Where(use => !rewrite.IsNew(use))));
    }

    private IEnumerable<string> Targets(IEnumerable<Use> found) => found
        .Where(use => !use.IsInDocumentation && !(use.IsMethodGroup && SparesMethodGroups))
        .Select(use => use.Target?.Definition().GetDocumentationCommentId() ?? "")
        .OrderBy(id => id, StringComparer.Ordinal);
}
