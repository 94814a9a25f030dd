using System.Text.Json.Nodes;

namespace ArgNaming.Benchmarks.Subjects;

/// <summary>How <c>dotnet build</c> runs the compiler for a project, the SDK's own analyzers included.</summary>
/// <param name="Compiler">The path of <c>csc.dll</c>.</param>
/// <param name="Folder">Where it runs.</param>
/// <param name="Arguments">Its arguments, without those that name outputs or turn warnings into errors.</param>
/// <param name="Output">The file name of the assembly.</param>
internal sealed record CompilerCommand(string Compiler, string Folder, string[] Arguments, string Output)
{
    private static readonly string[] Dropped =
        ["/out:", "/refout:", "/pdb:", "/errorlog:", "/warnaserror", "/generatedfilesout:"];

    /// <summary>As in a design-time build, an output that does not exist keeps the target from being skipped.</summary>
    private static readonly string[] Question =
    [
        "-t:Compile", "-p:BuildProjectReferences=false", "-p:SkipCompilerExecution=true",
        "-p:ProvideCommandLineArgs=true", "-p:NonExistentFile=never-written",
        "-getItem:CscCommandLineArgs", "-getProperty:RoslynTargetsPath,TargetFileName", "-clp:ErrorsOnly",
    ];

    public static async Task<CompilerCommand> AskAsync(string project, string? framework)
    {
        var folder = Path.GetDirectoryName(project)!;
        async Task<string> MSBuildAsync(params string[] arguments) =>
            (await Shell.DotnetAsync(folder, ["msbuild", project, .. arguments])).Succeeded();

        framework ??= (await MSBuildAsync("-getProperty:TargetFrameworks")).Trim().Split(';')[0];
        string[] target = framework.Length > 0 ? [$"-p:TargetFramework={framework}"] : [];
        await MSBuildAsync("-t:Restore");
        await MSBuildAsync(["-t:ResolveReferences", .. target]);

        var answer = JsonNode.Parse(await MSBuildAsync([.. Question, .. target]))!;
        var arguments = answer["Items"]!["CscCommandLineArgs"]!.AsArray()
            .Select(item => $"{item!["Identity"]}")
            .Where(argument => !Dropped.Any(argument.StartsWith));
        var properties = answer["Properties"]!;
        var compiler = Path.Combine($"{properties["RoslynTargetsPath"]}", "bincore", "csc.dll");
        return new CompilerCommand(compiler, folder, [.. arguments], $"{properties["TargetFileName"]}");
    }
}
