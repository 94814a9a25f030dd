using ArgNaming.Analyzers.Configuration;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Naming;

/// <summary>CA1725, the .NET SDK's rule that parameter names should match the base declaration.</summary>
internal static class SdkNamingRule
{
    private const string Id = "CA1725";

    private static readonly string[] BulkKeys =
        ["dotnet_analyzer_diagnostic.category-Naming.severity", "dotnet_analyzer_diagnostic.severity"];

    private static readonly string[] SurfaceKeys =
    [
        $"dotnet_code_quality.{Id}.api_surface", "dotnet_code_quality.Naming.api_surface",
        "dotnet_code_quality.api_surface",
    ];

    /// <summary>Whether it runs and looks at this member. It skips indexers, and by default what is internal.</summary>
    public static bool Covers(ISymbol member, SyntaxTree tree, SymbolAnalysisContext context)
    {
        if (member is not IMethodSymbol || !SdkAnalyzers.AreLoaded(context.Options))
        {
            return false;
        }

        var options = context.Options.AnalyzerConfigOptionsProvider.GetOptions(tree);
        var isOn = RuleSeverity.Of(Id, context.Compilation, tree, context.CancellationToken) switch
        {
            ReportDiagnostic.Default => First(options, BulkKeys) is "SUGGESTION" or "WARNING" or "ERROR",
            var severity => severity is ReportDiagnostic.Info or ReportDiagnostic.Warn or ReportDiagnostic.Error,
        };
        var surface = Audiences.Of(member) switch
        {
            Audience.OwnType => "PRIVATE",
            var audience => audience.Covers(Audience.DerivedElsewhere) ? "PUBLIC" : "INTERNAL",
        };
        var checkedSurfaces = (First(options, SurfaceKeys) ?? "PUBLIC").Split(',').Select(word => word.Trim());
        return isOn && checkedSurfaces.Any(word => word == surface || word == "ALL");
    }

    private static string? First(AnalyzerConfigOptions options, string[] keys) => keys
        .Select(key => options.TryGetValue(key, out var value) ? value.Trim().ToUpperInvariant() : null)
        .FirstOrDefault(value => value is not null);
}
