using System.Diagnostics.CodeAnalysis;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>
/// The options for Razor's output: those of the Razor file, and then its own. The compiler knows only the latter, which
/// come from the sections that cover <c>obj/…/Index_razor.g.cs</c>, such as <c>[*.cs]</c>.
/// </summary>
internal sealed class RazorOptions(AnalyzerConfigOptions ofSource, AnalyzerConfigOptions ofOutput)
    : AnalyzerConfigOptions
{
    public override IEnumerable<string> Keys => ofSource.Keys.Concat(ofOutput.Keys);

    /// <summary>The options for any tree.</summary>
    public static AnalyzerConfigOptions OrOwn(AnalyzerOptions options, SyntaxTree tree)
    {
        var provider = options.AnalyzerConfigOptionsProvider;
        var own = provider.GetOptions(tree);
        return RazorOutput.SourcePath(tree) is { } path && Find(options.AdditionalFiles, path) is { } source
            ? new RazorOptions(provider.GetOptions(source), own)
            : own;
    }

    public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
        ofSource.TryGetValue(key, out value) || ofOutput.TryGetValue(key, out value);

    private static AdditionalText? Find(ImmutableArray<AdditionalText> files, string path) =>
        files.FirstOrDefault(file =>
            file.Path.Length == path.Length && file.Path.Replace('\\', '/') == path.Replace('\\', '/'));
}
