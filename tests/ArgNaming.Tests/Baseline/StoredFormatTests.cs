using System.Globalization;
using ArgNaming.Analyzers.Baseline;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

/// <summary>Format1.txt is a file as release 0.1 wrote it. Users have committed such files, so it never changes, and every release reads all of it.</summary>
public sealed class StoredFormatTests
{
    private static readonly string Format1 = Repository.Read("tests/ArgNaming.Tests/Baseline/Format1.txt");

    [Fact]
    public async Task A_format_1_file_lists_every_member_of_its_library() => Assert.Empty(await With(Format1, Samples.Library).BaselineFindingsAsync());

    [Fact]
    public async Task A_format_1_file_protects_every_name_that_callers_could_use()
    {
        var findings = await With(Format1, Samples.Library.Replace("p_", "q_").Replace("[ArgNaming.PositionalOnly] int free", "int other")).BaselineFindingsAsync();

        Assert.Equal(Enumerable.Repeat("ARG301", Samples.RenameableMembers), findings.Select(finding => finding.Id));
        Assert.Equal(Samples.Library.Split("p_").Length - 2, findings.Sum(finding => finding.GetMessage(CultureInfo.InvariantCulture).Split("' to '").Length - 1));
    }

    [Theory]
    [InlineData("")]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public async Task The_same_text_is_written_and_read_in_every_culture(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);

        Assert.Equal(Format1, BaselineWriter.Write((await Sandbox.Create(Samples.Library).GetCompilationAsync())!));
        Assert.Equal("ID>id", await With("# ARGNAMING BASELINE 1\nC.M(int ID)", "public class C { public void M(int id) { } }", "PUBLICAPI.SHIPPED.TXT").BreaksAsync());
        Assert.Single(Read("# ARGNAMING BASELINE 3").Problems);
    }
}
