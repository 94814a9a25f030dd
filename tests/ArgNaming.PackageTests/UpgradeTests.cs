namespace ArgNaming.PackageTests;

public sealed class UpgradeTests
{
    [Fact]
    public async Task The_installed_tool_reports_and_mends_what_a_bots_pull_request_has_broken()
    {
        const string Reference = """<PackageReference Include="Shop" Version="2.0.0" />""";
        var scratch = (await Scratch.CreateAsync())
            .Project("App.csproj", items: Reference)
            .Write("Order.cs", "class Order { void Place(Cart cart) { cart.Add(sku: 7, count: 2); cart.Add(8); } }")
            .Write("nuget.config", """
                <configuration>
                  <config><add key="globalPackagesFolder" value="packages" /></config>
                  <packageSources><clear /><add key="ours" value="feed" /></packageSources>
                  <packageSourceMapping><clear /></packageSourceMapping>
                </configuration>
                """);
        var feed = scratch.PathOf("feed");
        LocalPackage.Write(feed, "Shop", "1.4.0", "public class Cart { public void Add(int sku, int count = 1) { } }");
        LocalPackage.Write(feed, "Shop", "2.0.0", "public class Cart { public void Add(int id, int count = 0) { } }");
        var documented = Manual.Snippet("docs/upgrading.md", "argnaming upgrade Shop@2.0.0 --from")
            .Trim()
            .Split(' ')[1..];

        var annotated = await scratch.ToolAsync([.. documented, "--format", "github"]);
        (await scratch.ToolAsync([.. documented, "--apply"])).Succeeded();

        Assert.Equal(1, annotated.ExitCode);
        Assert.StartsWith("::warning file=Order.cs,line=1,col=48,", annotated.Output, StringComparison.Ordinal);
        Assert.Contains("ARG602: 'Add' now passes 0 for 'count'", annotated.Output, StringComparison.Ordinal);
        Assert.Equal(
            "class Order { void Place(Cart cart) { cart.Add(id: 7, count: 2); cart.Add(8, count: 1); } }",
            scratch.Read("Order.cs"));
    }
}
