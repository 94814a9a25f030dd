using System.Text;
using System.Text.Json.Nodes;

namespace ArgNaming.Tool.Tests.Upgrades;

/// <summary>Real restores and loads, from a folder feed. Each costs seconds, so each test asks much of one.</summary>
public sealed class UpgradeCommandTests : Workbench
{
    private const string Code = """
        class Order
        {
            void Place(Cart cart) { Tax.On(1); cart.Add(count: 2); cart.Add(3); Gift.Wrap(); cart.Clear(); }
        }
        """;

    private const string Versions = """
        <Project>
          <PropertyGroup>
            <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
            <Shop>1.0.0</Shop>
          </PropertyGroup>
          <ItemGroup>
            <PackageVersion Include="Shop" Version="$(Shop)" />
            <PackageVersion Include="Shop.Gifts" Version="$(Shop)" />
          </ItemGroup>
        </Project>
        """;

    public UpgradeCommandTests()
    {
        Directory.CreateDirectory(PathOf("App"));
        Publish("Shop", "1.0.0", Class("Cart", "void Add(int count)", "void Clear()"), "Shop.Tax");
        Publish("Shop", "2.0.0", Class("Cart", "void Add(int quantity)"), "Shop.Tax");
        foreach (var major in new[] { 1, 2 })
        {
            Publish("Shop.Tax", $"{major}.0.0", Class("Tax", $"static void On(int net, int rate = {major})"));
            Publish("Shop.Gifts", $"{major}.0.0", Class("Gift", $"static void Wrap(int bows = {major})"));
        }

        Save("nuget.config", """
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><clear /><add key="ours" value="feed" /></packageSources>
              <packageSourceMapping>
                <clear /><packageSource key="ours"><package pattern="Shop*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
    }

    [Fact]
    public void An_upgrade_is_listed_without_a_trace_and_then_applied()
    {
        Save("Directory.Packages.props", WithBomAndCrLf(Versions));
        Save("App/Order.cs", WithBomAndCrLf(Code));
        Project("""<PackageReference Include="Shop" /><PackageReference Include="Shop.Gifts" />""", """
            <TargetFrameworks>net10.0;net10.0-browser</TargetFrameworks>
            <RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>
            """);

        var listed = Upgrade("shop@2.0", "App", "--format", "json");

        Assert.Equal(1, listed.ExitCode);
        Assert.Equal(
            ["ARG602 App/Order.cs 33", "ARG601 App/Order.cs 49", "ARG602 App/Order.cs 78", "ARG601 App/Order.cs 91"],
            JsonNode.Parse(listed.Output)!["findings"]!.AsArray()
                .Select(one => $"{one!["rule"]} {one["path"]} {one["column"]}"));
        Assert.Contains("Shop.Gifts 1.0.0 to 2.0.0, Shop.Tax 1.0.0 to 2.0.0", listed.Errors, StringComparison.Ordinal);
        Assert.Equal(WithBomAndCrLf(Code), Bytes("App/Order.cs"));
        Assert.Equal(WithBomAndCrLf(Versions), Bytes("Directory.Packages.props"));
        Assert.DoesNotContain("2.0.0", Text("App/packages.lock.json"), StringComparison.Ordinal);
        Assert.DoesNotContain("Shop/2.0.0", Text("App/obj/project.assets.json"), StringComparison.Ordinal);

        var applied = Upgrade("Shop@2.0.0", "App", "--apply");

        var mended = Code.Replace("On(1)", "On(1, rate: 1)")
            .Replace("count:", "quantity:")
            .Replace("Wrap()", "Wrap(bows: 1)");
        Assert.Equal(1, applied.ExitCode);
        Assert.StartsWith("App/Order.cs(3,110): warning ARG601: 'Clear'", applied.Output, StringComparison.Ordinal);
        Assert.Contains("wrote On(1, rate: 1), since", applied.Errors, StringComparison.Ordinal);
        Assert.Equal(WithBomAndCrLf(mended), Bytes("App/Order.cs"));
        Assert.Equal(WithBomAndCrLf(Versions.Replace("1.0.0", "2.0.0")), Bytes("Directory.Packages.props"));
    }

    [Theory]
    [InlineData("Shop.Tax@2.0.0", "", "no project has a PackageReference to Shop.Tax; it comes with another package")]
    [InlineData("Shop@1.5.0", "", "with Shop 1.5.0, NuGet takes 2.0.0 instead")]
    [InlineData("Shop@2.0.0", """<PackageReference Include="Shop.Tax" Version="1.0.0" />""", "NU1605")]
    public void What_NuGet_cannot_give_is_refused_with_its_cause(string package, string items, string cause)
    {
        Save("App/Order.cs", Code);
        var project = Project($"""<PackageReference Include="Shop" Version="1.0.0" />{items}""");
        var before = File.ReadAllText(project);

        var result = Upgrade(package, "App", "--apply");

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Errors, StringComparison.Ordinal);
        Assert.Equal((before, Code), (File.ReadAllText(project), Text("App/Order.cs")));
    }

    [Theory]
    [InlineData("Shop", "'Shop' is not Name@Version")]
    [InlineData("<Shop>@1.0", "is not Name@Version")]
    [InlineData("Shop@2.*", "'2.*' is not one version")]
    [InlineData("Shop@2.0.0 --from latest", "'latest' is not one version")]
    [InlineData("Shop@2.0.0 Missing.sln", "there is no such file or folder")]
    public void A_bad_argument_is_refused(string arguments, string cause)
    {
        var result = Upgrade(arguments.Split(' '));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(cause, result.Errors, StringComparison.Ordinal);
    }

    private static string Class(string name, params string[] methods) =>
        $"public class {name} {{ {string.Concat(methods.Select(method => $"public {method} {{ }}"))} }}";

    private static byte[] WithBomAndCrLf(string text) =>
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))];

    private byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    private string Text(string name) => File.ReadAllText(PathOf(name));

    private Result Upgrade(params string[] arguments)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        var code = CommandLine.Run(["upgrade", .. arguments], new Terminal(output, errors) { Folder = Folder });
        return new Result(code, output.ToString(), errors.ToString());
    }

    private string Project(string items, string properties = "<TargetFramework>net10.0</TargetFramework>") =>
        Save("App/App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>{properties}<NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);

    private void Publish(string id, string version, string source, string? dependency = null) =>
        LocalPackage.Write(PathOf("feed"), id, version, source, dependency);
}
