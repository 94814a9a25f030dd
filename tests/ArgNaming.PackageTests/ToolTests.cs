namespace ArgNaming.PackageTests;

public sealed class ToolTests
{
    [Fact]
    public async Task The_installed_tool_starts_a_baseline_from_a_package_and_finds_a_rename_in_the_next_build()
    {
        await Feed.ToolPackageAsync();
        var scratch = (await Scratch.CreateAsync()).Project().Write("Cart.cs", "public class Cart { public void Add(int größe) { } }");
        (await scratch.DotnetAsync("tool", "install", "ArgNaming.Tool", "--version", Feed.Version, "--tool-path", "tools")).Succeeded();
        Task<Outcome> RunAsync(params string[] arguments) => Shell.RunAsync(scratch.PathOf("tools/argnaming"), scratch.Folder, arguments);

        (await scratch.DotnetAsync("pack", "-o", "v1")).Succeeded();
        (await RunAsync("baseline", "v1/Library.1.0.0.nupkg", "-o", "ArgNaming.Baseline.txt")).Succeeded();
        Assert.Equal("# ArgNaming baseline 1\nCart.Add(int größe)\n", scratch.Read("ArgNaming.Baseline.txt"));
        Assert.Equal(new Outcome(ExitCode: 0, ""), await RunAsync("diff", "ArgNaming.Baseline.txt", "v1/Library.1.0.0.nupkg"));

        scratch.Write("Cart.cs", "public class Cart { public void Add(int size) { } }");
        Assert.Contains("warning ARG301", (await scratch.BuildAsync("--no-restore", "-o", "bin/v2")).Succeeded(), StringComparison.Ordinal);

        var diff = await RunAsync("diff", "v1/Library.1.0.0.nupkg", "bin/v2/Library.dll");
        Assert.Equal(1, diff.ExitCode);
        Assert.StartsWith("bin/v2/Library.dll: warning ARG301: 'Cart.Add(int size)' renames ", diff.Output, StringComparison.Ordinal);
        Assert.Equal(2, (await RunAsync("diff", "v1/Library.1.0.0.nupkg", "missing.dll")).ExitCode);
    }
}
