using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ArgNaming.Analyzers.Configuration;

/// <summary>
/// Restores a list that is separated by <c>;</c>. The compiler takes that for the start of a comment, and shows only
/// the first entry, so the package's targets pass a config file that has such a list as an additional file too.
/// </summary>
internal sealed class SemicolonLists(AnalyzerConfigOptions cut, ImmutableDictionary<string, string> whole)
    : AnalyzerConfigOptions
{
    /// <summary>An entry has no space in it, which tells a list from a comment.</summary>
    private const string List =
        @"(?im)^[ \t]*argnaming_\w+_(kinds|symbols) *[=:]( *[\w.*]+ *[,;|])+ *[\w.*]*(?=[ \t\r]*(#.*)?$)";

    private static readonly ConditionalWeakTable<AnalyzerOptions, AnalyzerConfigSet?> Reread = new();

    public override IEnumerable<string> Keys => cut.Keys;

    public static AnalyzerConfigOptions Restore(AnalyzerConfigOptions cut, AnalyzerOptions options, SyntaxTree tree) =>
        Reread.GetValue(options, Read) is { } files && tree.FilePath.Length > 0
            ? new SemicolonLists(cut, files.GetOptionsForSourcePath(tree.FilePath).AnalyzerOptions)
            : cut;

    /// <summary>Where the compiler has another first entry, a file that was not read again has overridden it.</summary>
    public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
    {
        var isSet = cut.TryGetValue(key, out value);
        if (isSet && whole.TryGetValue(key, out var list) && list.StartsWith(value!, StringComparison.Ordinal))
        {
            value = list;
        }

        return isSet;
    }

    private static AnalyzerConfigSet? Read(AnalyzerOptions options)
    {
        var files = options.AdditionalFiles.Where(IsConfig).Select(Parse).ToList();
        return files.Count == 0 ? null : AnalyzerConfigSet.Create(files);
    }

    private static bool IsConfig(AdditionalText file) =>
        (file.Path.EndsWith(".editorconfig", StringComparison.OrdinalIgnoreCase)
            || file.Path.EndsWith(".globalconfig", StringComparison.OrdinalIgnoreCase))
        && Path.IsPathRooted(file.Path);

    private static AnalyzerConfig Parse(AdditionalText file) => AnalyzerConfig.Parse(
        Regex.Replace(file.GetText()?.ToString() ?? "", List, line => line.Value.Replace(';', ',')), file.Path);
}
