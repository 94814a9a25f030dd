namespace ArgNaming.PackageTests;

/// <summary><c>ArgNamingLevel</c>, and where it ranks among the other ways to set a severity.</summary>
public sealed class LevelTests
{
    [Fact]
    public async Task Each_level_takes_effect_in_the_next_build_and_an_unknown_one_is_an_error()
    {
        var scratch = (await Scratch.CreateAsync()).Project().Write("Calls.cs", SeverityTests.Calls);
        await scratch.RestoreAsync();
        Task<Outcome> BuildAsync(string level) => scratch.Project(properties: Level(level)).BuildAgainAsync();

        Assert.Equal(["ARG102"], Findings.Ids((await BuildAsync("minimal")).Succeeded()));
        Assert.Equal(["ARG101", "ARG102"], Findings.Ids((await BuildAsync("recommended")).Succeeded()));
        Assert.Equal(
            ["ARG101", "ARG102", "ARG103", "ARG105"], Findings.Ids((await BuildAsync(" Strict ")).Succeeded()));

        foreach (var level in new[] { "it's pedantic", "*-strict" })
        {
            var unknown = await BuildAsync(level);
            Assert.NotEqual(0, unknown.ExitCode);
            Assert.Contains(
                $"ArgNamingLevel has the bad value '{level}'; use minimal, recommended or strict. "
                + "For the rules of one release, put it in front: 0.1-recommended, 0.2-recommended, 0.3-recommended",
                unknown.Output,
                StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task The_changelogs_level_keeps_new_rules_off_until_one_is_asked_for_by_its_ID()
    {
        const string Cart = """
            public class Cart
            {
                public void Add(int count) { }
                public void Ship(string name, string street, string town, string zip, string country, string phone) { }
            }
            """;
        const string AllErrors = "[*.cs]\ndotnet_analyzer_diagnostic.category-ArgNaming.severity = error\n";
        var scratch = (await Scratch.CreateAsync()).Project()
            .Write("Cart.cs", Cart)
            .Write("ArgNaming.Baseline.txt", "Cart.Add(int count = 1)")
            .Write(".editorconfig", AllErrors + "dotnet_diagnostic.ARG303.severity = none\n");

        Assert.Equal(["Cart.cs error ARG304"], Findings.In((await scratch.BuildAsync()).Output));

        var pin = Manual.Snippet("CHANGELOG.md", "0.1-recommended");
        scratch.Write("Directory.Build.targets", $"<Project>{pin}</Project>")
            .Write(".globalconfig", "is_global = true\ndotnet_diagnostic.ARG501.severity = warning\n");
        Assert.Equal(["Cart.cs warning ARG501"], Findings.In((await scratch.BuildAgainAsync()).Output));
    }

    [Fact]
    public async Task A_project_that_inherits_the_analyzers_follows_its_own_level_and_baseline()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project("Core/Core.csproj", items: Scratch.PackageReference.Replace("\"all\"", "\"contentfiles;build\""))
            .Project("App/App.csproj", Level("minimal"), """<ProjectReference Include="../Core/Core.csproj" />""")
            .Write("App/Calls.cs", SeverityTests.Calls)
            .Write("App/ArgNaming.Baseline.txt", "static Calls.Load(bool all)");

        Assert.Equal(["ARG102", "ARG301"], Findings.Ids((await scratch.BuildAsync("App")).Succeeded()));
    }

    [Theory]
    [InlineData("minimal", ".editorconfig", "[*.cs]\ndotnet_diagnostic.ARG101.severity = warning", "ARG101 ARG102")]
    [InlineData(
        "strict",
        ".globalconfig",
        """
        is_global = true
        dotnet_analyzer_diagnostic.category-ArgNaming.severity = none
        dotnet_diagnostic.ARG102.severity = warning
        """,
        "ARG102 ARG105")]
    public async Task A_config_file_overrides_the_level(string level, string file, string text, string expected)
    {
        var scratch = (await Scratch.CreateAsync()).Project(properties: Level(level))
            .Write("Calls.cs", SeverityTests.Calls)
            .Write(file, text);

        Assert.Equal(expected.Split(' '), Findings.Ids((await scratch.BuildAsync()).Succeeded()));
    }

    [Fact]
    public async Task Severities_rank_as_the_options_page_says()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project(properties: Level("strict") + "<WarningsAsErrors>ARG102</WarningsAsErrors><NoWarn>ARG103</NoWarn>")
            .Write("ArgNaming.Baseline.txt", "=======")
            .Write(".editorconfig", """
                [*]
                argnaming_check_wrappers = maybe
                dotnet_diagnostic.ARG102.severity = none
                dotnet_diagnostic.ARG103.severity = error
                dotnet_diagnostic.ARG902.severity = error
                [{Category.cs,Id.cs,*.txt}]
                dotnet_analyzer_diagnostic.category-ArgNaming.severity = error
                [Id.cs]
                dotnet_diagnostic.ARG101.severity = warning
                dotnet_diagnostic.ARG102.severity = suggestion
                dotnet_diagnostic.ARG105.severity = none
                [All.cs]
                dotnet_analyzer_diagnostic.severity = none
                """);
        foreach (var name in new[] { "All", "Category", "Id" })
        {
            scratch.Write($"{name}.cs", SeverityTests.Calls.Replace("public class Calls", $"class {name}"));
        }

        string[] expected =
        [
            "All.cs warning ARG101", "All.cs warning ARG105",
            "ArgNaming.Baseline.txt warning ARG902", "CSC warning ARG901",
            "Category.cs error ARG101", "Category.cs warning ARG105",
            "Id.cs error ARG102", "Id.cs warning ARG101",
        ];
        Assert.Equal(expected, Findings.In((await scratch.BuildAsync()).Output));

        scratch.Write(".globalconfig", Manual.Snippet("docs/options.md", "is_global"));
        Assert.Equal(
            expected.Select(finding => finding.Replace("warning ARG9", "error ARG9")),
            Findings.In((await scratch.BuildAgainAsync()).Output));
    }

    [Fact]
    public async Task At_minimal_dotnet_format_fixes_literals_with_the_level_from_the_environment()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project(properties: """<ArgNamingLevel Condition="'$(ArgNamingLevel)' == ''">minimal</ArgNamingLevel>""")
            .Write("Calls.cs", SeverityTests.Calls);
        string[] arguments = ["format", "analyzers", "--diagnostics", "ARG101", "ARG103", "--severity", "info"];
        var format = Shell.Command("dotnet", scratch.Folder, arguments);
        format.Environment["ArgNamingLevel"] = "recommended";

        (await Processes.RunAsync(format)).Succeeded();

        Assert.Equal(
            SeverityTests.Calls.Replace("Load(true)", "Load(cached: true)").Replace("/* cached */", "cached:"),
            scratch.Read("Calls.cs"));
    }

    private static string Level(string level) => $"<ArgNamingLevel>{level}</ArgNamingLevel>";
}
