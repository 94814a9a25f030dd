using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Safety;

/// <summary>Finds where the running program can see the name of a private method's parameter.</summary>
internal sealed class ParameterNameUses(SolutionSearch search, ISymbol method)
{
    private readonly SyntaxNode _declaration = method.DeclaringSyntaxReferences[0].GetSyntax(search.CancellationToken);

    /// <summary>A use of the new name counts too: the rename has to qualify it, which changes captured text.</summary>
    public Risk? OfRename(string oldName, string newName) =>
        Find(oldName).Select(OfOldName).FirstRisk()
        ?? (Find(newName).Exists(mention => IsInMethod(mention) && IsCaptured(mention)) ? Risk.CodeAsText : null);

    private List<Mention> Find(string name) => search.Find(name, file => file.Declares(method));

    private Risk? OfOldName(Mention mention)
    {
        if (!IsInMethod(mention))
        {
            var isOurs = mention.Name?.Parent is NameColonSyntax
                && mention.Bind().Any(parameter => SolutionSearch.AreSame(parameter.ContainingSymbol, method));
            return isOurs && IsCaptured(mention) ? Risk.CodeAsText : null;
        }

        return mention switch
        {
            { Kind: MentionKind.Text } or { IsInNameOf: true } => Risk.NameAsText,
            { Name.Parent: AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } } => Risk.NameAsText,
            _ when IsCaptured(mention) => Risk.CodeAsText,

            // A tree shows a variable that it captures as a field of that name.
            { Name: { } name } when CapturedText.IsInExpressionTree(mention.Model, name, search.CancellationToken) =>
                Risk.ExpressionTree,
            _ => null,
        };
    }

    private bool IsInMethod(Mention mention) => _declaration.Span.Contains(mention.Span);

    private bool IsCaptured(Mention mention) => mention.Name is { } name
        && CapturedText.Includes(mention.Model, name, new TextChange(mention.Span, ""), search.CancellationToken);
}
