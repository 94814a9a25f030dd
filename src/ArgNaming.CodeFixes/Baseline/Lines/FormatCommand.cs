namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>
/// The command line of the process that runs the fixes. <c>dotnet format</c> asks for a Fix All in the same way
/// whether or not its user named the rule, so only this tells a commit hook from a request.
/// </summary>
internal sealed class FormatCommand(IReadOnlyList<string> words)
{
#pragma warning disable RS1035 // The ban keeps analyzers deterministic. This decides only whether a Fix All runs.
    public static FormatCommand Current => new(Environment.GetCommandLineArgs());
#pragma warning restore RS1035

    /// <summary>Whether this is <c>dotnet format</c>, and the rule is not among its <c>--diagnostics</c>.</summary>
    public bool RunsUnasked(string rule) =>
        words is [var program, ..]
        && Path.GetFileName(program).StartsWith("dotnet-format", StringComparison.OrdinalIgnoreCase)
        && !Diagnostics().Contains(rule, StringComparer.OrdinalIgnoreCase);

    private IEnumerable<string> Diagnostics()
    {
        var isInList = false;
        foreach (var word in words)
        {
            var parts = word.Split(':', '=');
            if (word.StartsWith("-", StringComparison.Ordinal))
            {
                isInList = parts[0] == "--diagnostics";
            }

            if (isInList)
            {
                yield return parts[^1];
            }
        }
    }
}
