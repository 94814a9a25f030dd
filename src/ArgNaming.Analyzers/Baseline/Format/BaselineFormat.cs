namespace ArgNaming.Analyzers.Baseline.Format;

internal enum BaselineKind
{
    /// <summary><c>ArgNaming.Baseline.txt</c>.</summary>
    Own,

    /// <summary><c>PublicAPI.Shipped*.txt</c>.</summary>
    Shipped,

    /// <summary><c>PublicAPI.Unshipped*.txt</c>, whose names are still free to change.</summary>
    Unshipped,
}

/// <summary>The names and limits of the stored format. docs/baseline.md states them.</summary>
internal static class BaselineFormat
{
    public const string FileName = "ArgNaming.Baseline.txt";
    public const int Version = 1;
    public const string Header = "# ArgNaming baseline 1";
    public const string Removed = "*REMOVED*";
    public const string PositionalOnly = "PositionalOnly";

    public const int MaxFileLength = 50_000_000;
    public const int MaxLineLength = 100_000;
    public const int MaxNesting = 64;

    private const string ShippedPrefix = "PublicAPI.Shipped";
    private const string UnshippedPrefix = "PublicAPI.Unshipped";

    public static BaselineKind? KindOf(string? path)
    {
        if (path is null || !path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var name = path[NameStart(path)..];
        return name.Equals(FileName, StringComparison.OrdinalIgnoreCase) ? BaselineKind.Own
            : name.StartsWith(ShippedPrefix, StringComparison.OrdinalIgnoreCase) ? BaselineKind.Shipped
            : name.StartsWith(UnshippedPrefix, StringComparison.OrdinalIgnoreCase) ? BaselineKind.Unshipped
            : null;
    }

    /// <summary>The path of the unshipped file that goes with a shipped one.</summary>
    public static string UnshippedPathFor(string shipped) =>
        shipped[..NameStart(shipped)] + UnshippedPrefix + shipped[(NameStart(shipped) + ShippedPrefix.Length)..];

    private static int NameStart(string path) => Math.Max(path.LastIndexOf('/'), path.LastIndexOf('\\')) + 1;
}
