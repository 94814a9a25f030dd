namespace ArgNaming.Benchmarks.Subjects;

/// <summary>The code to measure on. All that is written for it lives in <see cref="Folder"/>.</summary>
internal sealed record Subject(string Folder, CompilerCommand Command)
{
    public const string OwnBaseline = "ArgNaming.Baseline.txt";

    private static readonly string[] PublicApiFiles = ["PublicAPI.Shipped.txt", "PublicAPI.Unshipped.txt"];

    /// <summary>If the project kept its own copies of these, "no rules" would not be what it says.</summary>
    private static readonly string[] Replaced =
    [
        "PublicAPI.", OwnBaseline, "ArgNaming.Analyzers.dll", "ArgNaming.CodeFixes.dll",
        "Meziantou.Analyzer", "SonarAnalyzer", "PublicApiAnalyzers",
    ];

    /// <summary>Checks that the code compiles, and writes a complete baseline for those that read one.</summary>
    public async Task PrepareAsync(Lineup lineup)
    {
        var compilation = (await Open(Lineup.Nothing).GetCompilationAsync())!;
        var errors = compilation.GetDiagnostics().RemoveAll(found => found.Severity != DiagnosticSeverity.Error);
        if (!errors.IsEmpty)
        {
            var examples = string.Join('\n', errors.Take(5));
            throw new InvalidOperationException(
                $"The code has {errors.Length} errors. Pass its project file, or --define.\n{examples}");
        }

        foreach (var contender in lineup.All)
        {
            await WriteBaselineAsync(contender, compilation);
        }
    }

    public string FolderOf(Contender contender) =>
        Directory.CreateDirectory(Path.Combine(Folder, string.Concat(contender.Name.Select(ForFileName)))).FullName;

    /// <summary>The compiler's arguments with the contender added, and of its rules only those compared.</summary>
    public IEnumerable<string> Arguments(Contender contender) =>
        ArgumentsWithoutDlls(contender).Concat(contender.Paths.Select(path => $"/analyzer:\"{path}\""));

    public Project Open(Contender contender)
    {
        var workspace = new AdhocWorkspace();
        return workspace.AddProject(CommandLineProject.CreateProjectInfo(
            "Subject", LanguageNames.CSharp, ArgumentsWithoutDlls(contender), Command.Folder, workspace));
    }

    private static char ForFileName(char letter) => char.IsLetterOrDigit(letter) ? letter : '-';

    private static bool IsReplaced(string argument) =>
        argument.Split(':')[0] is "/analyzer" or "/additionalfile" && Replaced.Any(argument.Contains);

    private List<string> ArgumentsWithoutDlls(Contender contender)
    {
        var config = Path.Combine(FolderOf(contender), "rules.globalconfig");
        File.WriteAllLines(config, ["is_global = true", "global_level = 1000", .. contender.Severities]);

        // The name of the assembly decides whose internals it sees, so only the folder changes.
        return
        [
            .. Command.Arguments.Where(argument => !IsReplaced(argument)),
            $"/out:\"{Path.Combine(Folder, Command.Output)}\"",
            $"/analyzerconfig:\"{config}\"",
            .. BaselineFiles(contender).Select(file => $"/additionalfile:\"{file}\""),
        ];
    }

    private string[] BaselineFiles(Contender contender)
    {
        string[] names = contender.Baseline switch
        {
            BaselineKind.ArgNaming => [OwnBaseline],
            BaselineKind.PublicApi => PublicApiFiles,
            _ => [],
        };
        return Array.ConvertAll(names, name => Path.Combine(FolderOf(contender), name));
    }

    private async Task WriteBaselineAsync(Contender contender, Compilation compilation)
    {
        var files = BaselineFiles(contender);
        if (contender.Baseline == BaselineKind.ArgNaming)
        {
            await File.WriteAllTextAsync(files[0], contender.Products[0].WriteBaseline(compilation));
        }
        else if (contender.Baseline == BaselineKind.PublicApi)
        {
            // With empty files, PublicApiAnalyzers reports every line that they should have.
            Array.ForEach(files, file => File.WriteAllText(file, ""));
            var lines = (await Pass.RunAsync(Open(contender), contender)).Findings
                .Select(finding => finding.Properties.GetValueOrDefault("APIName"))
                .OfType<string>()
                .Distinct();
            await File.WriteAllLinesAsync(files[0], lines);
        }
    }
}
