using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using ArgNaming.Tool.Loading;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Tests;

/// <summary>
/// Runs <c>fix</c> and <c>release</c> without MSBuild, on the library in Shop, with two targets, and its user in App.
/// The package tests load real projects.
/// </summary>
public abstract partial class SolutionBench : Workbench
{
    private protected const string Code = "Shop/C.cs";
    private protected const string Baseline = "Shop/ArgNaming.Baseline.txt";

    private readonly StringBuilder _errors = new();

    private protected SolutionBench()
    {
        Directory.CreateDirectory(PathOf("Shop"));
        Directory.CreateDirectory(PathOf("App"));
    }

    /// <summary>The standard error of the last run, which a refusal does not return.</summary>
    private protected string LastErrors => $"{_errors}";

    private protected string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>Takes a line as the tool prints it, and what the user then types.</summary>
    private protected async Task<Result> RunAsync(string line, string input = "")
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var errors = new StringWriter(_errors.Clear()) { NewLine = "\n" };
        var terminal = new Terminal(output, errors) { Folder = Folder, Input = new StringReader(input) };
        var root = new Command("argnaming")
        {
            FixCommand.Create(terminal, LoadAsync),
            ReleaseCommand.Create(terminal, LoadAsync),
        };
        var parsed = root.Parse(line.Trim().Replace("argnaming ", ""));
        Assert.Empty(parsed.Errors);
        var code = await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        return new Result(code, output.ToString(), errors.ToString());
    }

    private protected async Task<string> RefusalAsync(string line, string input = "") =>
        (await Assert.ThrowsAsync<UnusableInputException>(() => RunAsync(line, input))).Message;

    /// <summary>The commands that a run suggests for its findings.</summary>
    private protected static List<string> CommandsIn(Result result) =>
        [.. Suggestion().Matches(result.Output).Select(command => command.Value)];

    [GeneratedRegex("(?<=^ +)argnaming fix .*", RegexOptions.Multiline)]
    private static partial Regex Suggestion();

    private Task<LoadedSolution> LoadAsync(LoadRequest request, Terminal terminal)
    {
        var old = Describe("Shop", OutputKind.DynamicallyLinkedLibrary, ".NETStandard,Version=v2.0", "OLD");
        var modern = Describe("Shop", OutputKind.DynamicallyLinkedLibrary, ".NETCoreApp,Version=v10.0", "MODERN");
        var app = Describe("App", OutputKind.NetModule, ".NETCoreApp,Version=v10.0", "MODERN")
            .WithProjectReferences([new ProjectReference(modern.Id)]);
        var info = SolutionInfo.Create(SolutionId.CreateNewId(), VersionStamp.Default, projects: [old, modern, app]);
        var solution = AnalyzerReferences.WithOwn(new AdhocWorkspace().AddSolution(info));
        return Task.FromResult(new LoadedSolution(PathOf("Shop.sln"), solution, [.. solution.ProjectIds]));
    }

    private ProjectInfo Describe(string name, OutputKind kind, string framework, string symbol)
    {
        var id = ProjectId.CreateNewId();
        DocumentInfo Document(string path, SourceText text) => DocumentInfo.Create(
            DocumentId.CreateNewId(id),
            Path.GetFileName(path),
            loader: TextLoader.From(TextAndVersion.Create(text, VersionStamp.Default)),
            filePath: path);
        IEnumerable<DocumentInfo> Files(string pattern) =>
            from path in Directory.GetFiles(PathOf(name), pattern).Order()
            let bytes = File.ReadAllBytes(path)
            select Document(path, SourceText.From(bytes, bytes.Length));

        var target = $"""[assembly: System.Runtime.Versioning.TargetFramework("{framework}")]""";
        return ProjectInfo.Create(id, VersionStamp.Default, $"{name}({symbol})", name, LanguageNames.CSharp)
            .WithFilePath(PathOf($"{name}/{name}.csproj"))
            .WithCompilationOptions(new CSharpCompilationOptions(kind))
            .WithParseOptions(new CSharpParseOptions(preprocessorSymbols: [symbol]))
            .WithMetadataReferences(Framework.References)
            .WithDocuments([.. Files("*.cs"), Document(PathOf($"{name}/{symbol}.g.cs"), SourceText.From(target))])
            .WithAdditionalDocuments(Files("*.txt"))
            .WithAnalyzerConfigDocuments(Files("*.globalconfig"));
    }
}
