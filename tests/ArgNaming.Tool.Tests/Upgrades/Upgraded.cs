using System.Runtime.Loader;
using ArgNaming.Tool.Reports;
using ArgNaming.Tool.Upgrades;

namespace ArgNaming.Tool.Tests.Upgrades;

/// <summary>One target of a project, with the source of its library in both versions.</summary>
internal sealed record Target(string Old, string New)
{
    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public string[] Symbols { get; init; } = [];

    public bool WarnsAsError { get; init; }

    public int WarningLevel { get; init; } = 4;
}

/// <summary>An upgrade of one file's libraries, without NuGet or MSBuild.</summary>
/// <param name="Report">The findings.</param>
/// <param name="Code">The file after <c>--apply</c>.</param>
internal sealed record Upgraded(UpgradeReport Report, string Code)
{
    public List<ReportedFinding> Findings => Reports.Report.Merge([.. Report.Mended, .. Report.Left]);

    public static Task<Upgraded> RunAsync(string old, string @new, string code) =>
        RunAsync(code, new Target(old, @new));

    public static async Task<Upgraded> RunAsync(string code, params Target[] targets)
    {
        using var workspace = new AdhocWorkspace();
        Solution With(Func<Target, string> library) => targets.Index().Aggregate(
            workspace.CurrentSolution,
            (solution, each) => Add(solution, $"App{each.Index}", each.Item, library(each.Item), code));

        var (before, after) = (With(target => target.Old), With(target => target.New));
        var upgrade = await SolutionUpgrade.RunAsync(before, after, isTouched: _ => true, CancellationToken.None);
        var edited = await upgrade.EditedAsync(CancellationToken.None);
        var text = await edited.Projects.First().Documents.Single().GetTextAsync();
        return new Upgraded(new UpgradeReport(upgrade, isApplied: false), text.ToString());
    }

    public static CSharpCompilation Compile(string name, string code, Target target, params MetadataReference[] more) =>
        CSharpCompilation.Create(name, [CSharpSyntaxTree.ParseText(code, Parsing(target))], options: Options(target))
            .WithReferences([.. Framework.References, .. more]);

    /// <summary>What the code's <c>Program.Run()</c> returns with a library.</summary>
    public static string Output(string library, string code, Target target)
    {
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        var image = Emit(Compile("Library", library, new Target(library, library)));
        context.LoadFromStream(new MemoryStream(image));
        var program = Emit(Compile("App", code, target, MetadataReference.CreateFromImage(image)));
        var run = context.LoadFromStream(new MemoryStream(program)).GetType("Program")!.GetMethod("Run")!;
        var output = $"{run.Invoke(obj: null, parameters: null)}";
        context.Unload();
        return output;
    }

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    private static CSharpParseOptions Parsing(Target target) =>
        new(target.Language, preprocessorSymbols: target.Symbols);

    private static CSharpCompilationOptions Options(Target target) => new(
        OutputKind.DynamicallyLinkedLibrary,
        generalDiagnosticOption: target.WarnsAsError ? ReportDiagnostic.Error : ReportDiagnostic.Default,
        warningLevel: target.WarningLevel);

    private static Solution Add(Solution solution, string name, Target target, string library, string code)
    {
        var project = ProjectInfo
            .Create(ProjectId.CreateNewId(), VersionStamp.Default, name, name, LanguageNames.CSharp, "App.csproj")
            .WithMetadataReferences([.. Framework.References, Framework.Library(library)])
            .WithParseOptions(Parsing(target))
            .WithCompilationOptions(Options(target));
        return solution.AddProject(project)
            .AddDocument(DocumentId.CreateNewId(project.Id), "Program.cs", code, filePath: "Program.cs");
    }
}
