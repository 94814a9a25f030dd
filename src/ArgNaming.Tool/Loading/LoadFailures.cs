using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.MSBuild;

namespace ArgNaming.Tool.Loading;

/// <summary>
/// Tells what went wrong in a load. Roslyn calls everything a failure: MSBuild's errors, its warnings, and a project
/// of a kind that it does not know. Its words are fixed, since the tool carries no translations.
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
        var logged = messages
            .Select(message => FromMSBuild().Match(message))
            .Where(match => match.Success)
            .ToLookup(match => match.Groups["file"].Value, match => match.Groups["text"].Value);

        IEnumerable<string> Causes(Project project) => logged[project.FilePath!] switch
        {
            _ when AnalyzerReferences.HasOwn(project) || project.Language != LanguageNames.CSharp => [],
            var texts when OtherProjects.Includes(project) => texts,
            var texts => texts.DefaultIfEmpty("MSBuild stopped before it reached the compiler."),
        };

        var ofProjects =
            from project in workspace.CurrentSolution.Projects
            from cause in Causes(project)
            select $"{terminal.Relative(project.FilePath!)}: {cause}";

        // A project that MSBuild cannot even read may be missing from the solution.
        var loaded = workspace.CurrentSolution.Projects.Select(project => project.FilePath).ToHashSet();
        var ofMissing =
            from file in logged
            where EntryFile.IsProject(file.Key) && !loaded.Contains(file.Key)
            from cause in file
            select $"{terminal.Relative(file.Key)}: {cause}";
        return [.. messages.Where(message => !FromMSBuild().IsMatch(message)), .. ofProjects, .. ofMissing];
    }

    [GeneratedRegex("(?is)^Msbuild failed when processing the file '(?<file>.*?)' with message: (?<text>.*)")]
    private static partial Regex FromMSBuild();
}
