using System.Text.RegularExpressions;

namespace ArgNaming.PackageTests;

/// <summary>The steps of docs/adoption.md, with the installed tool. One solution serves every step.</summary>
public sealed partial class CheckTests
{
    private const string Cart = """
        namespace Shop;
        public static class Cart
        {
            public static string Load(string key, bool cached) => key;
            public static void Size(int width, int height) { }
            static void Hide([ArgNaming.PositionalOnly] int secret) => Hide(secret: 1 + 1);
            static void Fill(int width, int height)
            {
                Load("all targets", true);
                Size(height, width);
        #if NET48
                Load("one target", true);
        #endif
        #pragma warning disable ARG101
                Load("under a pragma", true);
        #pragma warning restore ARG101
            }
        }
        """;

    private const string Sections = """
        root = true
        [Lib/Old/**.cs]
        dotnet_diagnostic.ARG101.severity = none
        [Lib/Option.cs]
        argnaming_literal_kinds = number
        [Lib/Cart.cs]
        dotnet_diagnostic.ARG102.severity = error
        """;

    [Fact]
    public async Task Check_finds_what_a_build_finds_and_after_suppress_only_a_new_finding_fails()
    {
        var scratch = Solution(await Scratch.CreateAsync());

        var checkedFirst = await TheFindingsAreThoseOfABuildAsync(scratch);
        await AProjectWithThePackageIsCheckedOnceAsync(scratch, checkedFirst);
        await SuppressMakesTheBuildGreenAsync(scratch);
        await OneMoreCopyFailsTheRecipesAsync(scratch);
    }

    private static Scratch Solution(Scratch scratch)
    {
        const string Linked = """<Compile Include="../Shared/Linked.cs" />""";
        const string Library = """
            <TargetFrameworks>net10.0;net48</TargetFrameworks>
            <LangVersion>12</LangVersion>
            <ArgNamingAttributes>true</ArgNamingAttributes>
            """;
        static string Class(string name, string call) =>
            $"class {name} {{ string M(string key) => Shop.Cart.{call}; }}";
        scratch.Project("Web/Web.csproj", "<OutputType>Library</OutputType><ArgNamingLevel>strict</ArgNamingLevel>",
            $"""{Linked}<ProjectReference Include="../Lib/Lib.csproj" />""");
        return scratch
            .Write("Web/Web.csproj", scratch.Read("Web/Web.csproj").Replace("NET.Sdk", "NET.Sdk.Web"))
            .Write("Web/Index.razor", """<p>@Shop.Cart.Load("component", true)</p>""")
            .Write("Web/Strict.cs", Class("Strict", "Load(key: key, cached: key is null)"))
            .Write("Web/Info.cs", Class("Info", "Load(key, /* cached: */ key is null)"))
            .Project("Lib/Lib.csproj", Library, Linked)
            .Write("Lib/Cart.cs", Cart)
            .Write("Lib/Old/Old.cs", Class("Old", "Load(key, true)"))
            .Write("Lib/Option.cs", Class("Option", "Load(key, true)"))
            .Write("Lib/Made.g.cs", Class("Made", "Load(key, true)"))
            .Write("Lib/ArgNaming.Baseline.txt", "Shop.Cart.Load(string path, bool cached)")
            .Write("Shared/Linked.cs", Class("Linked", "Load(key, true)"))
            .Write(".editorconfig", Sections)
            .Write("Shop.slnx", """
                <Solution><Project Path="Lib/Lib.csproj" /><Project Path="Web/Web.csproj" /></Solution>
                """);
    }

    private static async Task<Outcome> TheFindingsAreThoseOfABuildAsync(Scratch scratch)
    {
        var check = await scratch.ToolAsync("check");

        Assert.Equal(
            [
                "Lib/Cart.cs error ARG102", "Lib/Cart.cs warning ARG101", "Lib/Cart.cs warning ARG101",
                "Lib/Cart.cs warning ARG202", "Lib/Cart.cs warning ARG301", "Shared/Linked.cs warning ARG101",
                "Web/Index.razor warning ARG101", "Web/Info.cs warning ARG103", "Web/Strict.cs warning ARG105",
            ],
            Finding().Matches(check.Output).Select(line => line.Result("$1 $2")).Order(StringComparer.Ordinal));
        Assert.Equal(1, check.ExitCode);

        // An error in the library would keep the build from the web project.
        scratch.Write(".editorconfig", Sections.Replace("= error", "= warning"))
            .Write("Directory.Build.props", $"<Project><ItemGroup>{Scratch.PackageReference}</ItemGroup></Project>");
        check = check with { Output = check.Output.Replace("error ARG102", "warning ARG102") };
        Assert.Equal(Lines(check.Output, scratch), Lines((await scratch.BuildAsync()).Succeeded(), scratch));
        return check;
    }

    private static async Task AProjectWithThePackageIsCheckedOnceAsync(Scratch scratch, Outcome without)
    {
        var built = scratch.PathOf("Web/obj/Debug/net10.0/Web.dll");
        var before = File.GetLastWriteTimeUtc(built);

        Assert.Equal(without, await scratch.ToolAsync("check"));

        (await scratch.BuildAsync()).Succeeded();
        Assert.Equal(before, File.GetLastWriteTimeUtc(built));
    }

    private static async Task SuppressMakesTheBuildGreenAsync(Scratch scratch)
    {
        scratch.Write("Lib/ArgNaming.Baseline.txt", "Shop.Cart.Load(string key, bool cached)")
            .Write("Web/ArgNaming.Baseline.txt", "# ArgNaming baseline 2");
        (await scratch.ToolAsync("suppress")).Succeeded();

        File.Delete(scratch.PathOf("Lib/Cart.cs"));
        scratch.Write("Lib/Moved.cs", $"// Moved, with other line ends.\n{Cart}".ReplaceLineEndings("\r\n"));
        Assert.Empty(Lines((await BuildRecipeAsync(scratch)).Succeeded(), scratch));
    }

    private static async Task OneMoreCopyFailsTheRecipesAsync(Scratch scratch)
    {
        const string Call = """Load("all targets", true);""";
        scratch.Write("Lib/Moved.cs", Cart.Replace(Call, Call + Call));
        string[] expected = ["Lib/Moved.cs(9,55): warning ARG101"];
        Assert.Equal(expected, Lines((await scratch.BuildAsync()).Succeeded(), scratch));

        // The reason for the recipe: nothing is compiled again.
        (await scratch.BuildAsync("-warnaserror")).Succeeded();
        var build = await BuildRecipeAsync(scratch);
        var check = await scratch.ToolAsync("check");

        Assert.Equal((1, 1), (build.ExitCode, check.ExitCode));
        Assert.Equal(["Moved.cs error ARG101"], Findings.In(build.Output));
        Assert.Equal(expected, Lines(check.Output, scratch));
        Assert.Contains("in 2 projects; 8 suppressed, 0 stale entries.", check.Output, StringComparison.Ordinal);
    }

    private static Task<Outcome> BuildRecipeAsync(Scratch scratch) =>
        scratch.BuildAsync(Manual.Snippet("docs/adoption.md", "-warnaserror").Trim().Split(' ')[2..]);

    /// <summary>As in <c>Lib/Cart.cs(9,29): warning ARG101</c>. A build lists each several times.</summary>
    private static IEnumerable<string> Lines(string output, Scratch scratch) => Finding()
        .Matches(output.Replace(scratch.Folder + Path.DirectorySeparatorChar, "").Replace('\\', '/'))
        .Select(line => line.Value)
        .Distinct()
        .Order(StringComparer.Ordinal);

    [GeneratedRegex(@"(\S+)\(\d+,\d+\): (\w+ ARG\d+)")]
    private static partial Regex Finding();
}
