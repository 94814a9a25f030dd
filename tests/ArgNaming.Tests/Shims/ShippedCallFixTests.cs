using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;
using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

/// <summary>Keeping and restoring for ARG304 and ARG305. Each case runs an old caller against both releases.</summary>
public sealed class ShippedCallFixTests
{
    [Theory]
    [InlineData("M(int a, int b = 80) => a + b;", "M(int a, int b) => a + b;", "A.M(1) + A.M(a: 1) + A.M(1, 2)")]
    [InlineData("M(int a = 3) => a;", "M(int a) => a;", "A.M()")]
    [InlineData("M(int a, bool b = false) => a;", "M(int a) => a;", "A.M(1, true) + A.M(2) + A.M(b: true, a: 3)")]
    [InlineData("M(int a, string? s = null) => a;", "M(int a) => a;", "A.M(1, null)")]
    [InlineData("M(int a) => a + 1;", "M(ref int a) => ++a;", "A.M(1)")]
    [InlineData("M(int a, bool b = true) => b ? a : 0;", "M(int a, bool c = false, bool b = true) => b && !c ? a : 0;",
        "A.M(1, true) + A.M(2) + A.M(4, b: false)")]
    [InlineData("M<T>(T a, List<T> all) => 1;", "M<T>(T a) => 1;", "A.M(1, new List<int>())")]
    [InlineData("M(this string s, int n = 2) => n;", "M(this string s, int n) => n;", "\"\".M()")]
    [InlineData("M(int a, int b) => 1;", "M() => 1;", "A.M(1, 2)")]
    public Task Keeping_serves_the_old_calls(string first, string second, string calls) =>
        ExpectAsync("Keep", Static(first), Static(second), calls);

    [Theory]
    [InlineData("public class A { public int N; public A(int n = 2) { N = n; } }", "n = 2", "n", "new A().N")]
    [InlineData("public class A(int a, int n = 2) { public int N = a + n; }", "n = 2", "n", "new A(1).N")]
    [InlineData("public class A { public int this[int a, int n = 2] => n; }", "n = 2", "n", "new A()[1]")]
    [InlineData("public struct A { int _sum; public int M(int n = 2) => _sum += n; }", "n = 2", "n", "new A().M()")]
    public Task Constructors_indexers_and_structs_can_be_kept(string types, string old, string now, string calls) =>
        ExpectAsync("Keep", types, types.Replace(old, now, StringComparison.Ordinal), calls);

    [Theory]
    [InlineData("M(int a, int b = 80) => b;", "M(int a, int b) => b;", "A.M(1)")]
    [InlineData("M(int a = 3) => a;", "M(int a = 0) => a;", "A.M()")]
    [InlineData("M(params int[] all) => all.Length;", "M(int[] all) => all.Length;", "A.M(1, 2)")]
    [InlineData("M(this string s) => 1;", "M(string s) => 1;", "\"\".M()")]
    [InlineData("M(int a) => a;", "M(ref int a) => a;", "A.M(1)")]
    [InlineData("M(int a) => a;", "M(int a, bool b) => a;", "A.M(1)")]
    [InlineData("M() => 1;", "M(int a) => 1;", "A.M()", "public static int M(string a, string b) => 0;")]
    [InlineData("M(int a, bool b = true) => a;", "M(int a) => a;", "A.M(1, false)")]
    [InlineData("M(int a, string s) => a;", "M(string s, int a) => a;", "A.M(1, \"\")")]
    [InlineData("M(int count) => 1;", "M(TimeSpan window) => 1;", "A.M(1)")]
    [InlineData("M(long a) => (int)a;", "M(int a) => (int)a;", "A.M(1L)")]
    [InlineData("M([CallerMemberName] string s = \"\") => s.Length;", "M(string s = \"\") => s.Length;", "A.M()")]
    [InlineData("M([CallerLineNumber] int n = 0) => n;", "M(int n) => n;", "A.M()")]
    public async Task Restoring_gives_the_shipped_text_back(string first, string second, string calls, string more = "")
    {
        var restored = await ExpectAsync("Restore", Static(first + more), Static(second + more), calls);

        Assert.Equal(Library(Static(first + more)), await restored.SourceAsync());
    }

    [Theory]
    [InlineData("string", "\"a\\n\\\"\"", "\"\"")]
    [InlineData("string?", "null", "\"\"")]
    [InlineData("char", "'\\''", "'x'")]
    [InlineData("float", "0.1f", "1")]
    [InlineData("double", "double.NaN", "1")]
    [InlineData("decimal", "1.50m", "1")]
    [InlineData("ulong", "18446744073709551615UL", "1")]
    [InlineData("int?", "-1", "null")]
    [InlineData("bool", "true", "false")]
    [InlineData("DayOfWeek", "DayOfWeek.Friday", "0")]
    [InlineData("Mode?", "Mode.Safe", "null")]
    [InlineData("Mode", "(Mode)(-3)", "Mode.Safe")]
    public async Task A_default_of_any_type_is_restored(string type, string shipped, string present)
    {
        string Types(string value) =>
            $"public enum Mode {{ Fast, Safe }} {Static($"M({type} a = {value}) => $\"{{a}}\".Length;")}";

        var restored = await ExpectAsync("Restore", Types(shipped), Types(present), "A.M()");

        Assert.Equal(Library(Types(shipped)), await restored.SourceAsync());
    }

    [Fact]
    public async Task An_inserted_parameter_moves_to_the_end_and_the_list_keeps_its_lines()
    {
        var restored = await ExpectAsync(
            "Restore",
            Static("M(int a,\n bool urgent = false) => urgent ? 1 : 0;"),
            Static("M(int a,\n bool draft = false,\n bool urgent = false) => urgent ? 1 : 0;"),
            "A.M(0, true)");

        const string List = "(int a,\n bool urgent = false,\n bool draft = false)";
        Assert.Contains(List, await restored.SourceAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public Task The_names_of_a_returned_tuple_are_restored() => ExpectAsync(
        "Restore",
        "public static class A { public static (int Width, int Height) M(int a) => (1, 2); }",
        "public static class A { public static (int Height, int Width) M(int a) => (1, 2); }",
        "A.M(0).Width");

    [Fact]
    public async Task The_quoted_argument_of_restored_caller_information_has_its_present_name()
    {
        var project = await ChangedAsync(
            Static("M(int a, [CallerArgumentExpression(\"a\")] string s = \"\") => 0;"),
            Static("M(int b, string s = \"\") => 0;"));

        var restored = await project.ApplyAsync((await ActionAsync(project, "Restore"))!);

        Assert.Contains("[CallerArgumentExpression(\"b\")]", await restored.SourceAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_default_of_a_shim_is_restored()
    {
        var shimmed = await ShimmedAsync(Static("M(int n→count, int more = 1) => more;"));
        var source = await shimmed.SourceAsync();
        var drifted = shimmed.Documents.Single()
            .WithText(SourceText.From(source.Replace("= 1, params", "= 2, params"))).Project;

        var restored = await drifted.ApplyAsync((await ActionAsync(drifted, "Restore"))!);

        Assert.Equal(source, await restored.SourceAsync());
    }

    [Theory]
    [InlineData("Keep", "M(int a) => a;", "M(int a, bool b) => a;")]
    [InlineData("Keep", "M(int count) => 1;", "M(TimeSpan window) => 1;")]
    [InlineData("Keep", "M(int a, string s) => 1;", "M(string s, int a) => 1;")]
    [InlineData("Keep", "M(long a) => 1;", "M(int a) => 1;")]
    [InlineData("Keep", "M(ref int a) => a++;", "M(int a) => a;")]
    [InlineData("Keep", "M(int a, out int b) => b = a;", "M(int a) => a;")]
    [InlineData("Keep", "M(params int[] all) => 1;", "M(int[] all) => 1;")]
    [InlineData("Keep", "M(int a, int b = 1, int c = 2) => 1;", "M(int a, int b, int c = 2) => 1;")]
    [InlineData("Keep", "M(int a = 1) => a;", "M(int a) => a; static object Use() { var m = M; return m; }")]
    [InlineData("Restore", "M(int a) => a;", "M(int a, int b) => b; static int b;")]
    [InlineData("Restore", "M(int a, int b) => a;", "M(int a) => b; static int b;")]
    [InlineData("Restore", "M(int a) => a;", "M(ref int a) => a; static int Use(int x) => M(ref x);")]
    [InlineData("Restore", "M(long a) => 1;", "M(int a) => a;")]
    [InlineData("Restore", "M(int a, string s) => 1;", "M(string s, /* why */ int a) => 1;")]
    public async Task No_fix_guesses_loses_a_write_or_breaks_code(string title, string first, string second)
    {
        var project = await ChangedAsync(Static(first), Static(second));

        Assert.Null(await ActionAsync(project, title));
        Assert.NotNull(await ActionAsync(project, "Accept"));
    }

    [Theory]
    [InlineData("Keep", "public interface I { void M(int a = 1); }", " = 1", "")]
    [InlineData("Keep", "public class A { [Conditional(\"X\")] public void M(int a = 1) { } }", " = 1", "")]
    [InlineData("Restore", "public class A { public virtual void M(int a, int b) { } }", ", int b", "")]
    public async Task No_fix_boxes_a_struct_or_strands_overrides(string title, string types, string old, string now) =>
        Assert.Null(await ActionAsync(await ChangedAsync(types, types.Replace(old, now)), title));

    [Fact]
    public async Task The_title_says_what_a_kept_overload_ignores_and_nothing_runs_in_bulk()
    {
        var project = await ChangedAsync(Static("M(int a, bool smooth) => a;"), Static("M(int a) => a;"));

        var titles = (await project.ActionsAsync((await BreaksAsync(project))[0])).Select(action => action.Title);

        Assert.Equal(
            [
                "Keep the shipped signature as a hidden overload (it ignores 'smooth')",
                "Restore the shipped signature (code written for the new one may break)",
                "Accept the break and update the baseline",
            ],
            titles);
        Assert.Same(project, await (await project.FixAllAsync("ARG304")).FixAllAsync("ARG305"));
    }

    [CSharp14Fact]
    public Task A_member_of_an_extension_block_can_be_kept() => ExpectAsync(
        "Keep",
        "public static class A { extension(string s) { public int M(int a, int n = 2) => n; } }",
        "public static class A { extension(string s) { public int M(int a, int n) => n; } }",
        "\"\".M(1)");

    private static string Static(string method) => $"public static class A {{ public static int {method} }}";

    private static Task<Project> ChangedAsync(string first, string second) =>
        Create(Library(first)).ShipAsync(Library(second));

    private static async Task<List<Diagnostic>> BreaksAsync(Project project) =>
        [.. (await project.FindingsAsync()).Where(finding => finding.Id is "ARG304" or "ARG305")];

    private static async Task<CodeAction?> ActionAsync(Project project, string title) =>
        (await project.ActionsAsync(Assert.Single(await BreaksAsync(project))))
            .SingleOrDefault(action => action.Title.StartsWith(title, StringComparison.Ordinal));

    private static async Task<Project> ExpectAsync(string title, string first, string second, string calls)
    {
        var project = await ChangedAsync(first, second);
        var action = await ActionAsync(project, title);
        Assert.NotNull(action);

        var changed = await project.ApplyAsync(action);

        var left = await changed.FindingsAsync();
        Assert.All(left, finding => Assert.Equal("ARG303", finding.Id));
        Assert.InRange(left.Length, low: 0, (await project.FindingsAsync("ARG303")).Length);
        var caller = $"return {calls};";
        Assert.Equal(await Create(Library(first)).RunAsync(caller), await changed.RunAsync(caller));
        return changed;
    }
}
