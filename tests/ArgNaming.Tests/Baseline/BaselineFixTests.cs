using System.Text;
using ArgNaming.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Text;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

public sealed class BaselineFixTests
{
    private const string Three = "public class C { public void A(int a) { } public void M(int m) { } public void Z(int z) { } }";

    [Theory]
    [InlineData("", "# ArgNaming baseline 2\nC.A(int a)\nC.M(int m)\nC.Z(int z)\n")]
    [InlineData("# ArgNaming baseline 1", "# ArgNaming baseline 1\nC.A(int a)\nC.M(int m)\nC.Z(int z)\n")]
    [InlineData("# ArgNaming baseline 1\r\nC.M(int m)", "# ArgNaming baseline 1\r\nC.A(int a)\r\nC.M(int m)\r\nC.Z(int z)")]
    [InlineData("# ArgNaming baseline 1\n\n# About M\n  C.M(int m) \n\n# End\n", "# ArgNaming baseline 1\n\nC.A(int a)\n# About M\n  C.M(int m) \nC.Z(int z)\n\n# End\n")]
    [InlineData("C.Z(int z)\nC.Gone(int g)\n?\nC.A(int a)\nC.A(int a)\n", "C.Z(int z)\nC.Gone(int g)\nC.M(int m)\n?\nC.A(int a)\nC.A(int a)\n")]
    public async Task Adding_inserts_sorted_lines_and_changes_nothing_else(string before, string after)
    {
        var project = await With(before, Three).FixAllAsync("ARG303", ActionKeys.Add);

        Assert.Equal(after, await project.FileAsync());
        Assert.DoesNotContain(await project.BaselineFindingsAsync(), finding => finding.Id == "ARG303");
    }

    [Fact]
    public async Task Adding_keeps_the_encoding()
    {
        var project = Sandbox.Create(Three).AddAdditionalDocument(Own, SourceText.From("C.M(int m)\n", Encoding.Unicode)).Project;

        Assert.Equal(Encoding.Unicode, (await (await project.FixAllAsync("ARG303", ActionKeys.Add)).AdditionalDocuments.Single().GetTextAsync()).Encoding);
    }

    [Fact]
    public async Task Adding_a_member_does_not_accept_its_rename()
    {
        var project = await With("C.M(int a)\n", "public class C { public void M(int b, bool c = false) { } }").FixAllAsync("ARG303", ActionKeys.Add);

        Assert.Equal("C.M(int a)\nC.M(int a, bool c = false)\n", await project.FileAsync());
        Assert.Equal("ARG301", Assert.Single(await project.BaselineFindingsAsync()).Id);
        Assert.Empty(await (await project.PickAsync("Accept")).BaselineFindingsAsync());
    }

    [Fact]
    public async Task Target_frameworks_add_their_members_to_the_one_file_they_share()
    {
        const string Source = "public class C {\n#if NEW\npublic void New(int a) { }\n#else\npublic void Old(int a) { }\n#endif\npublic void Both(int a) { } }";
        var first = With("", Source);
        var second = Sandbox.Create(first.Solution, "Second", Source).WithParseOptions(new CSharpParseOptions(preprocessorSymbols: ["NEW"])).WithFile(Own, "");

        var changed = await second.FixAllAsync("ARG303", ActionKeys.Add);

        Assert.Equal("# ArgNaming baseline 2\nC.Both(int a)\nC.New(int a)\nC.Old(int a)\n", await changed.FileAsync());

        // A language server sends the edits of every changed copy to the one file on disk.
        Assert.Equal("", await changed.Solution.GetProject(first.Id)!.FileAsync());
    }

    [Fact]
    public async Task A_file_of_a_newer_format_is_not_edited()
    {
        var project = With("# ArgNaming baseline 3\nC.M(int old)\n", Three);

        Assert.Null(await project.ActionAsync("Add to"));
        Assert.Null(await project.ActionAsync("Accept"));
    }

    [Theory]
    [InlineData("# Why\r\nstatic C.M( int old = 3 ) -> void \r\nC.A(int a)", "# Why\r\nstatic C.M( int m = 3 ) -> void \r\nC.A(int a)")]
    [InlineData("C.A(int x)\nC.M(int x)\nC.M(int x)\nC.Z(int x)", "C.A(int a)\nC.M(int m)\nC.Z(int z)")]
    [InlineData("C.M(int a)\nC.M(int b, string other)\nC.Z(int z)\n", "C.M(int b, string other)\nC.M(int m)\nC.Z(int z)\n")]
    [InlineData("C.A(int a)\uFEFFC.M(int x)\n", "C.A(int a)\uFEFFC.M(int m)\n")]
    public async Task Accepting_changes_only_the_names_and_keeps_a_sorted_file_sorted(string before, string after)
    {
        var project = await With(before, Three).FixAllAsync("ARG301", ActionKeys.Accept);

        Assert.Equal(after, await project.FileAsync());
        Assert.Equal(Three, await project.SourceAsync());
    }

    [Fact]
    public async Task With_PublicAPI_files_unshipped_names_are_free_and_REMOVED_accepts_a_break()
    {
        var project = With("C.A(int x) -> void\nC.M(int x) -> void", Three, Shipped).WithFile(Unshipped, "*REMOVED*C.A(int x) -> void\n*REMOVED*C.M(int y) -> void\nC.Z(int x) -> void");

        Assert.Equal("x>m", await project.BreaksAsync());
        Assert.Single(await project.BaselineFindingsAsync());
    }

    [Fact]
    public async Task Accepting_with_PublicAPI_files_removes_each_line_that_has_the_name_and_adds_the_new_ones()
    {
        const string Api = "R.Deconstruct(out int X) -> void\nR.R(int X) -> void\nR.this[string! key].get -> int\nR.this[string! key].set -> void\n";
        var project = await With(Api, "public record R(int Y) { public int this[string name] { get => 0; set { } } }", Shipped)
            .WithFile(Unshipped, "#nullable enable\nR.R(int Y) -> void\n").FixAllAsync("ARG301", ActionKeys.Accept);

        Assert.Equal(Api, await project.FileAsync(Shipped));
        Assert.Equal(
            """
            #nullable enable
            *REMOVED*R.Deconstruct(out int X) -> void
            *REMOVED*R.R(int X) -> void
            *REMOVED*R.this[string! key].get -> int
            *REMOVED*R.this[string! key].set -> void
            R.Deconstruct(out int Y) -> void
            R.R(int Y) -> void
            R.this[string! name].get -> int
            R.this[string! name].set -> void

            """,
            await project.FileAsync(Unshipped));
        Assert.Empty(await project.BaselineFindingsAsync());
    }

    [Fact]
    public async Task Accepting_renames_a_line_that_was_removed_and_added_again()
    {
        const string Removed = "*REMOVED*C.M(string! x) -> void\n";
        var project = With("C.M(string! x) -> void\n", "public class C { public void M(string? m) { } }", Shipped)
            .WithFile(Unshipped, Removed + "C.M(string? x) -> void\n");

        project = await project.PickAsync("Accept");

        Assert.Equal(Removed + "C.M(string? m) -> void\n", await project.FileAsync(Unshipped));
        Assert.Empty(await project.BaselineFindingsAsync());
    }

    [Fact]
    public async Task Accepting_creates_a_missing_unshipped_file()
    {
        var project = await With("C.M(int x) -> void\n", Three, "PublicAPI.Shipped.net8.txt").PickAsync("Accept");

        Assert.Equal("*REMOVED*C.M(int x) -> void\nC.M(int m) -> void\n", await project.FileAsync("PublicAPI.Unshipped.net8.txt"));
    }

    [CSharp14Fact]
    public async Task Accepting_covers_both_lines_of_an_extension_member_and_every_member_of_a_renamed_receiver()
    {
        const string Api = "X.extension(int).M(int a)\nX.extension(long).M(int a)\nstatic X.M(this int i, int a)\nstatic X.M(this long l, int a)\nstatic X.N(this long l)\n";
        const string Source = "public static class X { extension(int i) { public void M(int b) { } } extension(long n) { public void M(int a) { } public void N() { } } }";
        var project = await (await With(Api, Source).PickAsync("Accept")).PickAsync("Accept");

        Assert.Equal(Api.Replace("int).M(int a", "int).M(int b").Replace("i, int a", "i, int b").Replace("long l", "long n"), await project.FileAsync());
    }

    [Theory]
    [InlineData("ARG301", "public delegate void D(int c, int b);")]
    [InlineData("ARG302", "public delegate void D(int b, int a);")]
    public async Task A_general_Fix_All_neither_restores_nor_accepts(string id, string source)
    {
        var project = await With("D.Invoke(int a, int b)", source).FixAllAsync(id);

        Assert.Equal(id, Assert.Single(await project.BaselineFindingsAsync()).Id);
    }

    [Fact]
    public async Task Accepting_in_a_chosen_Fix_All_settles_every_kind_of_member()
    {
        var project = await With(Repository.Read("tests/ArgNaming.Tests/Baseline/Format1.txt"), Samples.Library.Replace("p_", "q_")).FixAllAsync("ARG301", ActionKeys.Accept);

        Assert.Empty(await project.BaselineFindingsAsync());
        Assert.Empty(await project.ErrorsAsync());
    }

    [Fact]
    public async Task A_generated_member_is_reported_and_can_be_accepted_but_not_restored()
    {
        var project = With("G.M(int a)\n", "").AddAnalyzerReference(new GeneratorReference("// <auto-generated/>\npublic class G { public void M(int b) { } }"));

        Assert.Equal("a>b", await project.BreaksAsync());
        Assert.Null(await project.ActionAsync("Restore"));
        Assert.Equal("G.M(int b)\n", await (await project.PickAsync("Accept")).FileAsync());
    }
}
