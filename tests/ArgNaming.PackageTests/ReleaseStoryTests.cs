namespace ArgNaming.PackageTests;

/// <summary>docs/baseline.md and docs/renaming.md from start to end, with the installed tool and no package.</summary>
public sealed class ReleaseStoryTests
{
    private const string Baseline = "Shop/ArgNaming.Baseline.txt";

    private const string Store = """
        namespace Shop
        {
            public class Store
            {
                public Store(string path) { }

                public static Store Open(string path) => new Store(path);

                public string Find(string sku, int limit = 1) => sku + limit;
        #if NET
                public int Read(System.ReadOnlySpan<char> sku) => sku.Length;
        #endif
        #if DEBUG
                public void Dump(int depth) { }
        #endif
            }
        }

        """;

    private const string Caller = """
        using Shop;
        class App
        {
            static void Main() =>
                System.Console.Write(Store.Open(path: "a").Find(sku: "A") + new Store(path: "b").Find("B", limit: 2));
        }
        """;

    private const string Program = "<OutputType>Exe</OutputType><LangVersion>7.3</LangVersion>";

    [Fact]
    public async Task A_consumer_with_the_old_names_builds_until_the_third_release_removes_the_shims()
    {
        const string UsesShop = """<ProjectReference Include="../Shop/Shop.csproj" />""";
        const string UsesRelease = """<Reference Include="../Shop/bin/Release/netstandard2.0/Shop.dll" />""";
        var scratch = (await Scratch.CreateAsync())
            .Write("Shop.slnx", """
                <Solution><Project Path="Shop/Shop.csproj" /><Project Path="Tests/Tests.csproj" /></Solution>
                """)
            .Project("Shop/Shop.csproj", "<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>", items: "")
            .Write("Shop/Store.cs", Store)
            .Project("Tests/Tests.csproj", "<IsTestProject>true</IsTestProject>", UsesShop)
            .Write("Tests/Test.cs", Caller)
            .Project("App/App.csproj", Program, UsesRelease)
            .Write("App/App.cs", Caller);

        // Gives the consumer's build against the release.
        async Task<Outcome> ShipAsync(string version)
        {
            (await scratch.DotnetAsync("pack", "Shop", "--no-restore", "-m:1", $"-p:Version={version}")).Succeeded();
            var ofPackage = await scratch.ToolAsync("baseline", $"Shop/bin/Release/Shop.{version}.nupkg");
            Assert.Equal(ofPackage.Succeeded(), scratch.Read(Baseline));
            return await scratch.BuildAsync("App", "-o", "run");
        }

        Assert.Contains("Left out as tests: Tests.", (await scratch.ToolAsync("release")).Succeeded());
        Assert.Empty(Findings.Ids((await ShipAsync("1.0.0")).Succeeded()));

        var renamed = Store.Replace("path", "folder").Replace("sku", "key").Replace("limit = 1", "limit = 5");
        scratch.Write("Shop/Store.cs", renamed);
        var refused = await scratch.ToolAsync("release");
        Assert.Equal(1, refused.ExitCode);
        Assert.Equal(["ARG301", "ARG305"], Findings.Ids(refused.Output));

        (await scratch.ToolAsync("fix", "--rule", "ARG305", "--action", "accept")).Succeeded();
        var shimmed = (await scratch.ToolAsync("fix", "--rule", "ARG301", "--action", "shim")).Succeeded();
        Assert.Contains("constructor", shimmed);
        Assert.Contains("This release carries 4 shims.", (await scratch.ToolAsync("release")).Succeeded());
        Assert.Equal(["CS0618"], Findings.Ids((await ShipAsync("1.1.0")).Succeeded()));
        Assert.Equal("A5B2", (await scratch.DotnetAsync("run/App.dll")).Succeeded());

        (await scratch.ToolAsync("release", "--remove-shims")).Succeeded();
        Assert.Equal(["CS1739"], Findings.Ids((await ShipAsync("2.0.0")).Output));
        Assert.StartsWith("No file was changed; 0 findings", (await scratch.ToolAsync("fix")).Succeeded());
        Assert.Equal(renamed, scratch.Read("Shop/Store.cs"));
        Assert.Equal(Caller.Replace("path", "folder").Replace("sku", "key"), scratch.Read("Tests/Test.cs"));
    }
}
