namespace ArgNaming.PackageTests;

/// <summary>What docs/razor.md says, with the SDK's own Razor compiler.</summary>
public sealed class RazorTests
{
    private const string Images = """
        public static class Images
        {
            public static string Thumb(int width, int height) => "";
            public static string List(bool includeDrafts) => "";
        }
        """;

    private const string Component = """
        <p class="lead" tabindex="3">@Images.List(true)</p>
        <img src="@Images.Thumb(height, width)" />
        @code {
            int width = 4, height = 3;
        #pragma warning disable ARG101
            string Drafts() => Images.List(false);
        #pragma warning restore ARG101
        }
        """;

    private const string LiteralsOff = "dotnet_diagnostic.ARG101.severity = none";

    private const string Page = """
        @page
        <a href="/drafts" class="a @Images.List(includeDrafts: true)">@Images.List(true)</a>
        """;

    [Fact]
    public async Task Findings_lie_in_the_Razor_files_and_dotnet_format_fixes_only_the_CSharp()
    {
        const string Caller = "class Caller { string Run() => Images.List(true); }";
        var scratch = (await CreateAsync()).Write("Caller.cs", Caller);

        var output = (await scratch.BuildAsync()).Succeeded();
        await scratch.FormatAsync("ARG101");

        Assert.Equal(
            ["Caller.cs(1,44)", "Gallery.razor(1,43)", "Gallery.razor(2,25)", "Index.cshtml(2,76)"],
            Places(output));
        Assert.Equal(Caller.Replace("true", "includeDrafts: true"), scratch.Read("Caller.cs"));
        Assert.Equal((Component, Page), (scratch.Read("Gallery.razor"), scratch.Read("Pages/Index.cshtml")));
    }

    [Fact]
    public async Task Options_and_severities_reach_the_Razor_files()
    {
        var scratch = await CreateAsync();
        async Task<string> FindingsAsync(string editorConfig, string globalConfig = "")
        {
            scratch.Write(".editorconfig", editorConfig).Write(".globalconfig", "is_global = true\n" + globalConfig);
            var build = await scratch.BuildAsync("--no-incremental", "-p:TreatWarningsAsErrors=true");
            var findings = string.Join(", ", Findings.In(build.Output));
            Assert.Equal(findings.Length > 0, build.ExitCode != 0);
            return findings;
        }

        Assert.Equal(
            "Gallery.razor error ARG102, Index.cshtml error ARG101",
            await FindingsAsync("[*.cs]\nargnaming_literal_kinds = none\n[*.cshtml]\nargnaming_literal_kinds = bool"));
        Assert.Equal("Gallery.razor error ARG102", await FindingsAsync("[*.cs]\n" + LiteralsOff));
        Assert.Equal("Gallery.razor error ARG102", await FindingsAsync(editorConfig: "", LiteralsOff));
        Assert.Equal("", await FindingsAsync(editorConfig: "", "argnaming_razor = false"));
    }

    private static IEnumerable<string> Places(string output) => output.Split('\n')
        .Where(line => line.Contains(": warning ARG", StringComparison.Ordinal))
        .Select(line => Path.GetFileName(line[..line.IndexOf(": warning", StringComparison.Ordinal)]))
        .Distinct()
        .Order(StringComparer.Ordinal);

    private static async Task<Scratch> CreateAsync()
    {
        var scratch = (await Scratch.CreateAsync()).Project(
            properties: "<AddRazorSupportForMvc>true</AddRazorSupportForMvc>",
            items: Scratch.PackageReference + """<FrameworkReference Include="Microsoft.AspNetCore.App" />""");
        return scratch
            .Write("Library.csproj", scratch.Read("Library.csproj").Replace("NET.Sdk", "NET.Sdk.Razor"))
            .Write("Images.cs", Images)
            .Write("Gallery.razor", Component)
            .Write("Pages/Index.cshtml", Page);
    }
}
