using System.Text.RegularExpressions;

namespace ArgNaming.PackageTests.Support;

/// <summary>Reads the warnings and errors in a build's output, which lists each twice.</summary>
internal static partial class Findings
{
    /// <summary>As in <c>Users.cs warning ARG101</c>.</summary>
    public static IEnumerable<string> In(string output) => Line().Matches(output)
        .Select(line => $"{line.Groups["file"]} {line.Groups["level"]} {line.Groups["id"]}")
        .Distinct()
        .Order(StringComparer.Ordinal);

    /// <summary>The IDs on the lines that contain <paramref name="text"/>.</summary>
    public static IEnumerable<string> Ids(string output, string text = "") => Line().Matches(output)
        .Where(line => line.Value.Contains(text, StringComparison.Ordinal))
        .Select(line => line.Groups["id"].Value)
        .Distinct()
        .Order(StringComparer.Ordinal);

    [GeneratedRegex(@"(?<file>[\w.]+)(\([\d,]+\))? ?: (?<level>warning|error) (?<id>[A-Z]+\d+):.*")]
    private static partial Regex Line();
}
