using System.Text.Json.Nodes;

namespace ArgNaming.PackageTests;

/// <summary>The levels, and the ways in which users set a rule's severity.</summary>
public sealed class SeverityTests
{
    // By default ARG101 and ARG102 are warnings, ARG103 is an info and ARG105 is off.
    private const string Calls = """
        public class Calls
        {
            public static void Size(int width, int height) { }
            public static void Load(bool cached) { }
            void Literal() => Load(true);
            void Fit(int width, int height) => Size(height, width);
            void Commented() => Load(/* cached */ true);
            void Repeated(bool cached) => Load(cached: cached);
        }
        """;

    [Fact]
    public async Task Each_level_takes_effect_in_the_next_build_and_an_unknown_one_is_an_error()
    {
        var scratch = (await Scratch.CreateAsync()).Write("Calls.cs", Calls);
        Task<Outcome> BuildAsync(string level) => scratch.Project(properties: $"<ArgNamingLevel>{level}</ArgNamingLevel>").BuildAsync();

        Assert.Equal(["ARG102"], Findings.Ids((await BuildAsync("minimal")).Succeeded()));
        Assert.Equal(["ARG101", "ARG102"], Findings.Ids((await BuildAsync("recommended")).Succeeded()));
        Assert.Equal(["ARG101", "ARG102", "ARG103", "ARG105"], Findings.Ids((await BuildAsync(" Strict ")).Succeeded()));

        var unknown = await BuildAsync("it's pedantic");
        Assert.NotEqual(0, unknown.ExitCode);
        Assert.Contains("ArgNamingLevel has the bad value 'it's pedantic'; use minimal, recommended or strict.", unknown.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("minimal", ".editorconfig", "dotnet_diagnostic.ARG101.severity = warning", "ARG101 ARG102")]
    [InlineData("strict", ".editorconfig", "dotnet_diagnostic.ARG103.severity = none\ndotnet_diagnostic.ARG105.severity = none", "ARG101 ARG102")]
    [InlineData("strict", ".globalconfig", "dotnet_analyzer_diagnostic.category-ArgNaming.severity = none\ndotnet_diagnostic.ARG102.severity = warning", "ARG102 ARG105")]
    public async Task A_config_file_overrides_the_level(string level, string file, string lines, string expected)
    {
        var scratch = (await Scratch.CreateAsync()).Project(properties: $"<ArgNamingLevel>{level}</ArgNamingLevel>").Write("Calls.cs", Calls)
            .Write(file, (file == ".editorconfig" ? "[*.cs]\n" : "is_global = true\n") + lines);

        Assert.Equal(expected.Split(' '), Findings.Ids((await scratch.BuildAsync()).Succeeded()));
    }

    [Fact]
    public async Task Severity_follows_the_rule_the_category_the_folder_and_suppressions()
    {
        static string Caller(string name, string before = "") => $"{before}\nclass {name} {{ void Run() => Calls.Load(true); }}";
        var scratch = (await Scratch.CreateAsync()).Project().Write("Calls.cs", Calls)
            .Write("tests/Test.cs", Caller("Test"))
            .Write("Pragma.cs", Caller("Pragma", "#pragma warning disable ARG101"))
            .Write("Attributed.cs", Caller("Attributed", """[System.Diagnostics.CodeAnalysis.SuppressMessage("ArgNaming", "ARG101")]"""))
            .Write(".editorconfig", """
                [*.cs]
                dotnet_analyzer_diagnostic.category-ArgNaming.severity = error
                dotnet_diagnostic.ARG102.severity = warning

                [tests/**.cs]
                dotnet_diagnostic.ARG101.severity = none
                """);

        Assert.Equal(["Calls.cs error ARG101", "Calls.cs error ARG103", "Calls.cs warning ARG102"], Findings.In((await scratch.BuildAsync()).Output));
    }

    [Theory]
    [InlineData("<TreatWarningsAsErrors>true</TreatWarningsAsErrors>", "Calls.cs error ARG101", "Calls.cs error ARG102")]
    [InlineData("<WarningsAsErrors>ARG102</WarningsAsErrors>", "Calls.cs error ARG102", "Calls.cs warning ARG101")]
    public async Task The_project_can_make_warnings_errors(string property, params string[] expected)
    {
        var build = await (await Scratch.CreateAsync()).Project(properties: property).Write("Calls.cs", Calls).BuildAsync();

        Assert.NotEqual(0, build.ExitCode);
        Assert.Equal(expected, Findings.In(build.Output));
    }

    [Fact]
    public async Task SARIF_has_each_finding_with_its_level_and_a_link_to_a_page_that_exists()
    {
        var scratch = (await Scratch.CreateAsync()).Project(properties: "<ErrorLog>log.sarif,version=2.1</ErrorLog>").Write("Calls.cs", Calls);
        (await scratch.BuildAsync()).Succeeded();

        var run = JsonNode.Parse(scratch.Read("log.sarif"))!["runs"]![0]!;
        var links = run["tool"]!["driver"]!["rules"]!.AsArray().Where(rule => $"{rule!["properties"]?["category"]}" == "ArgNaming").Select(rule => $"{rule!["helpUri"]}").ToList();

        Assert.Equal(["ARG101 warning", "ARG102 warning", "ARG103 note"], run["results"]!.AsArray().Select(result => $"{result!["ruleId"]} {result["level"]}").Order(StringComparer.Ordinal));
        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("docs/rules")).Select(page => $"{Repository.BuildSetting("DocsUrl")}rules/{Path.GetFileName(page)}").Order(StringComparer.Ordinal),
            links.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task At_minimal_dotnet_format_fixes_literals_with_the_level_from_the_environment()
    {
        var scratch = (await Scratch.CreateAsync()).Project(properties: """<ArgNamingLevel Condition="'$(ArgNamingLevel)' == ''">minimal</ArgNamingLevel>""").Write("Calls.cs", Calls);
        var format = Shell.Command("dotnet", scratch.Folder, "format", "analyzers", "--diagnostics", "ARG101", "ARG103", "--severity", "info");
        format.Environment["ArgNamingLevel"] = "recommended";

        (await Shell.RunAsync(format)).Succeeded();

        Assert.Equal(Calls.Replace("Load(true)", "Load(cached: true)").Replace("/* cached */", "cached:"), scratch.Read("Calls.cs"));
    }
}
