using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Files;
using Place = (string Rule, string? Path, Microsoft.CodeAnalysis.Text.TextSpan? Span);

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>A baseline diagnostic, traced back to its member and its lines.</summary>
internal sealed record BaselineSite(Project Project, SourceCheck Check, Finding Finding)
{
    public ShippedApi Shipped => Check.Shipped;

    /// <summary>The member as the baseline lists it: a delegate's <c>Invoke</c>, an extension's static form.</summary>
    public ISymbol Member => Finding.Member.Symbol!;

    /// <summary>A diagnostic on an extension block's receiver has a site for each member; a stale one none.</summary>
    public static async Task<List<BaselineSite>> FindAsync(List<Reported> findings, CancellationToken cancellationToken)
    {
        var sites = new List<BaselineSite>();
        foreach (var found in findings.GroupBy(found => found.Document.Project))
        {
            var check = await CheckAsync(found.Key, cancellationToken).ConfigureAwait(false);
            var compilation = (await found.Key.GetCompilationAsync(cancellationToken).ConfigureAwait(false))!;
            HashSet<Place> places = [.. found.Select(each => PlaceOf(each.Diagnostic.Id, each.Diagnostic.Location))];
            var types =
                from place in places
                join tree in compilation.SyntaxTrees on place.Path equals tree.FilePath
                select TypeAt(compilation.GetSemanticModel(tree), place.Span!.Value.Start);
            sites.AddRange(
                from type in types.OfType<INamedTypeSymbol>().Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
                from finding in check?.Check(type, cancellationToken) ?? []
                where PlacesOf(finding).Any(places.Contains)
                select new BaselineSite(found.Key, check!, finding));
        }

        return sites;
    }

    /// <summary>The generated members that the baseline lacks. No diagnostic leads to them one by one.</summary>
    public static async Task<List<BaselineSite>> FindGeneratedAsync(
        Project project,
        CancellationToken cancellationToken)
    {
        bool IsGenerated(Location? location) =>
            location?.SourceTree is { } tree && SourceFile.Editable(project.Solution, tree) is null;

        var check = await CheckAsync(project, cancellationToken).ConfigureAwait(false);
        var compilation = await project.GetCompilationAsync(cancellationToken).ConfigureAwait(false);
        return
        [
            .. from type in check is null ? [] : PublicSurface.Types(compilation!.Assembly)
               where type.Locations.Any(IsGenerated)
               from finding in check!.Check(type, cancellationToken)
               where IsGenerated(SourceCheck.UnlistedLocation(finding))
               select new BaselineSite(project, check!, finding),
        ];
    }

    public static async Task<SourceCheck?> CheckAsync(Project project, CancellationToken cancellationToken) =>
        await project.GetCompilationAsync(cancellationToken).ConfigureAwait(false) is { } compilation
            ? SourceCheck.For(compilation, project.AnalyzerOptions, cancellationToken)
            : null;

    /// <summary>The innermost public type around a position.</summary>
    public static INamedTypeSymbol? TypeAt(SemanticModel model, int position)
    {
        var root = model.SyntaxTree.GetRoot();
        return root.FindToken(Math.Min(position, root.FullSpan.End)).Parent!.AncestorsAndSelf()
            .Where(node => node is TypeDeclarationSyntax or DelegateDeclarationSyntax)
            .Select(node => model.GetDeclaredSymbol(node))
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(PublicSurface.IsVisible);
    }

    private static Place PlaceOf(string rule, Location? location) =>
        (rule, location?.SourceTree?.FilePath, location?.SourceSpan);

    private static Place[] PlacesOf(Finding finding) =>
    [
        PlaceOf(finding.Rule.Id, SourceCheck.RenameLocation(finding)),
        PlaceOf(BaselineRules.NotInBaseline.Id, SourceCheck.UnlistedLocation(finding)),
    ];
}
