using System.Text.RegularExpressions;

namespace ArgNaming.CodeFixes.Baseline.Lines;

/// <summary>
/// The command line of the process that runs the fixes. <c>dotnet format</c> and Roslynator ask for a Fix All in the
/// same way whether or not their user named the rule, so only this tells a commit hook from a request.
/// </summary>
internal static class HostCommand
{
#pragma warning disable RS1035 // The ban keeps analyzers deterministic. This decides only whether a Fix All runs.
    public static string Current => Environment.CommandLine;
#pragma warning restore RS1035

    /// <summary>Whether the rule is among the values of the option that lists the diagnostics to fix.</summary>
    public static bool AsksFor(string command, string rule) =>
        Regex.IsMatch(command, $@"--(supported-)?diagnostics[ =:](\w+ )*{rule}\b", RegexOptions.IgnoreCase);
}
