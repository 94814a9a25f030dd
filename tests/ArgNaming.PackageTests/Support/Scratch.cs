namespace ArgNaming.PackageTests.Support;

/// <summary>A user's folder outside the checkout, set up to restore the packed analyzers.</summary>
internal sealed class Scratch
{
    public const string RazorProject = """
        <Project Sdk="Microsoft.NET.Sdk.Razor">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <AddRazorSupportForMvc>true</AddRazorSupportForMvc>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>
        </Project>
        """;

    private const string DefaultFramework = "<TargetFramework>net10.0</TargetFramework>";

    private Scratch(string folder) => Folder = folder;

    public static string PackageReference =>
        $"""<PackageReference Include="ArgNaming" Version="{Feed.Version}" PrivateAssets="all" />""";

    public string Folder { get; }

    public static async Task<Scratch> CreateAsync()
    {
        await Feed.AnalyzerPackageAsync();
        var scratch = new Scratch(Path.Combine(Feed.Root, Path.GetRandomFileName()));
        return scratch.Write("nuget.config", Feed.Config(Feed.Folder, Path.Combine(Feed.Root, "packages")));
    }

    public string PathOf(string relative) => Path.Combine(Folder, relative);

    public string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>The sorted names of the matching files at any depth.</summary>
    public IEnumerable<string?> FileNames(string folder, string pattern) =>
        Directory.GetFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Select(Path.GetFileName)
            .Order(StringComparer.Ordinal);

    public Scratch Write(string relative, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.WriteAllText(PathOf(relative), text);
        return this;
    }

    /// <summary>
    /// Writes a project that targets net10.0 unless <paramref name="properties"/> names frameworks, and by default
    /// references the package.
    /// </summary>
    public Scratch Project(string relative = "Library.csproj", string properties = "", string? items = null) =>
        Write(relative, ProjectText(properties, items));

    public Task<Outcome> DotnetAsync(params string[] arguments) =>
        Processes.RunAsync(Shell.Command("dotnet", Folder, arguments));

    /// <summary>Builds in one process, since a second costs more to start than it saves.</summary>
    public Task<Outcome> BuildAsync(params string[] arguments) =>
        DotnetAsync(["build", "-tl:off", "-m:1", .. arguments]);

    public async Task RestoreAsync(params string[] arguments) =>
        (await DotnetAsync(["restore", "-m:1", .. arguments])).Succeeded();

    /// <summary>For a project that has been restored, and whose references are as they were then.</summary>
    public Task<Outcome> BuildAgainAsync(params string[] arguments) => BuildAsync([.. arguments, "--no-restore"]);

    public async Task FormatAsync(string rule, params string[] arguments) =>
        (await DotnetAsync(["format", "analyzers", .. arguments, "--diagnostics", rule, "--severity", "info"]))
            .Succeeded();

    public async Task<Outcome> ToolAsync(params string[] arguments) =>
        await Processes.RunAsync(Shell.Command(await Feed.InstalledToolAsync(), Folder, arguments));

    private static string ProjectText(string properties, string? items) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            {(properties.Contains("<TargetFramework", StringComparison.Ordinal) ? "" : DefaultFramework)}
            <NuGetAudit>false</NuGetAudit>
            <EnableNETAnalyzers>false</EnableNETAnalyzers>
            {properties}
          </PropertyGroup>
          <ItemGroup>{items ?? PackageReference}</ItemGroup>
        </Project>
        """;
}
