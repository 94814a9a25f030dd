namespace ArgNaming.PackageTests.Support;

/// <summary>The packages of this build, packed once per test run into a folder outside the checkout.</summary>
internal static class Feed
{
    private static readonly Lazy<Task<string>> Analyzers = new(() => PackAsync("ArgNaming.Package", "ArgNaming"));
    private static readonly Lazy<Task<string>> Tool = new(() => PackAsync("ArgNaming.Tool", "ArgNaming.Tool"));
    private static readonly Lazy<Task<string>> Command = new(InstallToolAsync);

    static Feed() => AppDomain.CurrentDomain.ProcessExit += (_, _) => RemoveRoot();

    /// <summary>Holds the feed, its package cache and every scratch folder.</summary>
    public static string Root { get; } = Directory.CreateTempSubdirectory("argnaming-").FullName;

    public static string Folder => Path.Combine(Root, "feed");

    public static string Version => Repository.BuildSetting("Version");

    /// <summary>The path of the analyzer package.</summary>
    public static Task<string> AnalyzerPackageAsync() => Analyzers.Value;

    /// <summary>The path of the tool package.</summary>
    public static Task<string> ToolPackageAsync() => Tool.Value;

    /// <summary>The path of the <c>argnaming</c> command, installed once from its package.</summary>
    public static Task<string> InstalledToolAsync() => Command.Value;

    /// <summary>
    /// A nuget.config that takes our packages from the feed and all others from this machine's cache.
    /// </summary>
    public static string Config(string feed, string cache) => $"""
        <configuration>
          <config><add key="globalPackagesFolder" value="{cache}" /></config>
          <packageSources>
            <clear />
            <add key="feed" value="{feed}" />
            <add key="cache" value="{Repository.BuildSetting("PackageCache")}" />
          </packageSources>
          <packageSourceMapping>
            <clear />
            <packageSource key="feed"><package pattern="ArgNaming*" /></packageSource>
            <packageSource key="cache"><package pattern="*" /></packageSource>
          </packageSourceMapping>
        </configuration>
        """;

    private static async Task<string> PackAsync(string project, string id)
    {
        var configuration = Repository.BuildSetting("Configuration");
        string[] pack = ["pack", $"src/{project}", "--no-build", "-m:1", "-c", configuration, "-o", Folder];
        (await Processes.RunAsync(Shell.Command("dotnet", Repository.Root, pack))).Succeeded();
        return Path.Combine(Folder, $"{id}.{Version}.nupkg");
    }

    private static async Task<string> InstallToolAsync()
    {
        await ToolPackageAsync();
        var scratch = await Scratch.CreateAsync();
        string[] install = ["tool", "install", "ArgNaming.Tool", "--version", Version, "--tool-path", "tools"];
        (await scratch.DotnetAsync(install)).Succeeded();
        return scratch.PathOf("tools/argnaming");
    }

    private static void RemoveRoot()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server may still have the analyzers open.
        }
    }
}
