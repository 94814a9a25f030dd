using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tests.Calls;

/// <summary>A call that CA2208, CA2017 or CA2241 warns about gets no second warning.</summary>
public sealed class SdkRulesTests
{
    private const string Logging = """
        namespace Microsoft.Extensions.Logging
        {
            static class LoggerExtensions
            {
                public static void LogError(this Subject logger, string message, params object[] args) { }
                public static void LogError(this Subject logger, Exception exception, string message) { }
            }
        }
        """;

    private const string Sentence = """throw new ArgumentNullException("Give a path.");""";
    private const string Crossed = """throw new ArgumentException(nameof(path), "Give a path.");""";
    private const string Culture = """string.Format("{0}", path, System.Globalization.CultureInfo.InvariantCulture);""";
    private const string Logged = """this.LogError("Stopped.", new Exception());""";

    [Theory]
    [InlineData(Sentence, "dotnet_diagnostic.CA2208.severity = warning")]
    [InlineData(Crossed, "dotnet_diagnostic.CA2208.severity = error")]
    [InlineData(Crossed, "dotnet_analyzer_diagnostic.category-Usage.severity = warning")]
    [InlineData(Culture, "dotnet_diagnostic.CA2241.severity = warning")]
    [InlineData(Logged, "")]
    public async Task It_is_silent_only_while_the_SDKs_analyzers_run(string statement, string options)
    {
        Assert.Empty(await FindAsync(statement, options, hasAnalyzers: true));
        Assert.Single(await FindAsync(statement, options, hasAnalyzers: false));
    }

    [Theory]
    [InlineData(Sentence, "")]
    [InlineData(Sentence, "dotnet_diagnostic.CA2208.severity = suggestion")]
    [InlineData(Culture, "")]
    [InlineData(Logged, "dotnet_diagnostic.CA2017.severity = none")]
    [InlineData(Logged, "dotnet_analyzer_diagnostic.severity = suggestion")]
    public async Task A_rule_that_does_not_warn_does_not_count(string statement, string options) =>
        Assert.Single(await FindAsync(statement, options, hasAnalyzers: true));

    [Theory]
    [InlineData("""throw new ArgumentNullException($"{path} is missing");""")]
    [InlineData("""ArgumentNullException.ThrowIfNull(path, "Give a path.");""")]
    [InlineData("""this.LogError($"Lost {path}", new Exception());""")]
    [InlineData("""this.LogError("{User} lost {Path}", path, user);""")]
    public async Task A_call_that_the_SDK_does_not_see_is_reported(string statement) =>
        Assert.Single(await FindAsync(statement, "dotnet_analyzer_diagnostic.severity = warning", hasAnalyzers: true));

    [Fact]
    public async Task A_host_that_says_nothing_of_the_SDK_gets_the_finding()
    {
        var subject = Snippet.Statements(Logged);

        var project = Sandbox.Create("using Microsoft.Extensions.Logging;\n" + subject + Logging);

        Assert.Single(await project.FindingsAsync("ARG106"));
    }

    private static async Task<IEnumerable<Diagnostic>> FindAsync(string statement, string options, bool hasAnalyzers)
    {
        var subject = Snippet.Members($"void Open(string path, string user) {{ {statement} }}");
        var properties = hasAnalyzers
            ? "build_property._ArgNamingSeesSdkAnalyzers = true\nbuild_property.PlatformNeutralAssembly ="
            : "build_property._ArgNamingSeesSdkAnalyzers = false";
        var build = SourceText.From("is_global = true\n" + properties);
        var project = Sandbox.Create("using Microsoft.Extensions.Logging;\n" + subject + Logging)
            .WithOptions(options)
            .AddAnalyzerConfigDocument(".globalconfig", build, filePath: "/src/.globalconfig").Project;
        Assert.Empty(await project.ErrorsAsync());
        return (await project.FindingsAsync()).Where(finding => finding.Id is "ARG102" or "ARG106");
    }
}
