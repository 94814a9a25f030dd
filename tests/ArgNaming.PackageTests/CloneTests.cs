namespace ArgNaming.PackageTests;

/// <summary>What someone gets who clones the repository and follows the README. One clone serves every step.</summary>
public sealed class CloneTests
{
    private const string Users = "public class Users { public void Load(bool cached) => Load(true); }";
    private const string Remote = "https://github.com/example/ArgNaming";

    private static string Import =>
        Manual.Snippet("docs/adoption.md", "FromSource.targets").Replace("path/to/clone", "../clone");

    [Fact]
    public async Task A_clone_builds_the_sample_can_be_referenced_as_projects_and_installs_as_the_readme_says()
    {
        var scratch = await Scratch.CreateAsync();
        await CloneAsync(scratch);

        await TheDocsAddressComesFromTheBuildAsync(scratch);
        await TheSampleWarnsOnEveryBuildAsync(scratch);
        await AnImportOfTheSourceFollowsTheProjectsLevelAsync(scratch);
        await AnApplicationsCommandLineDoesNotReachTheSourceAsync(scratch);
        await TheReadmeInstallsThePackageAsync(scratch);
    }

    private static async Task TheDocsAddressComesFromTheBuildAsync(Scratch scratch)
    {
        async Task<string> DocsUrlAsync(params string[] properties)
        {
            string[] query = ["msbuild", "clone/src/ArgNaming.Analyzers", "-t:FindDocsUrl", "-getProperty:DocsUrl"];
            return (await scratch.DotnetAsync([.. query, .. properties])).Succeeded().Trim();
        }

        Assert.Equal("", await DocsUrlAsync());

        // Nothing is fetched from this address: the build only reads it from the clone's configuration.
        await GitAsync(scratch, "-C", "clone", "remote", "set-url", "origin", "git@github.com:example/ArgNaming.git");
        const string Other = "-p:RepositoryUrl=https://example.com/fork.git";
        Assert.Equal("https://example.com/fork/blob/HEAD/docs", await DocsUrlAsync(Other));
        Assert.Equal("https://example.com/manual", await DocsUrlAsync(Other, "-p:DocsUrl=https://example.com/manual"));
    }

    private static async Task TheSampleWarnsOnEveryBuildAsync(Scratch scratch)
    {
        var shown = Manual.Snippet("README.md", ": warning ARG").TrimEnd().Split('\n');
        for (var build = 0; build < 2; build++)
        {
            var output = (await scratch.BuildAsync("clone/docs/sample")).Succeeded();

            Assert.Equal(["ARG101", "ARG102", "ARG201", "ARG301", "ARG401"], Findings.Ids(output));
            Assert.All(shown, line => Assert.Contains(
                $"{line} ({Remote}/blob/HEAD/docs/rules/ARG101.md)", output, StringComparison.Ordinal));
        }
    }

    private static async Task AnImportOfTheSourceFollowsTheProjectsLevelAsync(Scratch scratch)
    {
        const string Properties = """
            <TargetFrameworks>net10.0;net48</TargetFrameworks>
            <ArgNamingLevel Condition="'$(TargetFramework)' == 'net48'">minimal</ArgNamingLevel>
            """;
        scratch.Project("Imports/Imports.csproj", Properties, items: "")
            .Write("Imports/Directory.Build.props", $"<Project>{Import}</Project>")
            .Write("Imports/Users.cs", Users)
            .Write("Imports/ArgNaming.Baseline.txt", "Users.Load(bool all)");

        var output = (await scratch.BuildAsync("Imports")).Succeeded();
        await scratch.FormatAsync("ARG101", "Imports", "--no-restore");

        Assert.Equal(["ARG101", "ARG301"], Findings.Ids(output, "TargetFramework=net10.0"));
        Assert.Equal(["ARG301"], Findings.Ids(output, "TargetFramework=net48"));
        Assert.Contains("Load(cached: true)", scratch.Read("Imports/Users.cs"), StringComparison.Ordinal);
    }

    private static async Task AnApplicationsCommandLineDoesNotReachTheSourceAsync(Scratch scratch)
    {
        // The application itself opts out of publishing, which would download a runtime and a native compiler.
        string[] publishing = ["PublishAot", "PublishTrimmed", "PublishSingleFile", "SelfContained", "IsAotCompatible"];
        var optOut = string.Concat(publishing.Select(name => $"<{name}>false</{name}>"));
        scratch.Project("App/App.csproj", optOut, items: "")
            .Write("App/Users.cs", Users)
            .Write("App/Directory.Build.props", $"""
                <Project TreatAsLocalProperty="{string.Join(';', publishing)}">{Import}</Project>
                """);
        var analyzers = scratch.PathOf("clone/artifacts/bin/ArgNaming.Analyzers/debug/ArgNaming.Analyzers.dll");
        var built = File.GetLastWriteTimeUtc(analyzers);

        var build = await scratch.BuildAsync(
        [
            "App", "--runtime", "win-x86", "--output", "published", .. publishing.Select(name => $"-p:{name}=true"),
            "-p:TargetFramework=net10.0;PlatformTarget=x86;LangVersion=7.3;DefineConstants=APP;AssemblyName=Shop",
        ]);

        Assert.Equal(["ARG101"], Findings.Ids(build.Succeeded()));
        Assert.Equal(["Shop.dll"], scratch.FileNames("published", "*.dll"));
        Assert.Equal(built, File.GetLastWriteTimeUtc(analyzers));
    }

    private static async Task TheReadmeInstallsThePackageAsync(Scratch scratch)
    {
        // Debug, and the one project, reuse what the steps above have built.
        string[] pack = ["pack", "clone/src/ArgNaming.Package", "-c", "Debug", "-m:1", "-o", "shop/analyzers"];
        (await scratch.DotnetAsync(pack)).Succeeded();

        // This stands for the user's own configuration, which knows nothing of ArgNaming.
        scratch.Write("nuget.config", """
            <configuration>
              <config><add key="globalPackagesFolder" value="cache" /></config>
              <packageSources><clear /></packageSources>
              <packageSourceMapping><clear /></packageSourceMapping>
            </configuration>
            """);
        scratch.Write("shop/nuget.config", Manual.Snippet("README.md", "<packageSources>"))
            .Project("shop/src/Shop/Shop.csproj", items: "")
            .Write("shop/src/Shop/Users.cs", Users);
        var add = Manual.Snippet("README.md", "dotnet add").Trim().Split(' ');
        (await Processes.RunAsync(Shell.Command(add[0], scratch.PathOf("shop"), add[1..]))).Succeeded();

        Assert.Equal(["ARG101"], Findings.Ids((await scratch.BuildAsync("shop/src/Shop")).Succeeded()));
    }

    /// <summary>
    /// Commits the working tree to a repository of its own first, so that uncommitted work is tested and the checkout
    /// stays untouched.
    /// </summary>
    private static async Task CloneAsync(Scratch scratch)
    {
        string[] origin =
        [
            "--git-dir", scratch.PathOf("origin.git"), "--work-tree", Repository.Root,
            "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false",
        ];

        await GitAsync(scratch, "init", "--bare", "origin.git");
        await GitAsync(scratch, [.. origin, "add", "--all"]);
        await GitAsync(scratch, [.. origin, "commit", "--no-verify", "--message", "Everything"]);
        await GitAsync(scratch, "clone", new Uri(scratch.PathOf("origin.git")).AbsoluteUri, "clone");

        // The checkout's build has linted these very files, and that is most of what compiling them costs.
        const string NoLinters = "<Project><PropertyGroup><RunAnalyzers>false</RunAnalyzers></PropertyGroup></Project>";
        scratch.Write("clone/src/ArgNaming.Analyzers/ArgNaming.Analyzers.csproj.user", NoLinters)
            .Write("clone/src/ArgNaming.CodeFixes/ArgNaming.CodeFixes.csproj.user", NoLinters);
    }

    private static async Task GitAsync(Scratch scratch, params string[] arguments) =>
        (await Shell.RunAsync("git", scratch.Folder, arguments)).Succeeded();
}
