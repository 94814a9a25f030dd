using System.Runtime.CompilerServices;

namespace ArgNaming.Analyzers.Suppressions;

/// <summary>One version of one <c>ArgNaming.Suppressions.txt</c>. docs/suppressions.md states the format.</summary>
internal sealed class SuppressionFile
{
    public const string Name = "ArgNaming.Suppressions.txt";
    public const int Version = 1;
    public const string Header = "# ArgNaming suppressions 1";

    // A host keeps one AdditionalText for each version of a file, across edits to the code.
    private static readonly ConditionalWeakTable<AdditionalText, SuppressionFile> Parsed = new();
    private static readonly ConditionalWeakTable<AnalyzerOptions, AdditionalText[]> Applied = new();

    public HashSet<string> Entries { get; } = new(StringComparer.Ordinal);

    /// <summary>What a new version of the file must keep: entries, comments and unreadable lines, in order.</summary>
    public List<string> Lines { get; } = [];

    public List<(Location Location, string Cause)> Problems { get; } = [];

    public static bool HasName(string? path) =>
        path is not null
        && path.EndsWith(Name, StringComparison.OrdinalIgnoreCase)
        && (path.Length == Name.Length || path[path.Length - Name.Length - 1] is '/' or '\\');

    /// <summary>Null for a file of another name.</summary>
    public static SuppressionFile? For(AdditionalText file, CancellationToken cancellationToken) =>
        HasName(file.Path) ? Read(file, cancellationToken) : null;

    /// <summary>Whether a suppressions file of the project has the finding's entry.</summary>
    public static bool Lists(Diagnostic finding, AnalyzerOptions options, CancellationToken cancellationToken)
    {
        var files = Applied.GetValue(options, FindApplied);
        if (files.Length == 0 || SuppressionEntry.For(finding, cancellationToken) is not { } entry)
        {
            return false;
        }

        foreach (var file in files)
        {
            if (Read(file, cancellationToken).Entries.Contains(entry))
            {
                return true;
            }
        }

        return false;
    }

    private static AdditionalText[] FindApplied(AnalyzerOptions options) =>
        [.. options.AdditionalFiles.Where(file => HasName(file.Path) && file is not UnappliedFile)];

    private static SuppressionFile Read(AdditionalText file, CancellationToken cancellationToken)
    {
        if (Parsed.TryGetValue(file, out var known))
        {
            return known;
        }

        var read = SuppressionReader.Read(file.Path, file.GetText(cancellationToken), cancellationToken);
        return Parsed.GetValue(file, _ => read);
    }
}
