namespace ArgNaming.Analyzers.Configuration;

/// <summary>A rule of the .NET SDK keeps its configured severity even in a build that does not load it.</summary>
internal static class SdkAnalyzers
{
    private const string Key = "build_property._ArgNamingSeesSdkAnalyzers";

    /// <summary>The package's targets tell. Without them, the SDK's own default is assumed.</summary>
    public static bool AreLoaded(AnalyzerOptions options) =>
        !options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue(Key, out var value) || value != "false";
}
