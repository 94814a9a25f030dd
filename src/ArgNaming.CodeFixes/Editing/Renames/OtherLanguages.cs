using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Editing.Renames;

/// <summary>
/// Carries a rename into the named arguments of Visual Basic, through the API that all languages share.
/// </summary>
internal static class OtherLanguages
{
    public static async Task FollowAsync(Sight sight, IEnumerable<ParameterRename> plans, SolutionEdit edit)
    {
        var cancellationToken = sight.CancellationToken;
        var uses =
            from file in sight.Files
            where file is { IsCSharp: false, Document: Document { SupportsSemanticModel: true } }
            from plan in plans
            from parameter in plan.Parameters
            where file.MayHave(parameter.Declaration.ValueText)
            select (file, plan.Member, parameter.Declaration.ValueText, parameter.NewName);
        foreach (var (file, member, oldName, newName) in uses)
        {
            foreach (var mention in await file.FindAsync(oldName, cancellationToken).ConfigureAwait(false))
            {
                var model = await mention.ModelAsync(cancellationToken).ConfigureAwait(false);
                var token = model.SyntaxTree.GetRoot(cancellationToken).FindToken(mention.Span.Start);

                // Another language sees the member as metadata. Before `:=` even a keyword needs no brackets.
                if (token.Span.Contains(mention.Span)
                    && model.GetSymbolInfo(token.Parent!, cancellationToken).Symbol is IParameterSymbol parameter
                    && Sight.AreSame(parameter.ContainingSymbol.Definition(), member))
                {
                    edit.Add(model.SyntaxTree, new TextChange(mention.Span, newName));
                }
            }
        }
    }
}
