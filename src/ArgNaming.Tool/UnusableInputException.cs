namespace ArgNaming.Tool;

/// <summary>A file that the user named cannot be used. The message says why, in their terms.</summary>
internal sealed class UnusableInputException(string path, string cause, Exception? inner = null)
    : Exception(cause, inner)
{
    private const int MaxDetails = 20;

    public string Path { get; } = path;

    /// <summary>A cause, with the first of the lines that another program gave for it.</summary>
    public static UnusableInputException Listing(string path, string cause, IEnumerable<string> details)
    {
        var lines = details.Select(line => $"  {Printable.Of(line.Trim())}").Distinct().ToList();
        string[] rest = lines.Count > MaxDetails ? [$"  and {lines.Count - MaxDetails} more"] : [];
        return new(path, string.Join(Environment.NewLine, value: [$"{cause}:", .. lines.Take(MaxDetails), .. rest]));
    }
}
