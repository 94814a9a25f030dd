using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>CA1725, the .NET SDK's rule that parameter names should match the base declaration.</summary>
internal static class SdkNamingRule
{
    private const string Id = "CA1725", Category = "Naming";

    private static readonly string[] SurfaceKeys =
    [
        $"dotnet_code_quality.{Id}.api_surface", $"dotnet_code_quality.{Category}.api_surface",
        "dotnet_code_quality.api_surface",
    ];

    /// <summary>Whether it runs and looks at this member. It skips indexers, and by default what is internal.</summary>
    public static bool Covers(ISymbol member, SyntaxTree tree, SymbolAnalysisContext context)
    {
        if (member is not IMethodSymbol || !SdkAnalyzers.AreLoaded(context.Options))
        {
            return false;
        }

        var (options, token) = (context.Options, context.CancellationToken);
        var isShown = RuleSeverity.ByIdOrInBulk(Id, Category, context.Compilation, options, tree, token)
            is ReportDiagnostic.Info or ReportDiagnostic.Warn or ReportDiagnostic.Error;
        var surface = AccessibilityDomains.Of(member) switch
        {
            AccessibilityDomain.OwnType => "PRIVATE",
            var domain => domain.Covers(AccessibilityDomain.DerivedElsewhere) ? "PUBLIC" : "INTERNAL",
        };
        return isShown && Surfaces(options.AnalyzerConfigOptionsProvider.GetOptions(tree))
            .Any(word => word == surface || word == "ALL");
    }

    private static IEnumerable<string> Surfaces(AnalyzerConfigOptions options)
    {
        var configured = SurfaceKeys
            .Select(key => options.TryGetValue(key, out var value) ? value : null)
            .FirstOrDefault(value => value is not null);
        return (configured ?? "public").Split(',').Select(word => word.Trim().ToUpperInvariant());
    }
}
