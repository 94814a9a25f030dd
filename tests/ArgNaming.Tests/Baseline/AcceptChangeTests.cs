using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

/// <summary>Accepting ARG304 and ARG305, in both kinds of baseline.</summary>
public sealed class AcceptChangeTests
{
    private const string Wait = "public class C { public void M(long ms) { } public void M(int seconds) { } }";

    [Theory]
    [InlineData("C.M(int a = 1)", "public void M(int a) { }", "C.M(int a)")]
    [InlineData("C.M(int a = 1)", "public void M(int a = 2) { }", "C.M(int a = 2)")]
    [InlineData("C.M(int a)", "public void M(int a, bool b) { }", "C.M(int a, bool b)")]
    [InlineData("C.M(int count)", "public void M(string text) { }", "C.M(string text)")]
    [InlineData("C.this[int a, int b = 1]", "public int this[int a, int b = 2] => 0;", "C.this[int a, int b = 2]")]
    [InlineData("C.M(int a) -> (int X, int Y)", "public (int Y, int X) M(int a) => (1, 2);",
        "C.M(int a) -> (int Y, int X)")]
    [InlineData("C.M(long ms)", "public void M(long ms) { } public void M(int sec) { }", "C.M(int sec)\nC.M(long ms)")]
    public async Task The_own_file_comes_to_describe_the_member_and_keeps_its_version(
        string before,
        string members,
        string after)
    {
        const string Header = "# ArgNaming baseline 1\n";
        var source = $"public class C {{ {members} }}";

        var project = await With($"{Header}{before}\n", source).PickAsync("Accept");

        Assert.Equal($"{Header}{after}\n", await project.FileAsync());
        Assert.Equal(source, await project.SourceAsync());
        Assert.Empty(await project.BaselineFindingsAsync());
    }

    [Fact]
    public async Task The_line_keeps_its_targets_and_that_of_another_target_stays()
    {
        const string Lines = "# ArgNaming baseline 2\nC.M(int a = 1) (only net8.0)\nC.M(int a = 5) (only net9.0)\n";
        const string Source = """
            [assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v8.0")]
            public class C { public void M(int a = 2) { } }
            """;

        var project = await With(Lines, Source).PickAsync("Accept");

        Assert.Equal(Lines.Replace("= 1", "= 2"), await project.FileAsync());
    }

    [Fact]
    public async Task A_rename_in_the_same_member_is_not_accepted_with_it()
    {
        const string Source = "public class C { public void M(int a = 2, int b = 0) { } }";

        var project = await With("C.M(int a = 1, int old = 0)\n", Source).PickAsync("Accept the change");

        Assert.Equal("old>b", await project.BreaksAsync());
    }

    [Fact]
    public async Task With_PublicAPI_files_each_line_of_the_member_is_marked_as_removed()
    {
        const string Api = "C.this[int a, int b = 1].get -> int\nC.this[int a, int b = 1].set -> void\n";
        const string Source = "public class C { public int this[int a, int b] { get => 0; set { } } }";

        var project = await With(Api, Source, Shipped).PickAsync("Accept");

        Assert.Equal(Api, await project.FileAsync(Shipped));
        Assert.Equal(Api.Replace("C.this", "*REMOVED*C.this"), await project.FileAsync(Unshipped));
        Assert.Empty(await project.BaselineFindingsAsync());
    }

    [Fact]
    public async Task With_PublicAPI_files_a_new_overload_is_accepted_by_shipping_its_line()
    {
        var project = With("C.M(long ms) -> void\n", Wait, Shipped);
        Assert.Null(await project.ActionAsync("Accept"));

        project = await project.WithFile(Unshipped, "#nullable enable\nC.M(int seconds) -> void\n").PickAsync("Accept");

        Assert.Equal("C.M(int seconds) -> void\nC.M(long ms) -> void\n", await project.FileAsync(Shipped));
        Assert.Equal("#nullable enable\n", await project.FileAsync(Unshipped));
        Assert.Empty(await project.BaselineFindingsAsync());
    }

    [Fact]
    public async Task A_generated_member_can_only_be_accepted()
    {
        var generator = new GeneratorReference("public class G { public void M(int a) { } }");
        var project = With("G.M(int a = 1)\n", "").AddAnalyzerReference(generator);

        var action = Assert.Single(await project.ActionsAsync(Assert.Single(await project.BaselineFindingsAsync())));

        Assert.Equal("G.M(int a)\n", await (await project.ApplyAsync(action)).FileAsync());
    }
}
