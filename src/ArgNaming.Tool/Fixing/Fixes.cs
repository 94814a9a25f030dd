using ArgNaming.CodeFixes.Editing;
using ArgNaming.Tool.Analysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ArgNaming.Tool.Fixing;

/// <summary>The package's code fixes, found as an editor finds them.</summary>
internal static class Fixes
{
    /// <summary>Those that change declarations come first, since they rewrite calls too.</summary>
    public static ImmutableArray<Fix> All { get; } =
    [
        .. from type in typeof(Fix).Assembly.GetTypes()
           where type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false)
           let fix = (Fix)Activator.CreateInstance(type)!
           orderby fix is TextFix, fix.FixableDiagnosticIds[0], type.Name
           select fix,
    ];

    /// <summary>The compiler's errors that have a fix.</summary>
    public static string[] CompilerErrors { get; } =
        [.. All.SelectMany(fix => fix.FixableDiagnosticIds).Except(Suite.RuleIds).Order(StringComparer.Ordinal)];

    public static ImmutableSortedSet<string> Keys { get; } =
        [.. typeof(ActionKeys).GetFields().Select(key => (string)key.GetRawConstantValue()!)];

    /// <summary>A key may be typed in any case, but not the signature after its colon.</summary>
    public static string Normalize(string key) =>
        key.Split(':', count: 2) is [var word, var rest] ? $"{word.ToLowerInvariant()}:{rest}" : key.ToLowerInvariant();
}
