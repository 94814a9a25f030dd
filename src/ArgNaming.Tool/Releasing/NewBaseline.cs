using ArgNaming.Analyzers.Baseline;
using ArgNaming.Analyzers.Baseline.Format;
using ArgNaming.Tool.Fixing;
using ArgNaming.Tool.Loading;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Writing;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Releasing;

/// <summary>One baseline file, written anew from all the targets that use it.</summary>
internal sealed record NewBaseline(FileChange Change, string Summary, List<string> Notes)
{
    /// <param name="loaded">The solution as it is on disk.</param>
    /// <param name="released">The same, as it will ship.</param>
    /// <param name="libraries">The targets of its libraries.</param>
    /// <param name="terminal">The terminal.</param>
    public static async Task<List<NewBaseline>> ForAsync(
        LoadedSolution loaded, Solution released, List<ProjectId> libraries, Terminal terminal)
    {
        var baselines = new List<NewBaseline>();
        var projects = loaded.Solution.ProjectsOf(libraries).Where(one => !one.UsesPublicApi());
        foreach (var users in projects.GroupBy(PathOf))
        {
            var builds = new List<ListedAssembly>();
            foreach (var user in users)
            {
                var compilation = await released.GetProject(user.Id)!.GetCompilationAsync(terminal.Cancellation);
                builds.Add(BaselineWriter.List(compilation!.Assembly));
            }

            RefuseIfShared(loaded, users.First(), builds, terminal);
            var file = users.First().AnalyzerOptions.AdditionalFiles.FirstOrDefault(file => file.Path == users.Key);
            baselines.Add(Of(users.Key, file?.GetText(terminal.Cancellation), BaselineWriter.Write(builds), terminal));
        }

        return baselines;
    }

    private static string PathOf(Project project) =>
        project.Shipped()?.Own?.Path ?? Path.Combine(Path.GetDirectoryName(project.FilePath)!, BaselineFormat.FileName);

    private static NewBaseline Of(string path, SourceText? before, string text, Terminal terminal)
    {
        var (old, lines) = (Lines($"{before}"), Lines(text));
        var (added, removed) = (lines.Except(old).Count(IsMember), old.Except(lines).Count(IsMember));
        var (name, members) = (terminal.Relative(path), Report.Count(lines.Count(IsMember), "member"));
        var hasComments = old.Any(line => !IsMember(line) && !line.Contains("ArgNaming baseline"));
        var after = SourceText.From($"{before}".Contains("\r\n") ? text.Replace("\n", "\r\n") : text);
        var summary = before is null ? $"created, with {members}" : $"{members}; {added} added, {removed} removed";
        return new NewBaseline(
            FileChange.Of(path, before, after, terminal),
            $"{name}: {summary}",
            hasComments ? [$"{name} was written anew, without its comments."] : []);
    }

    /// <summary>A file above the project may also hold the lines of libraries that were not loaded.</summary>
    private static void RefuseIfShared(
        LoadedSolution loaded, Project user, List<ListedAssembly> builds, Terminal terminal)
    {
        var folder = Path.GetDirectoryName(user.FilePath) + Path.DirectorySeparatorChar;
        var isWholeSolution = EntryFile.NamedProjects(loaded.File) is null;
        var file = user.Shipped()?.Own;
        if (isWholeSolution || file is null || file.Path.StartsWith(folder, StringComparison.Ordinal))
        {
            return;
        }

        var text = SourceText.From(BaselineWriter.Write(builds));
        var now = BaselineReader.Read(file.Path, BaselineKind.Own, text, terminal.Cancellation);
        if (file.AllLines.FirstOrDefault(line => !now.Mentions(line.Container)) is { } foreign)
        {
            var cause = $"it lists '{foreign.Container}', so other projects may share it; release their solution";
            throw FileWriter.Refusal(file.Path, cause, terminal);
        }
    }

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static bool IsMember(string line) => !line.StartsWith('#');
}
