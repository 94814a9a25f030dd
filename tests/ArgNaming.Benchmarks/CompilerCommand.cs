using System.Text.Json;
using System.Text.Json.Nodes;

namespace ArgNaming.Benchmarks;

/// <summary>How <c>dotnet build</c> runs the compiler for a project, the SDK's own analyzers included.</summary>
internal sealed record CompilerCommand(string Compiler, string Folder, string[] Arguments)
{
    private static readonly string[] Dropped = ["/out:", "/refout:", "/pdb:", "/errorlog:", "/warnaserror", "/generatedfilesout:"];

    public static async Task<CompilerCommand> AskAsync(string project, string? framework)
    {
        var folder = Path.GetDirectoryName(project)!;
        framework ??= (await Shell.DotnetAsync(folder, "msbuild", project, "-getProperty:TargetFrameworks")).Succeeded().Trim().Split(';')[0];
        string[] target = framework.Length > 0 ? [$"-p:TargetFramework={framework}"] : [];
        (await Shell.DotnetAsync(folder, "restore", project)).Succeeded();
        (await Shell.DotnetAsync(folder, ["msbuild", project, "-t:ResolveReferences", .. target])).Succeeded();

        // As in a design-time build, an output that does not exist keeps the target from being skipped.
        var answer = JsonNode.Parse((await Shell.DotnetAsync(folder,
        [
            "msbuild", project, "-t:Compile", .. target, "-p:BuildProjectReferences=false", "-p:SkipCompilerExecution=true", "-p:ProvideCommandLineArgs=true",
            "-p:NonExistentFile=never-written", "-getItem:CscCommandLineArgs", "-getProperty:RoslynTargetsPath", "-clp:ErrorsOnly",
        ])).Succeeded())!;
        var arguments = answer["Items"]!["CscCommandLineArgs"]!.AsArray().Select(item => $"{item!["Identity"]}").Where(argument => !Dropped.Any(argument.StartsWith));
        return new CompilerCommand(Path.Combine($"{answer["Properties"]!["RoslynTargetsPath"]}", "bincore", "csc.dll"), folder, [.. arguments]);
    }

    public static CompilerCommand Load(string file) => JsonSerializer.Deserialize<CompilerCommand>(File.ReadAllText(file))!;

    public void Save(string file) => File.WriteAllText(file, JsonSerializer.Serialize(this));
}
