using System.Text;
using ArgNaming.Tool.Upgrades.Versions;

namespace ArgNaming.Tool.Tests.Upgrades;

/// <summary>In the files, <c>«1.0»</c> marks a version that has to change.</summary>
public sealed class VersionDeclarationTests : Workbench
{
    [Theory]
    [InlineData(
        """<PackageReference Include="shop" Version="«1.0»" />""",
        "<PackageReference Include='Other' Version='1.0' />")]
    [InlineData("<PackageReference Condition=\"1 > 0\" Include='Shop'\n Version = '[«1.0»]' />", "")]
    [InlineData("<PackageReference Include='Shop'><!-- 1.0 --><Version>\n «1.*»\n</Version></PackageReference>", "")]
    [InlineData("<PackageReference Include='Shop' />", "<PackageReference Update='Shop' Version='«[1.0,2.0)»' />")]
    [InlineData(
        "<PackageReference Include='Shop' VersionOverride='«1.0»' />",
        "<PackageVersion Include='Shop' Version='1.0' />")]
    [InlineData("", "<GlobalPackageReference Include='Shop' Version='«1.0»' />")]
    public void The_version_is_set_on_the_item_that_gives_it(string own, string shared) => AssertSet(
        ("App/App.csproj", $"<ItemGroup>{own}</ItemGroup>"),
        ("Directory.Packages.props", $"<ItemGroup>{shared}</ItemGroup>"));

    [Fact]
    public void A_property_is_followed_through_imports_and_takes_other_packages_along()
    {
        var declarations = AssertSet(
            ("App/App.csproj", "<ItemGroup><PackageReference Include='Shop;Other' Version='[$(Shop)]' /></ItemGroup>"),
            ("App/Directory.Build.props", """
                <Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(Here)../'))" />
                <PropertyGroup><Shop>$(Family)</Shop><Shop>$(Shop)</Shop></PropertyGroup>
                """),
            ("Directory.Build.props", """<Import Project="$(Root)eng\Versions.props" />"""),
            ("eng/Versions.props", "<PropertyGroup><family>«1.0»</family><Unused>1.0</Unused></PropertyGroup>"));

        Assert.Equal([(PathOf("App/App.csproj"), "Other")], declarations.Companions);
    }

    [Fact]
    public void A_version_from_outside_the_files_is_not_found()
    {
        var declarations = AssertSet(("App/App.csproj", "<PackageReference Include='Shop' Version='$(FromSdk)' />"));

        Assert.Equal([PathOf("App/App.csproj")], declarations.Unfound);
    }

    private VersionDeclarations AssertSet(params (string Name, string Text)[] files)
    {
        static string With(string text, string? version) => "<Project>" + string.Concat(
            text.Split('«', '»').Select((part, index) => index % 2 == 0 ? part : version ?? part)) + "</Project>";
        foreach (var (name, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
            Save(name, With(text, version: null));
        }

        var versions = Array.Empty<NuGet.Versioning.NuGetVersion>().ToLookup(_ => "");
        var graph = new PackageGraph(PathOf(files[0].Name), ["Shop", "Other"], versions, []);
        var declarations = new VersionDeclarations("Shop", [graph]);

        Assert.Equal(
            files.Where(file => file.Text.Contains('«'))
                .Select(file => (Path.GetFullPath(file.Name, Folder), With(file.Text, "2.0.0"))),
            declarations.Set("2.0.0", new Terminal(TextWriter.Null, TextWriter.Null))
                .Select(change => (change.Path, Encoding.UTF8.GetString(change.After!))));
        return declarations;
    }
}
