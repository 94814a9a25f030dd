namespace ArgNaming.Tool;

/// <summary>A file that the user named cannot be used. The message says why, in their terms.</summary>
internal sealed class UnusableInputException(string path, string cause, Exception? inner = null)
    : Exception(cause, inner)
{
    public string Path { get; } = path;
}
