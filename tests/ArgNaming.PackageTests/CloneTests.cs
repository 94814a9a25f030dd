namespace ArgNaming.PackageTests;

/// <summary>What someone gets who clones the repository and follows the README.</summary>
public sealed class CloneTests
{
    private const string Users = "public class Users { public void Load(bool cached) => Load(true); }";

    [Fact]
    public async Task A_clone_builds_the_sample_can_be_packed_and_can_be_referenced_as_projects()
    {
        var scratch = await Scratch.CreateAsync();
        await CloneAsync(scratch);

        for (var build = 0; build < 2; build++)
        {
            var output = (await scratch.BuildAsync("clone/docs/sample")).Succeeded();
            Assert.Equal(["ARG101", "ARG102", "ARG201", "ARG301", "ARG401"], Findings.Ids(output));
            Assert.All(Repository.Read("README.md").Split('\n').Where(line => line.Contains(": warning ARG", StringComparison.Ordinal)), line => Assert.Contains(line, output, StringComparison.Ordinal));
        }

        scratch.Project("Imports/Imports.csproj", "<TargetFrameworks>net10.0;net48</TargetFrameworks>", items: "").Write("Imports/Users.cs", Users).Write("Imports/ArgNaming.Baseline.txt", "Users.Load(bool all)")
            .Write("Imports/Directory.Build.targets", """<Project><Import Project="../clone/src/ArgNaming.Package/ArgNaming.FromSource.targets" /></Project>""");
        Assert.Equal(["ARG101", "ARG301"], Findings.Ids((await scratch.BuildAsync("Imports")).Succeeded()));
        await scratch.FormatAsync("ARG101", "Imports");
        Assert.Contains("Load(cached: true)", scratch.Read("Imports/Users.cs"), StringComparison.Ordinal);

        foreach (var project in new[] { "Package", "Tool" })
        {
            (await scratch.DotnetAsync("pack", $"clone/src/ArgNaming.{project}", "-c", "Debug", "-o", "packed")).Succeeded();
        }

        scratch.Project("Packed/Packed.csproj").Write("Packed/Users.cs", Users).Write("Packed/nuget.config", Feed.Config(scratch.PathOf("packed"), scratch.PathOf("cache")));
        Assert.Equal(["ARG101"], Findings.Ids((await scratch.BuildAsync("Packed", "-o", "out")).Succeeded()));
        (await Shell.DotnetAsync(scratch.PathOf("Packed"), "tool", "install", "ArgNaming.Tool", "--tool-path", "../tools")).Succeeded();
        Assert.Equal("# ArgNaming baseline 1\nUsers.Load(bool cached)\n", (await Shell.RunAsync(scratch.PathOf("tools/argnaming"), scratch.Folder, "baseline", "out/Packed.dll")).Succeeded());
    }

    /// <summary>Commits the working tree to a repository of its own first, so that uncommitted work is tested and the checkout stays untouched.</summary>
    private static async Task CloneAsync(Scratch scratch)
    {
        async Task GitAsync(params string[] arguments) => (await Shell.RunAsync("git", scratch.Folder, arguments)).Succeeded();
        string[] origin = ["--git-dir", scratch.PathOf("origin.git"), "--work-tree", Repository.Root, "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];

        await GitAsync("init", "--bare", "origin.git");
        await GitAsync([.. origin, "add", "--all"]);
        await GitAsync([.. origin, "commit", "--no-verify", "--message", "Everything"]);
        await GitAsync("clone", new Uri(scratch.PathOf("origin.git")).AbsoluteUri, "clone");
    }
}
