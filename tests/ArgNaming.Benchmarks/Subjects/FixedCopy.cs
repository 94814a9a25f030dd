namespace ArgNaming.Benchmarks.Subjects;

/// <summary>The code after every Fix All of ArgNaming's default rules: the state that users build every day.</summary>
internal static class FixedCopy
{
    private const string ConfigFlag = "/analyzerconfig:";

    public static async Task<Subject> CreateAsync(Subject subject)
    {
        var project = await FixAsync(subject.Open(Lineup.Ours with { Baseline = BaselineKind.None }));
        var texts = new Dictionary<string, string>();

        // An .editorconfig reaches the files below it, so it moves with them.
        foreach (var document in project.Documents.Concat<TextDocument>(project.AnalyzerConfigDocuments))
        {
            texts[Path.GetFullPath(document.FilePath!)] = $"{await document.GetTextAsync()}";
        }

        string Redirect(string argument)
        {
            var flag = argument.StartsWith(ConfigFlag, StringComparison.Ordinal) ? ConfigFlag : "";
            var path = Path.GetFullPath(argument[flag.Length..].Trim('"'), subject.Command.Folder);
            return texts.TryGetValue(path, out var text) ? $"{flag}\"{WriteCopy(subject, path, text)}\"" : argument;
        }

        var arguments = Array.ConvertAll(subject.Command.Arguments, Redirect);
        return subject with { Command = subject.Command with { Arguments = arguments } };
    }

    private static async Task<Project> FixAsync(Project project)
    {
        var findings = (await Pass.RunAsync(project, Lineup.Ours)).Findings;
        foreach (var id in findings.Where(IsShown).Select(finding => finding.Id).Distinct().Order())
        {
            foreach (var fix in Lineup.Ours.FixesFor(id))
            {
                if (await FixAll.PrepareAsync(project, fix, findings.RemoveAll(found => found.Id != id)) is { } all)
                {
                    project = await FixAll.ApplyAsync(all);
                    findings = (await Pass.RunAsync(project, Lineup.Ours)).Findings;
                }
            }
        }

        return project;
    }

    private static bool IsShown(Diagnostic finding) => finding.Severity != DiagnosticSeverity.Hidden;

    private static string WriteCopy(Subject subject, string path, string text)
    {
        var copy = Path.Combine(subject.Folder, "fixed", Path.GetRelativePath(Path.GetPathRoot(path)!, path));
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        File.WriteAllText(copy, text);
        return copy;
    }
}
