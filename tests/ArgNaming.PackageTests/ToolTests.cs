namespace ArgNaming.PackageTests;

public sealed class ToolTests
{
    [Fact]
    public async Task The_installed_tool_starts_a_baseline_from_a_package_and_finds_a_rename_in_the_next_build()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project("Shop.csproj", "<Version>1.4.0</Version>")
            .Write("Cart.cs", "public class Cart { public void Add(int größe) { } }");
        (await scratch.DotnetAsync("pack", "-m:1", "-o", "published")).Succeeded();
        var config = scratch.Read("nuget.config");

        scratch.Write("nuget.config", """
            <configuration>
              <packageSources><clear /><add key="ours" value="published" /></packageSources>
            </configuration>
            """);
        var documented = Manual.Snippet("docs/tool.md", "argnaming baseline Shop@").Trim().Split(' ');
        (await scratch.ToolAsync(documented[1..])).Succeeded();
        Assert.Equal(
            ["Cart.Add(int größe)", "Cart.Cart()", ""],
            scratch.Read("ArgNaming.Baseline.txt").Split('\n')[1..]);
        Assert.Equal(
            new Outcome(ExitCode: 0, ""),
            await scratch.ToolAsync("diff", "ArgNaming.Baseline.txt", "published/Shop.1.4.0.nupkg"));

        scratch.Write("nuget.config", config).Write("Cart.cs", "public class Cart { public void Add(int size) { } }");
        Assert.Equal(["ARG301"], Findings.Ids((await scratch.BuildAgainAsync("-o", "bin/v2")).Succeeded()));

        var diff = await scratch.ToolAsync("diff", "published/Shop.1.4.0.nupkg", "bin/v2/Shop.dll");
        Assert.Equal(1, diff.ExitCode);
        Assert.StartsWith(
            "bin/v2/Shop.dll: warning ARG301: 'Cart.Add(int size)' renames ", diff.Output, StringComparison.Ordinal);
        Assert.Equal(2, (await scratch.ToolAsync("diff", "published/Shop.1.4.0.nupkg", "missing.dll")).ExitCode);
    }
}
