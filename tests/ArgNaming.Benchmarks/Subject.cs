using System.Security;
using ArgNaming.Analyzers.Baseline;

namespace ArgNaming.Benchmarks;

/// <summary>The code to measure on, with a complete baseline of each kind. All that is written for it lives in <see cref="Folder"/>.</summary>
internal sealed class Subject(string folder)
{
    private const string CommandFile = "command.json";

    public string Folder => folder;

    public CompilerCommand Command { get; } = CompilerCommand.Load(Path.Combine(folder, CommandFile));

    public static async Task<Subject> PrepareAsync(string folder, string? path, string? symbols, string? framework)
    {
        var project = File.Exists(path) ? Path.GetFullPath(path)
            : Directory.Exists(path) ? WriteProject(folder, Path.GetFullPath(path), symbols)
            : path is null ? WriteProject(folder, Workload.Write(Path.Combine(folder, "workload"), types: 500), symbols)
            : throw new IOException($"{path}: there is no such project or folder");
        (await CompilerCommand.AskAsync(project, framework)).Save(Path.Combine(folder, CommandFile));

        var subject = new Subject(folder);
        var compilation = (await subject.Open(Contender.Nothing).GetCompilationAsync())!;
        if (compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList() is [_, ..] errors)
        {
            throw new InvalidOperationException($"The code has {errors.Count} errors. Pass its project file, or --define.\n{string.Join('\n', errors.Take(5))}");
        }

        await subject.WriteBaselinesAsync(compilation);
        return subject;
    }

    /// <summary>The compiler's arguments with the contender added, and of its rules only those that are compared.</summary>
    public IEnumerable<string> Arguments(Contender contender)
    {
        var config = Path.Combine(folder, contender.Name + ".globalconfig");
        File.WriteAllLines(config, ["is_global = true", "global_level = 1000", .. contender.Severities]);
        return
        [
            .. Command.Arguments.Where(argument => !argument.Contains("PublicAPI.", StringComparison.Ordinal) && !Contender.All.SelectMany(any => any.Assemblies).Select(Path.GetFileName).Any(argument.Contains!)),
            $"/out:\"{Path.Combine(folder, "Subject.dll")}\"",
            $"/analyzerconfig:\"{config}\"",
            .. contender.Assemblies.Select(assembly => $"/analyzer:\"{assembly}\""),
            .. contender.Files.Select(file => $"/additionalfile:\"{Path.Combine(folder, file)}\""),
        ];
    }

    public Project Open(Contender contender)
    {
        var workspace = new AdhocWorkspace();
        var arguments = Arguments(contender).Where(argument => !contender.Assemblies.Any(argument.Contains));
        return workspace.AddProject(CommandLineProject.CreateProjectInfo("Subject", LanguageNames.CSharp, arguments, Command.Folder, workspace));
    }

    private static string WriteProject(string folder, string sources, string? symbols)
    {
        var (project, root) = (Path.Combine(folder, "Subject.csproj"), SecurityElement.Escape(sources));
        File.WriteAllText(project, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
                <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
                <EnableDefaultItems>false</EnableDefaultItems>
                <DefineConstants>$(DefineConstants);{SecurityElement.Escape(symbols)}</DefineConstants>
              </PropertyGroup>
              <ItemGroup><Compile Include="{root}/**/*.cs" Exclude="{root}/**/obj/**;{root}/**/bin/**" /></ItemGroup>
            </Project>
            """);
        return project;
    }

    private async Task WriteBaselinesAsync(Compilation compilation)
    {
        await File.WriteAllTextAsync(Path.Combine(folder, Contender.Ours.Files[0]), BaselineWriter.Write(compilation));
        foreach (var file in Contender.PublicApi.Files)
        {
            await File.WriteAllTextAsync(Path.Combine(folder, file), "");
        }

        // With empty files, PublicApiAnalyzers reports every line that they should have.
        var missing = (await Pass.RunAsync(Open(Contender.PublicApi), Contender.PublicApi)).Findings;
        var lines = missing.Select(finding => finding.Properties.GetValueOrDefault("APIName")).OfType<string>().Distinct();
        await File.WriteAllLinesAsync(Path.Combine(folder, Contender.PublicApi.Files[0]), lines);
    }
}
