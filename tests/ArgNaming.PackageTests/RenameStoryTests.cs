namespace ArgNaming.PackageTests;

/// <summary>A rename with the package and <c>dotnet format</c>, on real builds.</summary>
public sealed class RenameStoryTests
{
    private const string Baseline = "Shop/ArgNaming.Baseline.txt";

    private const string Store = """
        namespace Shop
        {
            public class Store
            {
                public static Store Open(string path) => new Store();

                public string Find(string id, int limit = 1) => id + limit;
            }
        }

        """;

    private const string Consumer = """
        using Shop;
        class App
        {
            static void Main() =>
                System.Console.Write(Store.Open(path: "shop").Find(id: "A") + Store.Open("shop").Find("B"));
        }
        """;

    [Fact]
    public async Task Ship_rename_shim_migrate_and_remove_the_shim()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project(
                "Shop/Shop.csproj",
                "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><Nullable>enable</Nullable>")
            .Write("Shop/Store.cs", Store)
            .Project(
                "App/App.csproj",
                "<OutputType>Exe</OutputType><LangVersion>7.3</LangVersion>",
                Scratch.PackageReference + """<Reference Include="../shipped/Shop.dll" />""")
            .Write("App/App.cs", Consumer);
        await scratch.RestoreAsync("Shop");
        await scratch.RestoreAsync("App");

        // A release writes its baseline from what it ships.
        async Task ShipAsync()
        {
            (await scratch.BuildAgainAsync("Shop", "-o", "shipped")).Succeeded();
            (await scratch.ToolAsync("baseline", "shipped/Shop.dll", "-o", Baseline)).Succeeded();
        }

        async Task RunConsumerAsync(params string[] warnings)
        {
            Assert.Equal(warnings, Findings.Ids((await scratch.BuildAgainAsync("App", "-o", "run")).Succeeded()));
            Assert.Equal("A1B1", (await scratch.DotnetAsync("run/App.dll")).Succeeded());
        }

        async Task RenameAsync()
        {
            scratch.Write("Shop/Store.cs", Store.Replace("path", "fileName").Replace("id", "key"));
            Assert.Equal(["Store.cs error ARG301"], Findings.In((await scratch.BuildAgainAsync("Shop")).Output));
        }

        await ShipAsync();
        await RunConsumerAsync();

        await RenameAsync();

        await scratch.FormatAsync("ARG301", "Shop", "--no-restore");
        await ShipAsync();
        await RunConsumerAsync("ARG203", "CS0618");

        await scratch.FormatAsync("ARG203", "App", "--no-restore");
        Assert.Equal(Consumer.Replace("path:", "fileName:").Replace("id:", "key:"), scratch.Read("App/App.cs"));
        await RunConsumerAsync();

        // The shims have shipped, so deleting them is a break until the baseline lets them go.
        await RenameAsync();
        var kept = scratch.Read(Baseline).Split('\n').Where(line => !line.Contains("Rename", StringComparison.Ordinal));
        scratch.Write(Baseline, string.Join('\n', kept));
        await ShipAsync();
        await RunConsumerAsync();
    }
}
