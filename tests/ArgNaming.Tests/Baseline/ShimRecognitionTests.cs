using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

public sealed class ShimRecognitionTests
{
    private const string Marker = "public struct K { } ";

    [Theory]
    [InlineData("public class C { public void M(int a) { } }", "public static class S { [Obsolete] public static void M(this C c, int a) { } }")]
    [InlineData("public struct C { public void M(int a) { } }", "public static class S { [Obsolete] public static void M(this ref C c, int a) { } }")]
    [InlineData("public interface C<T> { void M<U>(T a, U z); }", "public static class S { [Obsolete] public static void M<X, Y>(this C<X> c, X a, Y z) { } }")]
    [InlineData("public interface C<T> { void M<U>(T a, U z); }", "public static class S { [Obsolete] public static void M<Y, X>(this C<X> c, X a, Y z) { } }")]
    [InlineData("namespace N { public class C { public void M(int a) { } } }", "public static class S { [Obsolete] public static void M(this N.C c, int a) { } }")]
    [InlineData("public interface I<T> { void M(T a); } public class C : I<int> { public void M(int a) { } }", "public static class S { [Obsolete] public static void M<T>(this I<T> c, T a) { } }")]
    [InlineData("public partial class C { public static void M(int a) { } }", "partial class C { [Obsolete] public static void M(int a, params K[] _) { } }")]
    [InlineData("public partial class C { protected C(int a) { } }", "partial class C { [Obsolete] protected C(int a, K _ = default, params K[] __) { } }")]
    [InlineData("public partial class C { public int this[int a] => 0; }", "partial class C { [Obsolete] public int this[int a, params K[] _] => 0; }")]
    [InlineData("public static partial class C { public static void M(this string s, int a) { } }", "partial class C { [Obsolete] public static void M(this string s, int a, params K[] _) { } }")]
    public async Task A_fresh_shim_satisfies_the_rename_and_needs_no_line(string library, string shim)
    {
        Assert.NotEqual("", await (await AfterAsync(library, Renamed(library))).BreaksAsync());
        Assert.Empty(await (await AfterAsync(library, Marker + Renamed(library) + shim)).BaselineFindingsAsync());
    }

    [Theory]
    [InlineData("public void M(int a) { }", "", "namespace N { public static class S { [Obsolete] public static void M(this C c, int other) { } } }")]
    [InlineData("public void M(int a) { }", "", "namespace N { public static class S { [Obsolete] public static void M(this C c, string a) { } } }")]
    [InlineData("public void M(int a) { }", "", "namespace N { public static class S { [Obsolete(\"\", true)] public static void M(this C c, int a) { } } }")]
    [InlineData("public void M(int a) { }", "", "namespace N { internal static class S { [Obsolete] public static void M(this C c, int a) { } } }")]
    [InlineData("public void M(int a) { }", "", "namespace Elsewhere { public static class S { [Obsolete] public static void M(this N.C c, int a) { } } }")]
    [InlineData("protected void M(int a) { }", "", "namespace N { public static class S { [Obsolete] public static void M(this C c, int a) { } } }")]
    [InlineData("public static void M(int a) { }", "", "namespace N { public static class S { [Obsolete] public static void M(this C c, int a) { } } }")]
    [InlineData("public static void M(int a) { }", "[Obsolete] internal static void M(int a, params K[] _) { }", "")]
    [InlineData("public static void M(int a) { }", "[Obsolete] protected static void M(int a, params K[] _) { }", "")]
    [InlineData("public static void M(int a) { }", "[Obsolete] public void M(int a, params K[] _) { }", "")]
    public async Task A_shim_that_old_calls_cannot_reach_does_not_count(string member, string overload, string extension)
    {
        var project = await AfterAsync($"namespace N {{ public class C {{ {member} }} }}", $"namespace N {{ public class C {{ {Renamed(member)} {overload} }} }} {Marker} {extension}");

        Assert.Equal("a>b", await project.BreaksAsync());
    }

    [Fact]
    public async Task A_shim_for_one_overload_does_not_cover_another()
    {
        const string Library = "public class C<T> { public void M(T a) { } public void M(int a) { } }";

        Assert.Equal("a>b", await (await AfterAsync(Library, Renamed(Library) + "public static class S { [Obsolete] public static void M<T>(this C<T> c, T a) { } }")).BreaksAsync());
    }

    [Fact]
    public async Task No_shim_helps_where_names_changed_places() => Assert.Equal("swap", await (await AfterAsync(
        "public class C { public void M(int a, int b) { } }",
        "public class C { public void M(int b, int a) { } } public static class S { [Obsolete] public static void M(this C c, int a, int b) { } }")).BreaksAsync());

    [Theory]
    [InlineData("public static class S { [Obsolete] public static void M<T>(this C<T> c, T a) { } }")]
    [InlineData("partial class C<T> { [Obsolete] public void M(T a, params K[] _) { } }")]
    public async Task Deleting_a_shipped_shim_is_a_break_that_can_be_accepted_but_not_restored(string shim)
    {
        const string Library = Marker + "public partial class C<T> { public void M(T b) { } }";
        Assert.Empty(await (await AfterAsync(Library + shim, Library + shim)).BaselineFindingsAsync());

        var project = await AfterAsync(Library + shim, Library);

        Assert.Equal("a>b", await project.BreaksAsync());
        Assert.Null(await project.ActionAsync("Restore"));
        Assert.Equal("# ArgNaming baseline 2\nC<T>.C()\nC<T>.M(T b)\n", await (await project.PickAsync("Accept")).FileAsync());
    }

    [Fact]
    public async Task A_shipped_shim_may_be_replaced_by_one_of_the_other_kind() => Assert.Equal("", await (await AfterAsync(
        "public class C { public void M(int b) { } } public static class S { [Obsolete] public static void M(this C c, int a) { } }",
        Marker + "public class C { public void M(int b) { } [Obsolete] public void M(int a, params K[] _) { } }")).BreaksAsync());

    [Fact]
    public async Task After_a_second_rename_only_the_newer_name_needs_a_shim()
    {
        const string Library = "public class C { public void M(int b) { } } public static class S { [Obsolete] public static void M(this C x, int a) { } }";

        Assert.Equal("b>c", await (await AfterAsync(Library, Library.Replace("int b", "int c"))).BreaksAsync());
    }

    [Fact]
    public async Task Adding_a_member_that_grew_behind_a_shim_keeps_the_shim_required()
    {
        const string Library = "public class C { public void M(int b, int extra = 0) { } }";
        const string Shim = "public static class S { [Obsolete] public static void M(this C c, int a) { } }";
        var project = await (await AfterAsync("public class C { public void M(int a) { } }", Library + Shim)).PickAsync("Add to");

        Assert.Empty(await project.BaselineFindingsAsync());
        Assert.Equal("a>b", await With(await project.FileAsync(), Library).BreaksAsync());
    }

    [Theory]
    [InlineData("void M(int _a)", "void M(int b)", "")]
    [InlineData("void M(int a)", "void M(int _a)", "a>_a")]
    [InlineData("void M([PositionalOnly] int a, int c)", "void M(int b, int d)", "c>d")]
    [InlineData("[PositionalOnly] void M(int a, int b)", "void M(int b, int a)", "")]
    [InlineData("void M(int a)", "void M([PositionalOnly] int b)", "a>b")]
    public async Task A_name_that_was_positional_only_when_shipped_may_change(string first, string second, string expected)
    {
        static string Library(string member) => $"using ArgNaming; public interface I {{ {member}; }} namespace ArgNaming {{ class PositionalOnlyAttribute : Attribute {{ }} }}";

        Assert.Equal(expected, await (await AfterAsync(Library(first), Library(second))).BreaksAsync());
    }

    [Fact]
    public Task An_underscore_means_nothing_where_the_option_is_off() =>
        CheckAsync("C.M(int _a)", "public class C { public void M(int {|ARG301:b|}) { } }", options: "argnaming_underscore_is_positional = false");

    [Fact]
    public Task A_PublicAPI_file_cannot_record_the_attribute_so_the_present_one_counts() => CheckAsync(
        "C.M(int a) -> void",
        "public class C { public void M([ArgNaming.PositionalOnly] int b) { } } namespace ArgNaming { class PositionalOnlyAttribute : System.Attribute { } }",
        Shipped);

    private static string Renamed(string source) => source.Replace(" a)", " b)").Replace(" a,", " b,").Replace(" a]", " b]");
}
