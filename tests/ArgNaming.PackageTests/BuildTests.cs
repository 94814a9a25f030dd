using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text;

namespace ArgNaming.PackageTests;

/// <summary>One PackageReference, then <c>dotnet build</c> and <c>dotnet format</c>.</summary>
public sealed class BuildTests
{
    private const string Users =
        "public class Users { void Load(bool @checked, int page) { } void Run(int page) => Load(true, page); }";

    [Fact]
    public async Task A_literal_warns_fails_the_build_under_warnaserror_and_is_fixed_by_dotnet_format()
    {
        var scratch = (await Scratch.CreateAsync()).Project();
        File.WriteAllText(scratch.PathOf("Users.cs"), $"// Größe\r\n{Users}\r\n", Encoding.Unicode);

        var column = Users.IndexOf("true", StringComparison.Ordinal) + 1;
        Assert.Contains(
            $"Users.cs(2,{column}): warning ARG101: Name the literal passed to 'Load' for 'checked'",
            (await scratch.BuildAsync()).Succeeded(),
            StringComparison.Ordinal);
        var strict = await scratch.BuildAgainAsync("--no-incremental", "-warnaserror");
        Assert.NotEqual(0, strict.ExitCode);
        Assert.Contains("error ARG101", strict.Output, StringComparison.Ordinal);

        await scratch.FormatAsync("ARG101", "--no-restore");

        var named = $"// Größe\r\n{Users.Replace("(true", "(@checked: true")}\r\n";
        byte[] expected = [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(named)];
        Assert.Equal(expected, File.ReadAllBytes(scratch.PathOf("Users.cs")));
        (await scratch.BuildAgainAsync("-warnaserror")).Succeeded();
    }

    [Fact]
    public async Task Dotnet_format_writes_names_that_hold_for_every_target_and_language_version()
    {
        var scratch = (await Scratch.CreateAsync()).Write("Users.cs", Users).Project(properties: """
            <TargetFrameworks>net10.0;net48</TargetFrameworks>
            <LangVersion Condition="'$(TargetFramework)' == 'net48'">7.0</LangVersion>
            """);

        await scratch.FormatAsync("ARG101");

        Assert.Equal(Users.Replace("(true, page", "(@checked: true, page: page"), scratch.Read("Users.cs"));
        (await scratch.BuildAsync("-warnaserror")).Succeeded();
    }

    [Fact]
    public async Task An_older_compiler_runs_every_family_on_CSharp_7_3_for_netstandard_and_net48()
    {
        // Without RoslynCompilerType, SDK 10 ignores a toolset package of this age and runs its own compiler.
        var toolset = Repository.BuildSetting("ToolsetVersion");
        var scratch = (await Scratch.CreateAsync())
            .Project(
                properties: """
                    <TargetFrameworks>netstandard2.0;net48</TargetFrameworks><LangVersion>7.3</LangVersion>
                    <ArgNamingAttributes>true</ArgNamingAttributes><RoslynCompilerType>Custom</RoslynCompilerType>
                    """,
                items: $"""
                    {Scratch.PackageReference}
                    <PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="{toolset}" />
                    """)
            .Write("ArgNaming.Baseline.txt", "Cart.Add(int count)")
            .Write("Cart.cs", Users + """
                public class Cart
                {
                    public void Add([System.Diagnostics.CodeAnalysis.RequireNamedArguments] int quantity) =>
                        Add(quantity);
                    void Drop(int line = 0) { }
                    void Drop(string sku = "") { }
                }
                """);

        var output = (await scratch.BuildAsync()).Succeeded();

        Assert.Equal(["ARG101", "ARG201", "ARG301", "ARG401"], Findings.Ids(output, "TargetFramework=net48"));
        Assert.Equal(["ARG101", "ARG201", "ARG301", "ARG401"], Findings.Ids(output, "TargetFramework=netstandard2.0"));
        var version = await scratch.Write("Version.cs", "#error version").BuildAgainAsync();
        Assert.Contains($"Compiler version: '{toolset}", version.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_finding_is_left_to_the_SDKs_rule_only_where_its_analyzers_are_loaded()
    {
        var scratch = (await Scratch.CreateAsync())
            .Project(properties: """
                <TargetFrameworks>net10.0;net48</TargetFrameworks>
                <ArgNamingLevel>strict</ArgNamingLevel>
                <EnableNETAnalyzers Condition="'$(TargetFramework)' == 'net10.0'">true</EnableNETAnalyzers>
                """)
            .Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.CA1725.severity = warning\n")
            .Write("Cart.cs", """
                public interface ICart { void Add(int count); }
                public class Cart : ICart { public void Add(int quantity) { } }
                """);

        var output = (await scratch.BuildAsync()).Succeeded();

        Assert.Equal(["CA1725"], Findings.Ids(output, "TargetFramework=net10.0"));
        Assert.Equal(["ARG405"], Findings.Ids(output, "TargetFramework=net48"));
    }

    [Fact]
    public async Task The_package_adds_nothing_to_the_output_or_to_the_users_own_package()
    {
        var scratch = (await Scratch.CreateAsync()).Project(items: "").Write("Users.cs", Users);
        (await scratch.DotnetAsync("add", "package", "ArgNaming", "--version", Feed.Version)).Succeeded();

        var output = (await scratch.DotnetAsync("pack", "-m:1", "-o", "packed")).Succeeded();
        Assert.Contains("ARG101", output, StringComparison.Ordinal);

        using var package = await ZipFile.OpenReadAsync(scratch.PathOf("packed/Library.1.0.0.nupkg"));
        var nuspec = Encoding.UTF8.GetString(Bytes(package.GetEntry("Library.nuspec")!));
        Assert.DoesNotContain("ArgNaming", nuspec, StringComparison.Ordinal);
        Assert.Equal(["Library.dll"], scratch.FileNames("bin", "*.dll"));
    }

    [Fact]
    public async Task Both_packages_have_the_readme_the_licence_and_symbols()
    {
        (string, string[])[] packages =
        [
            (await Feed.AnalyzerPackageAsync(), ["Analyzers", "CodeFixes"]),
            (await Feed.ToolPackageAsync(), ["Analyzers", "CodeFixes", "Tool"]),
        ];
        foreach (var (path, names) in packages)
        {
            using var package = await ZipFile.OpenReadAsync(path);
            Assert.All(["README.md", "CHANGELOG.md", "LICENSE"], name => AssertHolds(package, name));

            var assemblies = package.Entries
                .Where(entry => entry.Name.StartsWith("ArgNaming.", StringComparison.Ordinal))
                .Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal))
                .ToList();
            Assert.Equal(names, assemblies.Select(assembly => assembly.Name.Split('.')[1]).Order());
            Assert.All(assemblies, assembly =>
            {
                using var image = new PEReader(new MemoryStream(Bytes(assembly)));
                var entries = image.ReadDebugDirectory();
                Assert.Contains(entries, entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
            });
        }
    }

    [Fact]
    public async Task The_analyzer_package_holds_the_rule_pages_and_the_manual()
    {
        using var package = await ZipFile.OpenReadAsync(await Feed.AnalyzerPackageAsync());

        Assert.All(
            Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
            page => AssertHolds(package, Path.GetRelativePath(Repository.Root, page).Replace('\\', '/')));
    }

    private static void AssertHolds(ZipArchive package, string file) => Assert.Equal(
        File.ReadAllBytes(Repository.PathOf(file)),
        Bytes(Assert.Single(package.Entries, entry => entry.FullName == file)));

    private static byte[] Bytes(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
