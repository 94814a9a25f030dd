using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>
/// The command line of the process that runs the fixes. <c>dotnet format</c> and Roslynator ask for a Fix All in the
/// same way whether or not their user named the rule, so only this tells a commit hook from a request.
/// </summary>
internal sealed class HostCommand(IReadOnlyList<string> words)
{
#pragma warning disable RS1035 // The ban keeps analyzers deterministic. This decides only whether a Fix All runs.
    public static HostCommand Current => new(Environment.GetCommandLineArgs());
#pragma warning restore RS1035

    public bool AsksFor(string rule) => Diagnostics().Contains(rule, StringComparer.OrdinalIgnoreCase);

    private IEnumerable<string> Diagnostics()
    {
        var isInList = false;
        foreach (var word in words)
        {
            var parts = word.Split(':', '=');
            if (word.StartsWith("-", StringComparison.Ordinal))
            {
                isInList = parts[0] is "--diagnostics" or "--supported-diagnostics";
            }

            if (isInList)
            {
                yield return parts[^1];
            }
        }
    }
}
