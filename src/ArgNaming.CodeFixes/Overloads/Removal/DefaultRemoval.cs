using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using ArgNaming.CodeFixes.Editing.Safety;

namespace ArgNaming.CodeFixes.Overloads.Removal;

/// <summary>The removal of some default values from one member's declaration.</summary>
internal sealed record DefaultRemoval(
    List<IParameterSymbol> Parameters, List<(SyntaxTree Tree, TextChange Change)> Changes)
{
    public ISymbol Member => Parameters[0].ContainingSymbol;

    public string Title => $"Remove the default for {Display.Names(Parameters.Select(parameter => parameter.Name))}";

    /// <summary>Null unless each of the defaults can go. One that has shipped cannot.</summary>
    public static DefaultRemoval? Plan(FixSite site, List<IParameterSymbol> parameters)
    {
        var shipped = ShippedApi.For(site.File.Document.Project.AnalyzerOptions, site.CancellationToken);
        var changes = new List<(SyntaxTree, TextChange)>();
        foreach (var parameter in parameters)
        {
            var isNeeded = IsCallerInfo(parameter) || shipped?.HasShippedDefault(parameter) == true;
            if (isNeeded || Declaration(site, parameter) is not { } syntax || Remove(syntax) is not { } change)
            {
                return null;
            }

            changes.Add((syntax.SyntaxTree, change));
        }

        return changes.Count == 0 ? null : new DefaultRemoval(parameters, changes);
    }

    public static Task<Solution> ApplyAsync(
        Solution solution, List<DefaultRemoval> removals, CancellationToken cancellationToken)
    {
        var edit = new SolutionEdit(solution);
        foreach (var (tree, change) in removals.SelectMany(removal => removal.Changes))
        {
            edit.Add(tree, change);
        }

        return edit.ApplyAsync(cancellationToken);
    }

    /// <summary>The compiler needs such a parameter's default, to fill in the caller's details.</summary>
    public static bool IsCallerInfo(IParameterSymbol parameter) => parameter.GetAttributes()
        .Select(attribute => attribute.AttributeClass)
        .Where(type => type?.Name.StartsWith("Caller", StringComparison.Ordinal) == true)
        .Any(type => type!.ContainingNamespace.HasFullName("System.Runtime.CompilerServices"));

    public Task<Risk?> RiskAsync(FixSite site) =>
        BulkGate.OfRemovingDefaultAsync(site.Solution, Member, site.CancellationToken);

    private static ParameterSyntax? Declaration(FixSite site, IParameterSymbol parameter)
    {
        if (parameter.Locations is not [var place, ..] || SourceFile.Editable(site.Solution, place.SourceTree) is null)
        {
            return null;
        }

        var name = place.SourceTree!.GetRoot(site.CancellationToken).FindToken(place.SourceSpan.Start);
        return name.Parent as ParameterSyntax;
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
