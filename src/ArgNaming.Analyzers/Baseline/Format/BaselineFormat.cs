using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>The names and limits of the stored format. docs/baseline-format.md states them.</summary>
internal static class BaselineFormat
{
    public const string FileName = "ArgNaming.Baseline.txt";
    public const int Version = 2;
    public const string Header = "# ArgNaming baseline 2";
    public const string Removed = "*REMOVED*";
    public const string PositionalOnly = "PositionalOnly";

    /// <summary>Opens the list of target frameworks that ends a line: <c>(only net8.0, net9.0)</c>.</summary>
    public const string Only = "(only";

    public const int MaxFileLength = 50_000_000;
    public const int MaxLineLength = 100_000;
    public const int MaxNesting = CanonicalType.MaxNesting;

    private const string ShippedPrefix = "PublicAPI.Shipped";
    private const string UnshippedPrefix = "PublicAPI.Unshipped";

    public static BaselineKind? KindOf(string? path)
    {
        if (path is null || !path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var name = path[NameStart(path)..];
        return name switch
        {
            _ when name.Equals(FileName, StringComparison.OrdinalIgnoreCase) => BaselineKind.Own,
            _ when name.StartsWith(ShippedPrefix, StringComparison.OrdinalIgnoreCase) => BaselineKind.Shipped,
            _ when name.StartsWith(UnshippedPrefix, StringComparison.OrdinalIgnoreCase) => BaselineKind.Unshipped,
            _ => null,
        };
    }

    /// <summary>The path of the unshipped file that goes with a shipped one.</summary>
    public static string UnshippedPathFor(string shipped) =>
        shipped[..NameStart(shipped)] + UnshippedPrefix + shipped[(NameStart(shipped) + ShippedPrefix.Length)..];

    private static int NameStart(string path) => Math.Max(path.LastIndexOf('/'), path.LastIndexOf('\\')) + 1;
}
