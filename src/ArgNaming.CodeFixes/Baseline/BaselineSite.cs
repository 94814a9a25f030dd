using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Matching;
using ArgNaming.Analyzers.Baseline.Symbols;

namespace ArgNaming.CodeFixes.Baseline;

/// <summary>A baseline diagnostic, traced back to its member and its lines.</summary>
internal sealed record BaselineSite(Project Project, ShippedApi Shipped, Finding Finding)
{
    /// <summary>The method, constructor or indexer as the baseline lists it: a delegate's <c>Invoke</c>, a C# 14 extension member's static form.</summary>
    public ISymbol Member => Finding.Member.Symbol!;

    /// <summary>A diagnostic on the receiver of an extension block has a site for each member of the block; a stale one has none.</summary>
    public static async Task<List<BaselineSite>> FindAsync(IEnumerable<(Document Document, Diagnostic Diagnostic)> diagnostics, CancellationToken cancellationToken)
    {
        var sites = new List<BaselineSite>();
        foreach (var project in diagnostics.GroupBy(found => found.Document.Project))
        {
            if (await project.Key.GetCompilationAsync(cancellationToken).ConfigureAwait(false) is not { } compilation
                || SourceCheck.For(compilation, project.Key.AnalyzerOptions, cancellationToken) is not { } check)
            {
                continue;
            }

            var types = new Dictionary<INamedTypeSymbol, ILookup<(string, string?, TextSpan?), Finding>>(SymbolEqualityComparer.Default);
            foreach (var (document, diagnostic) in project)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is { } model && TypeAt(model, diagnostic.Location.SourceSpan, cancellationToken) is { } type)
                {
                    var findings = types.TryGetValue(type, out var known) ? known : types[type] = ByDiagnostic(check.Check(type, cancellationToken));
                    sites.AddRange(findings[Key(diagnostic.Id, diagnostic.Location)].Select(finding => new BaselineSite(project.Key, check.Shipped, finding)));
                }
            }
        }

        return sites;
    }

    private static (string, string?, TextSpan?) Key(string id, Location? location) => (id, location?.SourceTree?.FilePath, location?.SourceSpan);

    private static ILookup<(string, string?, TextSpan?), Finding> ByDiagnostic(IEnumerable<Finding> findings) => findings
        .SelectMany(finding => new[]
        {
            (Key: Key(finding.Rule.Id, SourceCheck.RenameLocation(finding)), Finding: finding),
            (Key: Key(BaselineRules.NotInBaseline.Id, SourceCheck.UnlistedLocation(finding)), Finding: finding),
        })
        .ToLookup(pair => pair.Key, pair => pair.Finding);

    private static INamedTypeSymbol? TypeAt(SemanticModel model, TextSpan span, CancellationToken cancellationToken) =>
        model.SyntaxTree.GetRoot(cancellationToken) is var root && root.FullSpan.Contains(span)
            ? root.FindToken(span.Start).Parent?.AncestorsAndSelf().Where(node => node is TypeDeclarationSyntax or DelegateDeclarationSyntax)
                .Select(node => model.GetDeclaredSymbol(node, cancellationToken)).OfType<INamedTypeSymbol>().FirstOrDefault(PublicSurface.IsVisible)
            : null;
}
