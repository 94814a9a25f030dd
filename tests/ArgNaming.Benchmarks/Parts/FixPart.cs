namespace ArgNaming.Benchmarks.Parts;

/// <summary>The time that a user waits for ARG101 to be fixed, on code that is already restored.</summary>
internal static class FixPart
{
    private const string Ours = "argnaming fix";
    private const string Format = "dotnet format";

    /// <summary>MSBuild imports the file that this names, and so each project gets the analyzers.</summary>
    private const string Import = "CustomBeforeMicrosoftCSharpTargets";

    public static async Task BesideDotnetFormatAsync(Session session)
    {
        var (tool, root) = (await Programs.ToolAsync(), Path.Combine(session.Subject.Folder, "fix"));
        (string Name, string File)[] subjects = session.Solution is { } given
            ? [(Path.GetFileName(given), await CopyAsync(Path.GetFullPath(given), root))]
            : await CheckPart.GenerateAsync(session, (Projects: 1, TypesEach: 100), (Projects: 10, TypesEach: 20));
        var targets = Path.Combine(session.Subject.Folder, "Analyzers.targets");
        var assemblies = Path.Combine(Path.GetDirectoryName(tool)!, "ArgNaming");
        await File.WriteAllTextAsync(targets, $"""
            <Project>
              <ItemGroup><Analyzer Include="{assemblies}.Analyzers.dll;{assemblies}.CodeFixes.dll" /></ItemGroup>
            </Project>
            """);

        Table.Start("Fixing", "Program", "Files changed", "Time, s", "Over dotnet format", "CPU, s", "Over it");
        foreach (var (name, file) in subjects)
        {
            string[] format = ["format", "analyzers", file, "--diagnostics", "ARG101", "--no-restore"];
            var runs = await Rounds.RunAsync([Ours, Format], warmUps: 1, session.Runs, program => program == Ours
                ? TimeAsync(tool, file, ["fix", file, "--rule", "ARG101"], targets: null)
                : TimeAsync("dotnet", file, format, targets));
            foreach (var samples in runs)
            {
                Table.Row(
                    name,
                    samples.Key,
                    $"{samples.First().Changed}",
                    $"{samples.Median(one => one.Run.Seconds):F1}",
                    samples.Over(runs[Format], one => one.Run.Seconds).AsShare(),
                    $"{samples.Median(one => one.Run.CpuSeconds):F1}",
                    samples.Over(runs[Format], one => one.Run.CpuSeconds).AsShare());
            }
        }
    }

    /// <summary>Runs the program, and puts back the files that it changed.</summary>
    private static async Task<(ProgramRun Run, int Changed)> TimeAsync(
        string program, string file, string[] arguments, string? targets)
    {
        var folder = Path.GetDirectoryName(file)!;
        var sources = FilesIn(folder).Where(path => Path.GetExtension(path) is ".cs" or ".razor" or ".cshtml");
        var before = sources.ToDictionary(path => path, File.ReadAllBytes);
        Environment.SetEnvironmentVariable(Import, targets);
        var run = await Programs.TimeAsync(program, folder, arguments);
        Environment.SetEnvironmentVariable(Import, value: null);
        var changed = before.Where(source => !File.ReadAllBytes(source.Key).SequenceEqual(source.Value)).ToList();
        changed.ForEach(source => File.WriteAllBytes(source.Key, source.Value));
        return changed.Count > 0
            ? (run, changed.Count)
            : throw new InvalidOperationException($"{program} fixed nothing: {run.Outcome.Output}");
    }

    /// <summary>The user's own files are never fixed.</summary>
    private static async Task<string> CopyAsync(string solution, string folder)
    {
        string CopyOf(string path) =>
            Path.Combine(folder, Path.GetRelativePath(Path.GetDirectoryName(solution)!, path));

        foreach (var path in FilesIn(Path.GetDirectoryName(solution)!))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(CopyOf(path))!);
            File.Copy(path, CopyOf(path));
        }

        (await Shell.DotnetAsync(folder, "restore", CopyOf(solution))).Succeeded();
        return CopyOf(solution);
    }

    private static IEnumerable<string> FilesIn(string folder) =>
        from path in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
        where !Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Any(step => step is "obj" or "bin")
        select path;
}
