namespace ArgNaming.Tool;

/// <summary>What a command's exit code tells a script.</summary>
internal static class ExitCode
{
    public const int Clean = 0;
    public const int Findings = 1;
    public const int Unusable = 2;

    /// <summary>What a shell gives for Ctrl+C.</summary>
    public const int Interrupted = 130;
}
