using System.Globalization;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>
/// What "still compiles" means for every change to a declaration. In each target framework, no member that the edit
/// touches has one more error or warning of any ID, and no member that uses the declaration has one more error.
/// </summary>
internal static class CompileCheck
{
    /// <summary>What a fix writes for a member without documentation has none either.</summary>
    private const string MissingComment = "CS1591";

    /// <summary>The changed solution, and in words the first problem that the edit brings, if any.</summary>
    public static async Task<(Solution Changed, string? Problem)> ApplyAsync(
        SolutionEdit edit, IEnumerable<Use> uses, CancellationToken cancellationToken)
    {
        var changed = await edit.ApplyAsync(cancellationToken).ConfigureAwait(false);
        var edited = edit.Documents.SelectMany(edit.In, (id, change) => (id, change.Span, DiagnosticSeverity.Warning));
        var users = uses.Select(use => (use.File.Document.Id, use.Node.Span, DiagnosticSeverity.Error));
        foreach (var places in edited.Concat(users).GroupBy(place => (place.Item1, place.Item3), place => place.Span))
        {
            var (id, severity) = places.Key;
            var before = await ModelAsync(edit.Before, id, cancellationToken).ConfigureAwait(false);
            var after = await ModelAsync(changed, id, cancellationToken).ConfigureAwait(false);
            var root = await before.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
            foreach (var span in places.Select(span => MemberAround(span, root)).Distinct())
            {
                var problems = Problems(after, edit.Track(id, span), severity, cancellationToken);
                var known = problems.Count == 0 ? null : Problems(before, span, severity, cancellationToken);
                if (problems.FirstOrDefault(same => same.Count() > known![same.Key].Count()) is { } added)
                {
                    return (changed, Describe(added.Last()));
                }
            }
        }

        return (changed, null);
    }

    private static async Task<SemanticModel> ModelAsync(Solution solution, DocumentId id, CancellationToken token)
    {
        var document = await SourceFile.FindAsync(solution, id, token).ConfigureAwait(false);
        return (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
    }

    /// <summary>A change between members stands for itself. One in a primary constructor concerns its type.</summary>
    private static TextSpan MemberAround(TextSpan span, SyntaxNode root)
    {
        var node = root.FindToken(span.Start).Parent!;
        var member = node.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var isContainer = member is BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax
            && node.FirstAncestorOrSelf<ParameterListSyntax>() is null;
        var isInside = member is not null && member.Span.Contains(span.Start) && member.FullSpan.Contains(span);
        return isInside && !isContainer ? member!.FullSpan : span;
    }

    private static ILookup<string, Diagnostic> Problems(
        SemanticModel model, TextSpan span, DiagnosticSeverity least, CancellationToken cancellationToken) => model
        .GetDiagnostics(span, cancellationToken)
        .Where(problem => problem.Severity >= least && span.Contains(problem.Location.SourceSpan.Start))
        .Where(problem => problem.Id != MissingComment)
        .ToLookup(problem => problem.Id);

    private static string Describe(Diagnostic problem) =>
        $"it would cause {problem.Id} in {Path.GetFileName(problem.Location.SourceTree?.FilePath)}: "
        + problem.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.');
}
