using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Search;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>A member in one target framework, before and after an edit to its file.</summary>
/// <param name="Before">The member as it is.</param>
/// <param name="After">The member after the edit.</param>
/// <param name="Written">The new text.</param>
internal sealed record EditedMember(DeclaredMember Before, DeclaredMember After, List<TextSpan> Written)
{
    /// <summary>One for each target that has the member, or null where the edit has made it into no member.</summary>
    public static async Task<IEnumerable<EditedMember?>> InEachTargetAsync(
        DeclaredMember member, SolutionEdit edit, Solution changed, CancellationToken cancellationToken)
    {
        var id = member.File.Document.Id;
        var file = await SourceFile.LoadAsync(changed.GetDocument(id)!, cancellationToken).ConfigureAwait(false);
        var position = edit.Track(id, member.List.SpanStart);
        return
            from before in member.Copies
            let after = DeclaredMember.Find(file, file.Models[member.File.Models.IndexOf(before.Model)], position)
            select after is null ? null : new EditedMember(before, after, [.. edit.Written(id)]);
    }

    /// <summary>The member that was written, provided that it is no duplicate and calls only this one.</summary>
    public ISymbol? Forwarder()
    {
        var (model, root) = (After.Model, After.Model.SyntaxTree.GetRoot());
        var declaration = Written
            .SelectMany(span => root.DescendantNodes(span).Where(node => span.Contains(node.Span)))
            .FirstOrDefault(node => node is BaseMethodDeclarationSyntax or IndexerDeclarationSyntax);
        if (declaration is null || model.GetDeclaredSymbol(declaration) is not { } added)
        {
            return null;
        }

        // The compiler reports a duplicate on the later of the two, which may be in another file.
        var isUnique = added.ContainingType.GetMembers(added.Name).Count(other => Outcome.AreSame(other, added)) == 1;
        var callees = declaration
            .DescendantNodes(node => node is not (AttributeListSyntax or BaseParameterListSyntax))
            .Where(node => CallSyntax.TryCreate(node, out _))
            .Select(call => model.GetSymbolInfo(call).Symbol);
        return isUnique && callees.All(callee => SolutionSearch.AreSame(callee, After.Symbol)) ? added : null;
    }
}
