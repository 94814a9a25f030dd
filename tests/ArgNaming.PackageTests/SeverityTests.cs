using System.Text.Json.Nodes;

namespace ArgNaming.PackageTests;

/// <summary>The ways in which users set a rule's severity.</summary>
public sealed class SeverityTests
{
    // By default ARG101 and ARG102 are warnings, ARG103 is an info and ARG105 is off.
    internal const string Calls = """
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
    public async Task Severity_follows_the_rule_the_category_the_folder_and_suppressions()
    {
        const string Suppression = """[System.Diagnostics.CodeAnalysis.SuppressMessage("ArgNaming", "ARG101")]""";
        static string Caller(string name, string before = "") =>
            $"{before}\nclass {name} {{ void Run() => Calls.Load(true); }}";
        var scratch = (await Scratch.CreateAsync()).Project().Write("Calls.cs", Calls)
            .Write("tests/Test.cs", Caller("Test"))
            .Write("Pragma.cs", Caller("Pragma", "#pragma warning disable ARG101"))
            .Write("Attributed.cs", Caller("Attributed", Suppression))
            .Write(".editorconfig", """
                [*.cs]
                dotnet_analyzer_diagnostic.category-ArgNaming.severity = error
                dotnet_diagnostic.ARG102.severity = warning

                [tests/**.cs]
                dotnet_diagnostic.ARG101.severity = none
                """);

        Assert.Equal(
            ["Calls.cs error ARG101", "Calls.cs error ARG103", "Calls.cs warning ARG102"],
            Findings.In((await scratch.BuildAsync()).Output));
    }

    [Fact]
    public async Task The_project_can_make_warnings_errors()
    {
        var build = await (await Scratch.CreateAsync())
            .Project(properties: "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>")
            .Write("Calls.cs", Calls)
            .BuildAsync();

        Assert.NotEqual(0, build.ExitCode);
        Assert.Equal(["Calls.cs error ARG101", "Calls.cs error ARG102"], Findings.In(build.Output));
    }

    [Theory]
    [InlineData("true", "artifacts/obj/Library/debug")]
    [InlineData("false", "obj/Debug/net10.0")]
    public async Task The_CI_snippet_fails_on_chosen_rules_and_logs_each_finding(string usesArtifacts, string folder)
    {
        var layout = $"<PropertyGroup><UseArtifactsOutput>{usesArtifacts}</UseArtifactsOutput></PropertyGroup>";
        var scratch = (await Scratch.CreateAsync()).Project()
            .Write("Calls.cs", Calls)
            .Write("Directory.Build.props", $"<Project>{layout}</Project>")
            .Write("Directory.Build.targets", $"<Project>{Manual.Snippet("docs/adoption.md", "<ErrorLog>")}</Project>");

        var build = await scratch.BuildAsync("-p:CI=true");

        Assert.NotEqual(0, build.ExitCode);
        Assert.Equal(["Calls.cs error ARG102", "Calls.cs warning ARG101"], Findings.In(build.Output));
        var run = JsonNode.Parse(scratch.Read($"{folder}/analysis.sarif"))!["runs"]![0]!;
        Assert.Equal(
            ["ARG101 warning", "ARG102 error", "ARG103 note"],
            run["results"]!.AsArray().Select(result => $"{result!["ruleId"]} {result["level"]}").Order());

        // A checkout with no known remote gives no links at all.
        var rules = run["tool"]!["driver"]!["rules"]!.AsArray()
            .Where(rule => $"{rule!["properties"]?["category"]}" == "ArgNaming")
            .ToDictionary(rule => $"{rule!["id"]}", rule => $"{rule!["helpUri"]}");
        var pages = Directory.GetFiles(Repository.PathOf("docs/rules")).Select(Path.GetFileNameWithoutExtension);
        string[] onlyInTheTool = ["ARG601", "ARG602"];
        Assert.Equal(pages.Except(onlyInTheTool).Order(), rules.Keys.Order());
        Assert.All(rules, rule => Assert.Matches($@"^(http.+/rules/{rule.Key}\.md)?$", rule.Value));
    }
}
