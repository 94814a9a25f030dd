using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Overloads.Removal;

/// <summary>A fix that removes some default values from one member's declaration.</summary>
internal abstract class DefaultRemovalFix(string? bulkKey, string id)
    : SolutionFix<List<(SyntaxTree Tree, TextChange Change)>>(bulkKey, id)
{
    /// <summary>Whether the title has to say which overload loses them.</summary>
    protected virtual bool NamesOverload => false;

    /// <summary>The sets of parameters whose defaults no call uses in any target, best first.</summary>
    protected abstract IEnumerable<List<IParameterSymbol>> Removable(FixSite site);

    protected override async Task<FixResult> PlanAsync(FixSite site)
    {
        foreach (var parameters in Removable(site).Where(parameters => parameters.Count > 0))
        {
            var changes = parameters.Select(each => Remove(site, each)).OfType<(SyntaxTree, TextChange)>().ToList();
            if (changes.Count == parameters.Count)
            {
                var member = parameters[0].ContainingSymbol;
                var title = $"Remove the default for {Display.Names(parameters.Select(parameter => parameter.Name))}"
                    + (NamesOverload ? $" from '{Signature.Of(member)}'" : "");
                var risk = BulkRule.OfSignatureChangeAsync(site.Solution, member, site.CancellationToken);
                return new Planned(title, ActionKeys.Remove, changes, await risk.ConfigureAwait(false));
            }
        }

        return new Refusal(ActionKeys.Remove, "the defaults have shipped, or some call or the language needs them");
    }

    protected override Task<Solution> CarryOutAsync(
        Solution solution, List<List<(SyntaxTree Tree, TextChange Change)>> plans, CancellationToken cancellationToken)
    {
        var edit = new SolutionEdit(solution);
        plans.SelectMany(changes => changes).ToList().ForEach(each => edit.Add(each.Tree, each.Change));
        return edit.ApplyAsync(cancellationToken);
    }

    /// <summary>The compiler needs a default to fill in a caller's details, and callers need a shipped one.</summary>
    private static (SyntaxTree, TextChange)? Remove(FixSite site, IParameterSymbol parameter)
    {
        var shipped = ShippedApi.For(site.File.Document.Project.AnalyzerOptions, site.CancellationToken);
        return !DeclaredMember.CallerInformation(parameter).Any()
            && shipped?.HasShippedDefault(parameter) != true
            && DeclaredMember.EditableSyntax(site.Solution, parameter) is { } syntax
            && Remove(syntax) is { } change
                ? (syntax.SyntaxTree, change)
                : null;
    }

    /// <summary>A comment between the name and the value stays, and a directive there makes the edit unsafe.</summary>
    private static TextChange? Remove(ParameterSyntax syntax)
    {
        if (syntax.Default is not { } value)
        {
            return null;
        }

        var span = TextSpan.FromBounds(syntax.Identifier.Span.End, value.Span.End);
        var trivia = syntax.DescendantTrivia(span).Where(piece => span.Contains(piece.Span)).ToList();
        var takesALine = trivia.Exists(piece => piece.IsDirective || piece.IsKind(SyntaxKind.SingleLineCommentTrivia));
        var comments = trivia.Where(piece => piece.IsKind(SyntaxKind.MultiLineCommentTrivia));
        return takesALine ? null : new TextChange(span, string.Concat(comments.Select(comment => " " + comment)));
    }
}
