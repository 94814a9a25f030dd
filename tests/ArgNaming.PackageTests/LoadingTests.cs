using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.PackageTests;

/// <summary>Solutions that are hard to load. None may pass as having no findings.</summary>
public sealed class LoadingTests
{
    private const string Users = "class Users { void Load(bool cached) => Load(true); }";
    private const string UsesGenerator = """<Analyzer Include="Generator.dll" />""";

    [Fact]
    public async Task Generators_and_programs_that_other_projects_build_are_built_first()
    {
        const string Items = """
            <ProjectReference Include="../Maker/Maker.csproj" OutputItemType="Analyzer"
                              ReferenceOutputAssembly="false" />
            <ProjectReference Include="../Step/Step.csproj" ReferenceOutputAssembly="false" />
            """;
        const string Targets = """
            <Project>
              <Target Name="RunStep" BeforeTargets="CoreCompile">
                <Warning Text="A warning is no failure." />
                <Error Condition="!Exists('../Step/bin/Debug/net10.0/Step.dll')" Text="Step is not built." />
              </Target>
              <PropertyGroup Condition="'$(DesignTimeBuild)' == 'true'">
                <AssemblyVersion>..0.0</AssemblyVersion>
              </PropertyGroup>
            </Project>
            """;

        // The SDK's compiler has to load it too, for the build.
        const string Roslyn = """<Reference Include="$(RoslynTargetsPath)/bincore/Microsoft.CodeAnalysis.dll" />""";
        static string Maker(string parameter) => Generator($$"""
            context.RegisterPostInitializationOutput(output =>
                output.AddSource("Made.g.cs", "static class Made { public static void Run(bool {{parameter}}) { } }"));
            """);
        var scratch = (await Scratch.CreateAsync())
            .Project("App/App.csproj", items: Items)
            .Write("App/Directory.Build.targets", Targets)
            .Write("App/App.cs", "class App { void M() => Made.Run(true); }")
            .Project("Maker/Maker.csproj", items: Roslyn)
            .Write("Maker/Maker.cs", Maker("fast"))
            .Project("Step/Step.csproj", items: "")
            .Write("Step/Users.cs", Users);

        var first = await scratch.ToolAsync("check", "App");
        var second = await scratch.Write("Maker/Maker.cs", Maker("slow")).ToolAsync("check", "App");

        Assert.Equal(["App.cs warning ARG101"], Findings.In(first.Output));
        Assert.Contains("for 'slow'", second.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_filter_chooses_projects_and_a_solution_may_hold_other_languages()
    {
        const string Solution = """
            <Solution><Project Path="A/A.csproj" /><Project Path="B/B.csproj" /><Project Path="V/V.vbproj" /></Solution>
            """;
        const string References = """
            <ProjectReference Include="../B/B.csproj" /><ProjectReference Include="../V/V.vbproj" />
            """;
        var scratch = (await Scratch.CreateAsync())
            .Project("A/A.csproj", items: References)
            .Write("A/A.cs", "class A { void M() => V.Basic.Load(true); }")
            .Project("B/B.csproj", items: "")
            .Write("B/Users.cs", Users)
            .Project("V/V.vbproj", items: "")
            .Write("V/Basic.vb", "Public Class Basic\nPublic Shared Sub Load(cached As Boolean)\nEnd Sub\nEnd Class")
            .Write("All.slnx", Solution)
            .Write("Some.slnf", """
                { "solution": { "path": "All.slnx", "projects": ["A\\A.csproj", "V\\V.vbproj"] } }
                """);

        var check = await scratch.ToolAsync("check", "Some.slnf");

        Assert.True(Findings.In(check.Output).SequenceEqual(["A.cs warning ARG101"]), check.Output);
    }

    [Theory]
    [InlineData("global.json", """{ "sdk": { "version": "99.0.100" } }""", "99.0.100")]
    [InlineData("Library.csproj", "<Project", "Library.csproj")]
    [InlineData("All.slnx", """
        <Solution><Project Path="Library.csproj" /><Project Path="Gone.csproj" /></Solution>
        """, "Gone.csproj")]
    [InlineData("Directory.Build.props", """
        <Project><PropertyGroup><ArgNamingLevel>loud</ArgNamingLevel></PropertyGroup></Project>
        """, "'loud'")]
    public async Task What_does_not_load_gets_its_cause(string file, string text, string cause) =>
        await AssertUnusableAsync((await Scratch.CreateAsync()).Project(items: "").Write(file, text), cause);

    [Fact]
    public async Task A_generator_that_crashes_gets_its_cause()
    {
        var scratch = (await Scratch.CreateAsync()).Project(items: UsesGenerator);
        var roslyn = MetadataReference.CreateFromFile(typeof(Compilation).Assembly.Location);
        Emit(scratch, Compile("Generator", Generator("""throw new System.Exception("Out of ink");"""), roslyn));

        await AssertUnusableAsync(scratch, "Out of ink");
    }

    [Fact]
    public async Task A_generator_for_a_newer_Roslyn_gets_its_cause()
    {
        var future = Compile("Microsoft.CodeAnalysis", """
            [assembly: System.Reflection.AssemblyVersion("99.0")]
            namespace Microsoft.CodeAnalysis { public class GeneratorAttribute : System.Attribute { } }
            """);
        var scratch = (await Scratch.CreateAsync()).Project(items: UsesGenerator);
        const string Source = "[Microsoft.CodeAnalysis.Generator] class Maker { }";
        Emit(scratch, Compile("Generator", Source, future.ToMetadataReference()));

        await AssertUnusableAsync(scratch, "it needs Roslyn 99.0");
    }

    [LinuxFact]
    public async Task An_interrupted_check_leaves_no_process_behind()
    {
        var scratch = (await Scratch.CreateAsync()).Project(items: "").Write("Directory.Build.targets", """
            <Project>
              <Target Name="Hang" BeforeTargets="CoreCompile">
                <Exec Command="echo $$ $PPID > ids.tmp; mv ids.tmp ids; exec sleep 120" />
              </Target>
            </Project>
            """);
        using var tool = Process.Start(Shell.Command(await Feed.InstalledToolAsync(), scratch.Folder, "check"))!;
        await UntilAsync(() => tool.HasExited || File.Exists(scratch.PathOf("ids")));
        var started = scratch.Read("ids").Trim().Split(' ');

        // A test run that was started in the background passes on its deafness to SIGINT. The tool treats both alike.
        (await Shell.RunAsync("sh", scratch.Folder, "-c", $"kill -TERM {tool.Id}")).Succeeded();
        await tool.WaitForExitAsync();

        Assert.Equal(130, tool.ExitCode);
        await UntilAsync(() => started.All(id => new FileInfo($"/proc/{id}/cwd").LinkTarget is null));
    }

    private static async Task UntilAsync(Func<bool> isDone)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(100));
        while (!isDone())
        {
            await Task.Delay(millisecondsDelay: 100, limit.Token);
        }
    }

    private static async Task AssertUnusableAsync(Scratch scratch, string cause)
    {
        var check = await scratch.ToolAsync("check");

        Assert.True(check.ExitCode == 2, check.Output);
        Assert.Contains(cause, check.Output, StringComparison.Ordinal);
    }

    private static string Generator(string body) => $$"""
        using Microsoft.CodeAnalysis;
        [Generator]
        public class Maker : IIncrementalGenerator
        {
            public void Initialize(IncrementalGeneratorInitializationContext context) { {{body}} }
        }
        """;

    private static CSharpCompilation Compile(string name, string source, params MetadataReference[] references)
    {
        string[] core = [typeof(object).Assembly.Location, System.Reflection.Assembly.Load("System.Runtime").Location];
        return CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(source)],
            [.. core.Select(path => MetadataReference.CreateFromFile(path)), .. references],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
    }

    private static void Emit(Scratch scratch, CSharpCompilation generator) =>
        Assert.True(generator.Emit(scratch.PathOf("Generator.dll")).Success);

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It reads /proc.";
    }
}
