using System.Net;
using System.Net.Sockets;
using System.Text;

namespace ArgNaming.Tool.Tests;

/// <summary><c>Name@Version</c>. These tests change the current folder, so they run alone.</summary>
[Collection(nameof(PublishedPackageTests))]
[CollectionDefinition(nameof(PublishedPackageTests), DisableParallelization = true)]
public sealed class PublishedPackageTests : Workbench
{
    private const string Feed = """<add key="feed" value="feed" />""";
    private const string Other = """<add key="other" value="other" />""";

    [Theory]
    [InlineData("Shop.Core@1.4.0", "count")]
    [InlineData("shop.core@1.4", "count")]
    [InlineData("Shop.Core@2.0.0-Beta.1", "quantity")]
    public void A_baseline_starts_from_exactly_the_version_named(string reference, string parameter)
    {
        Publish("feed", "1.4.0", "count");
        Publish("feed", "2.0.0-beta.1", "quantity");
        Configure(Feed);

        var result = RunBelowConfig("baseline", reference);

        Assert.Equal((0, ""), (result.ExitCode, result.Errors));
        Assert.Equal($"Cart.Add(int {parameter})", result.Lines[^1]);
    }

    [Fact]
    public void Diff_takes_it_on_either_side_and_from_any_source()
    {
        Publish("feed", "1.4.0", "count");
        Publish("other", "1.5.0", "quantity");
        Configure(Feed + Other);

        var result = RunBelowConfig("diff", "Shop.Core@1.4.0", "Shop.Core@1.5.0");

        Assert.Equal((1, ""), (result.ExitCode, result.Errors));
        Assert.StartsWith("Shop.Core@1.5.0: warning ARG301: ", Assert.Single(result.Lines), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "first")]
    [InlineData("""<disabledPackageSources><add key="feed" value="true" /></disabledPackageSources>""", "second")]
    [InlineData(
        """
        <packageSourceMapping>
          <packageSource key="feed"><package pattern="*" /></packageSource>
          <packageSource key="other"><package pattern="Shop.*" /></packageSource>
        </packageSourceMapping>
        """,
        "second")]
    public void The_first_source_that_is_enabled_and_mapped_wins(string sections, string parameter)
    {
        Publish("feed", "1.4.0", "first");
        Publish("other", "1.4.0", "second");
        Configure(Feed + Other, sections);

        Assert.Equal($"Cart.Add(int {parameter})", RunBelowConfig("baseline", "Shop.Core@1.4.0").Lines[^1]);
    }

    [Fact]
    public void A_file_of_that_name_wins()
    {
        Publish("feed", "1.4.0", "published");
        Configure(Feed);
        Save("src/Shop.Core@1.4.0", Compile(Cart("local")));

        Assert.Equal("Cart.Add(int local)", RunBelowConfig("baseline", "Shop.Core@1.4.0").Lines[^1]);
    }

    [Theory]
    [InlineData("Shop.Core@1.3.0", Feed, "no NuGet source has this package in this version; asked 'feed'")]
    [InlineData("Shop.Cor@1.4.0", Feed, "no NuGet source has this package")]
    [InlineData("Shop.Core@1.*", Feed, "'1.*' is not an exact package version")]
    [InlineData("Shop.Core@", Feed, "'' is not an exact package version")]
    [InlineData("Shop@1.0.0-old.dll", Feed, "there is no such file")]
    [InlineData("Shop.Core@1.4.0", "", "no enabled package source")]
    [InlineData("Shop.Core@1.4.0", Other + Feed, "cannot use the NuGet source 'other': there is no folder")]
    [InlineData("Shop.Core@1.4.0", "<add", "cannot read the NuGet configuration")]
    public void What_cannot_be_fetched_is_explained(string reference, string sources, string cause)
    {
        Publish("feed", "1.4.0", "count");
        Configure(sources);

        AssertRefused(reference, cause);
    }

    [Fact]
    public void A_package_that_is_mapped_to_no_source_is_not_looked_for()
    {
        Publish("feed", "1.4.0", "count");
        Configure(Feed, """
            <packageSourceMapping>
              <packageSource key="feed"><package pattern="Bank.*" /></packageSource>
            </packageSourceMapping>
            """);

        AssertRefused("Shop.Core@1.4.0", "packageSourceMapping gives this package no enabled source");
    }

    [Theory]
    [InlineData(true, "Unable to load the service index")]
    [InlineData(false, "it uses HTTP")]
    public void A_server_that_is_down_or_insecure_is_named(bool allowsHttp, string cause)
    {
        // A port that is bound, and not listened on, refuses connections and stays ours.
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, port: 0));
        var address = $"http://{socket.LocalEndPoint}/v3/index.json";
        Configure($"""<add key="server" value="{address}" allowInsecureConnections="{allowsHttp}" />""");

        AssertRefused("Shop.Core@1.4.0", $"cannot use the NuGet source 'server': {cause}");
    }

    [Fact]
    public void A_server_gets_the_credentials_of_the_configuration()
    {
        using var server = new PrivateFeed(Package("1.4.0", "count"));
        Configure(server);

        Assert.Equal("Cart.Add(int count)", RunBelowConfig("baseline", "Shop.Core@1.4.0").Lines[^1]);
        AssertRefused("Shop.Core@1.5.0", "no NuGet source has this package in this version");
    }

    [Theory]
    [InlineData(HttpStatusCode.Unauthorized)]
    [InlineData(HttpStatusCode.Forbidden)]
    [InlineData(HttpStatusCode.NotFound)]
    [InlineData(HttpStatusCode.ServiceUnavailable)]
    public void A_download_that_fails_ends_the_search(HttpStatusCode status)
    {
        using var server = new PrivateFeed(Package("1.4.0", "count")) { DownloadStatus = status };
        Publish("other", "1.4.0", "impostor");
        Configure(server, Other);

        var errors = AssertRefused("Shop.Core@1.4.0", "cannot use the NuGet source 'server'");

        Assert.Matches($@"\b{(int)status}\b", errors);
    }

    [Fact]
    public void A_server_that_sends_text_is_not_taken_to_have_sent_a_baseline()
    {
        using var server = new PrivateFeed([.. "Sign.In(string user)"u8]);
        Configure(server);

        var result = RunBelowConfig("diff", "Shop.Core@1.4.0", Dll("v2", Cart("count")));

        Assert.Equal(2, result.ExitCode);
        Assert.StartsWith("Shop.Core@1.4.0: error: ", result.Errors, StringComparison.Ordinal);
    }

    private static string Cart(string parameter) => $"public interface Cart {{ void Add(int {parameter}); }}";

    private static byte[] Package(string version, string parameter)
    {
        var nuspec = $"<package><metadata><id>Shop.Core</id><version>{version}</version></metadata></package>";
        return Zip(
            ("Shop.Core.nuspec", Encoding.UTF8.GetBytes(nuspec)), ("lib/net8.0/Library.dll", Compile(Cart(parameter))));
    }

    private void Publish(string feed, string version, string parameter)
    {
        Directory.CreateDirectory(PathOf(feed));
        Save($"{feed}/Shop.Core.{version}.nupkg", Package(version, parameter));
    }

    private void Configure(PrivateFeed server, string laterSources = "") => Configure(
        $"""<add key="server" value="{server.Address}" allowInsecureConnections="true" />{laterSources}""",
        $"""
        <packageSourceCredentials>
          <server>
            <add key="Username" value="{PrivateFeed.User}" />
            <add key="ClearTextPassword" value="{PrivateFeed.Password}" />
          </server>
        </packageSourceCredentials>
        """);

    private void Configure(string sources, string sections = "")
    {
        Directory.CreateDirectory(PathOf("src"));
        Save("nuget.config", $"""
            <configuration><packageSources><clear />{sources}</packageSources>{sections}</configuration>
            """);
    }

    private Result RunBelowConfig(params string[] arguments)
    {
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = PathOf("src");
        try
        {
            return Run(arguments);
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    private string AssertRefused(string reference, string cause)
    {
        var baseline = Save("out.txt", "precious");

        var result = RunBelowConfig("baseline", reference, "-o", baseline);

        Assert.Equal((2, "precious"), (result.ExitCode, File.ReadAllText(baseline)));
        Assert.StartsWith($"{reference}: error: ", result.Errors, StringComparison.Ordinal);
        Assert.Contains(cause, result.Errors, StringComparison.Ordinal);
        return result.Errors;
    }
}
