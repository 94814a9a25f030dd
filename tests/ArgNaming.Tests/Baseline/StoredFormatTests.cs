using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

/// <summary>
/// Format1.txt is a file as release 0.1 wrote it, and Format2.txt one of release 0.2. Users have committed such files,
/// so they never change, and every release reads all of them.
/// </summary>
public sealed class StoredFormatTests
{
    private static readonly string Format1 = Repository.Read("tests/ArgNaming.Tests/Baseline/Format1.txt");
    private static readonly string Format2 = Repository.Read("tests/ArgNaming.Tests/Baseline/Format2.txt");

    private static readonly string Modern = Build(".NETCoreApp,Version=v8.0", Samples.Calls);

    [Fact]
    public async Task A_format_1_file_lists_every_member_of_its_library() =>
        Assert.Empty(await With(Format1, Samples.Library).BaselineFindingsAsync());

    [Fact]
    public async Task A_format_1_file_protects_every_name_that_callers_could_use()
    {
        var renamed = Samples.Library.Replace("p_", "q_").Replace("[ArgNaming.PositionalOnly] int free", "int other");
        var findings = await With(Format1, renamed).BaselineFindingsAsync();

        Assert.Equal(Enumerable.Repeat("ARG301", Samples.RenameableMembers), findings.Select(finding => finding.Id));
        Assert.Equal(
            Samples.Library.Split("p_").Length - 2,
            findings.Sum(finding => finding.Message().Split("' to '").Length - 1));
    }

    [Theory]
    [InlineData("Fonts", "Desktop")]
    [InlineData("Mode.A | Mode.B", "Mode.A")]
    [InlineData("-1.5e-30f", "-1.5e-31f")]
    [InlineData("double.NaN", "0")]
    [InlineData("\\u2028", "")]
    public async Task A_format_1_file_protects_its_defaults(string old, string now)
    {
        var findings = await With(Format1, Samples.Library.Replace(old, now)).BaselineFindingsAsync();

        Assert.Equal("ARG305", Assert.Single(findings).Id);
    }

    [Fact]
    public async Task A_format_2_file_lists_every_member_of_its_library() =>
        Assert.Empty(await With(Format2, Modern).BaselineFindingsAsync());

    [Theory]
    [InlineData("[CallerLineNumber]", "", "ARG305 log.Trace()")]
    [InlineData("[CallerArgumentExpression(\"holds\")]", "", "ARG305 log.Check(true)")]
    [InlineData("holds", "condition", "ARG301")]
    [InlineData("mode = @event.Größe.Mode.B", "mode = @event.Größe.Mode.A", "ARG305 log.Level()")]
    [InlineData("Width, int Height", "Height, int Width", "ARG305 log.Measure(\"text\")")]
    [InlineData("@in, int @out", "@out, int @in", "ARG305 log.All()")]
    [InlineData("public void Flush(bool wait) { }", "", "")]
    [InlineData("Unnamed()", "Unnamed(int a)", "ARG304 log.Unnamed()")]
    [InlineData("Flush(bool wait)", "Flush(int wait)", "ARG304 log.Flush(true)")]
    public async Task A_format_2_file_protects_what_it_adds(string old, string now, string expected) =>
        Assert.Equal(expected, await With(Format2, Modern.Replace(old, now)).CallsAsync());

    [Theory]
    [InlineData("")]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public async Task The_same_text_is_written_and_read_in_every_culture(string culture)
    {
        const string Renamed = "public class C { public void M(int id) { } }";
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        var older = Build(".NETStandard,Version=v2.0", Samples.Calls.Replace("public void Flush", "void Flush"));

        Assert.Equal(Format2, BaselineWriter.Write([await ListAsync(Modern), await ListAsync(older)]));
        Assert.Equal(
            "ID>id",
            await With("# ARGNAMING BASELINE 1\nC.M(int ID)", Renamed, "PUBLICAPI.SHIPPED.TXT").BreaksAsync());
        Assert.Single(Read("# ARGNAMING BASELINE 3").Problems);
    }

    private static string Build(string framework, string more)
    {
        const string First = "namespace ArgNaming";
        var attribute = $"[assembly: System.Runtime.Versioning.TargetFramework(\"{framework}\")]\n";
        return Samples.Library.Replace(First, attribute + First) + more;
    }

    private static async Task<ListedAssembly> ListAsync(string source) =>
        BaselineWriter.List((await Sandbox.Create(source).GetCompilationAsync())!.Assembly);
}
