namespace ArgNaming.PackageTests;

/// <summary>docs/razor.md, with the SDK's own Razor compiler.</summary>
public sealed class RazorTests
{
    private const string Images = """
        public static class Images
        {
            public static string List(bool includeDrafts) => "";
            internal static string All() => List(true);
        }
        """;

    [Fact]
    public async Task Razor_files_get_findings_at_their_own_lines_unless_the_level_or_a_config_says_otherwise()
    {
        var page = Manual.Snippet("docs/razor.md", "@Images.List(true)");
        var scratch = (await Scratch.CreateAsync())
            .Write("Site.csproj", Scratch.RazorProject)
            .Write("Directory.Build.props", $"<Project><ItemGroup>{Scratch.PackageReference}</ItemGroup></Project>")
            .Write("Images.cs", Images)
            .Write("Gallery.razor", page)
            .Write("Pages/Index.cshtml", page)
            .Write("ArgNaming.Baseline.txt", "Images.List(bool includeDrafts)\n")
            .Write(".globalconfig", "is_global = true\ndotnet_diagnostic.ARG303.severity = warning\n");
        await scratch.RestoreAsync();
        async Task<string> BuildAsync(string level) =>
            (await scratch.BuildAgainAsync($"-p:ArgNamingLevel={level}")).Succeeded();

        var output = await BuildAsync("recommended");
        Assert.Equal(
            ["Gallery.razor warning ARG101", "Images.cs warning ARG101", "Index.cshtml warning ARG101"],
            Findings.In(output));
        var shown = Repository.Read("docs/razor.md").Split('\n').First(line => line.StartsWith('>'));
        Assert.Contains(shown.TrimStart('>', ' '), output, StringComparison.Ordinal);

        Assert.Equal(["Images.cs warning ARG101"], Findings.In(await BuildAsync("0.1-recommended")));

        scratch.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.ARG101.severity = none\n");
        Assert.Empty(Findings.In(await BuildAsync("recommended")));
    }
}
