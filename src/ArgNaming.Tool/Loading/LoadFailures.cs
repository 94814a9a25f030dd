using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.MSBuild;

namespace ArgNaming.Tool.Loading;

/// <summary>
/// Tells what went wrong in a load. Roslyn calls everything a failure: MSBuild's errors, its warnings, and a project
/// in another language. Its words are fixed, since the tool carries no translations.
/// </summary>
internal static partial class LoadFailures
{
    /// <summary>The error that Tool.targets gives.</summary>
    public static bool AsksForRestore(WorkspaceDiagnostic diagnostic) =>
        diagnostic.Message.EndsWith("The project needs a restore.", StringComparison.Ordinal);

    public static List<string> In(MSBuildWorkspace workspace, Terminal terminal)
    {
        var messages = workspace.Diagnostics
            .Where(diagnostic => diagnostic.Kind == WorkspaceDiagnosticKind.Failure)
            .Select(diagnostic => diagnostic.Message)
            .Where(message => !message.Contains("is not associated with a language", StringComparison.Ordinal))
            .ToList();
        var stopped = workspace.CurrentSolution.Projects
            .Where(project => !AnalyzerReferences.HasOwn(project))
            .Select(project => terminal.Relative(project.FilePath!))
            .ToList();

        string InPlainWords(Match logged) => $"{terminal.Relative(logged.Groups[1].Value)}: ";
        return stopped.Count == 0
            ? messages.FindAll(message => !FromMSBuild().IsMatch(message))
            : [
                .. messages.Select(message => FromMSBuild().Replace(message, InPlainWords)),
                .. stopped.Select(project => $"{project}: MSBuild stopped before it reached the compiler."),
            ];
    }

    [GeneratedRegex("^Msbuild failed when processing the file '(.*?)' with message: ", RegexOptions.IgnoreCase)]
    private static partial Regex FromMSBuild();
}
