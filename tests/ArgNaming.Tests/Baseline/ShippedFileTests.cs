using ArgNaming.Analyzers.Baseline;
using static ArgNaming.Tests.Baseline.Baselines;
using static ArgNaming.Tests.Baseline.Release;

namespace ArgNaming.Tests.Baseline;

/// <summary>What each kind of file can tell about calls and about target frameworks.</summary>
public sealed class ShippedFileTests
{
    private const string Version1 = "# ArgNaming baseline 1\n";
    private const string Version2 = "# ArgNaming baseline 2\n";
    private const string Share = "System.IO.FileShare";

    [Theory]
    [InlineData("C.M(int a = 3) -> void", "void M(int a = 0)", "ARG305 c.M()")]
    [InlineData("C.M() -> void", "void M(int a)", "ARG304 c.M()")]
    [InlineData("C.M(bool a) -> void", "void M()", "ARG304 c.M(true)")]
    [InlineData("C.M(string! a) -> (int W, string? H)", "(string H, int W) M(string a)", "ARG305 c.M(\"a\")")]
    [InlineData("C.M(string! a) -> (int W, string? H)", "(int W, string H) M(string a)", "")]
    [InlineData("C.M(string? a) -> void", "void M(string a); void M(Version a)", "ARG304 c.M(null)")]
    [InlineData("C.M(string! a) -> void", "void M(string a); void M(Version a)", "")]
    [InlineData("C.M(System.Guid a = default(System.Guid)) -> void", "void M(Guid a = default)", "")]
    [InlineData("C.M(System.IO.Stream? a = null) -> void", "void M(Stream a = default)", "")]
    [InlineData("C.M(double a = NaN, char b = 'é') -> void", "void M(double a = double.NaN, char b = 'é')", "")]
    [InlineData("C.M(string! a = \"x\\n\") -> void", "void M(string a = \"x\\u000a\")", "")]
    [InlineData("C.M(string! a = \"\") -> void", "void M([CallerMemberName] string a = null)", "")]
    [InlineData($"C.M({Share} a = {Share}.Read | {Share}.Delete)", "void M(FileShare a = (FileShare)5)", "")]
    [InlineData($"C.M({Share} a = {Share}.Read)", "void M(FileShare a = default)", "ARG305 c.M()")]
    public async Task A_PublicAPI_file_serves_as_the_baseline(string line, string now, string expected) =>
        Assert.Equal(expected, await AgainstAsync(line, Class(now), Shipped));

    [Fact]
    public async Task The_members_that_the_compiler_adds_to_a_record_have_not_changed_into_others() => Assert.Equal(
        "",
        await AgainstAsync("R.R(R! original) -> void", "public record R { public R(int a) { } }", Shipped));

    [Theory]
    [InlineData("C.M(string a)", "(int H, int W) M(string a)")]
    [InlineData("C.M(string a = \"\")", "void M(string a = \"\")")]
    [InlineData("C.M(string a = \"\")", "void M([CallerMemberName] string a = null)")]
    [InlineData("C.M(string a = default)", "void M(string a = \"too long to have been written\")")]
    [InlineData("C.M(int a)", "void M()")]
    public async Task Version_1_gives_no_finding_about_what_it_never_recorded(string line, string now) =>
        Assert.Empty(await Library(Class(now)).WithFile(Own, Version1 + line).BaselineFindingsAsync());

    [Fact]
    public async Task A_line_that_a_fix_adds_to_a_version_1_file_is_complete_and_counts_there()
    {
        var source = Class("(int W, int H) M([CallerMemberName] string a = \"\")");
        var file = await (await Library(source).WithFile(Own, Version1).PickAsync("Add to")).FileAsync();

        Assert.Equal(Version1 + "C.M(string a = [CallerMemberName]) -> (int W, int H)\n", file);
        Assert.Equal("ARG305 c.M()", await AgainstAsync(file, source.Replace("[CallerMemberName]", "")));
    }

    [Theory]
    [InlineData("void M(string? b)", "ARG301")]
    [InlineData("void M(string? a)", "")]
    [InlineData("void M(ref string? a)", "")]
    public async Task A_line_that_is_removed_and_added_again_keeps_its_names(string now, string expected)
    {
        var project = Library("#nullable enable\n" + Class(now))
            .WithFile(Shipped, "C.M(string! a) -> void")
            .WithFile(Unshipped, "*REMOVED*C.M(string! a) -> void\nC.M(string? a) -> void");

        Assert.Equal(expected, await project.CallsAsync());
    }

    [Theory]
    [InlineData("", 2, "")]
    [InlineData("C.M(int a = 2) -> void", 2, "")]
    [InlineData("C.M(int a = 2) -> void", 1, "")]
    [InlineData("C.M(int a = 2) -> void", 3, "ARG305 c.M()")]
    public async Task The_unshipped_file_accepts_a_new_default(string added, int value, string expected)
    {
        var project = Library(Class($"void M(int a = {value})"))
            .WithFile(Shipped, "C.M(int a = 1) -> void")
            .WithFile(Unshipped, "*REMOVED*C.M(int a = 1) -> void\n" + added);

        Assert.Equal(expected, await project.CallsAsync());
    }

    [Theory]
    [InlineData("C.M(int a, int b = 0)", false, true)]
    [InlineData("C.M(int a, int b)", false, false)]
    [InlineData("C.M(short a = 0)", true, false)]
    [InlineData("C.Other(int a = 0, int b = 0)", false, false)]
    public async Task Other_rules_can_ask_which_defaults_have_shipped(string line, bool first, bool second)
    {
        var project = With(line, Class("void M(int a = 0, int b = 0)"));
        var member = (IMethodSymbol)(await project.GetCompilationAsync())!.GetSymbolsWithName("M").Single();
        var shipped = ShippedApi.For(project.AnalyzerOptions, CancellationToken.None)!;

        Assert.Equal([first, second], member.Parameters.Select(shipped.HasShippedDefault));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF \r\n")]
    public async Task An_empty_baseline_is_reported_but_an_empty_PublicAPI_file_is_not(string text)
    {
        var finding = Assert.Single(await With(text, "class C { }").BaselineFindingsAsync());

        Assert.Equal(("ARG902", "/src/" + Own), (finding.Id, finding.Location.GetLineSpan().Path));
        Assert.Contains("the file is empty", finding.Message(), StringComparison.Ordinal);
        Assert.Empty(await With(text, "class C { }", Shipped).BaselineFindingsAsync());
    }

    [Theory]
    [InlineData("public void M(int a) { }", "")]
    [InlineData("public void M(int a, int changedToo) { }", "")]
    [InlineData("public void Other(int a) { }", "ARG304 c.M(1)")]
    public async Task A_member_under_an_inactive_condition_is_another_targets(string inactive, string expected)
    {
        var source = $"public class C {{ public void M(string a, bool b) {{ }}\n#if OTHER\n{inactive}\n#endif\n}}";

        Assert.Equal(expected, await AgainstAsync(Version1 + "C.M(int a)", source));
        Assert.Equal(expected, await AgainstAsync("C.M(int a) -> void", source, Shipped));
    }

    [Theory]
    [InlineData("#if OTHER\npublic partial class C { public void M(int a) { } }\n#endif\n"
        + "public partial class C { public void M(long b) { } }")]
    [InlineData("public class C { public void M(\n#if OTHER\nint a\n#else\nstring b\n#endif\n) { } }")]
    public async Task An_inactive_part_of_the_type_or_of_the_parameter_list_counts_too(string source) =>
        Assert.Equal("", await AgainstAsync(Version2 + "C.M(int a)", source));

    [Theory]
    [InlineData("v8.0", "C.M(int a) (only net8.0, net9.0)", "ARG304 c.M(1)")]
    [InlineData("v6.0", "C.M(int a) (only net8.0, net9.0)", "")]
    [InlineData("v8.0", "C.M(Other.Type a)", "")]
    [InlineData("v8.0", "C.M(string a = \"x\") (only net9.0)", "")]
    [InlineData("v8.0", "C.M(string a = \"x\")\nC.M(string a = null)", "")]
    public async Task A_line_counts_only_for_the_targets_that_had_it(string version, string lines, string expected)
    {
        var target = $"[assembly: System.Runtime.Versioning.TargetFramework(\".NETCoreApp,Version={version}\")]\n";

        Assert.Equal(expected, await AgainstAsync(Version2 + lines, target + Class("void M(string a = null)")));
    }

    [Theory]
    [InlineData(Version1, "void M(Guid b)", "")]
    [InlineData(Version1, "void M(int b, bool z)", "ARG304 c.M(1)")]
    [InlineData(Version2, "void M(Guid b)", "ARG304 c.M(1)")]
    public async Task Beside_a_surviving_overload_only_version_2_tells_a_new_type_from_another_target(
        string header,
        string now,
        string expected) =>
        Assert.Equal(
            expected,
            await AgainstAsync(header + "C.M(string a)\nC.M(int b)", Class("void M(string a); " + now)));
}
