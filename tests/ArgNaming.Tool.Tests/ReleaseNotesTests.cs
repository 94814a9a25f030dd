using System.Text.Json;

namespace ArgNaming.Tool.Tests;

/// <summary><c>argnaming diff --all</c>, its formats, and what <c>baseline -o</c> absorbs.</summary>
public sealed class ReleaseNotesTests : Workbench
{
    private const string First = """
        public class Cart
        {
            public void Add(int count) { }
            public void Open(int port = 80) { }
            public void Wait(char unit = 's') { }
            public void Save(string path) { }
            public void Clear() { }
            public void Sort(bool up) { }
            public void Keep(int same) { }
        }
        """;

    private const string Second = """
        public class Cart
        {
            public void Add(int quantity) { }
            public void Open(int port) { }
            public void Wait(char unit = 'm') { }
            public void Save(string path, bool backup = false) { }
            public void Sort(bool up = true) { }
            public void Keep(int same) { }
            public void Print<T>(T item) { }
        }
        """;

    private const string Shim = """
        public static class CartShims { [System.Obsolete] public static void Add(this Cart cart, int count) { } }
        """;

    [Fact]
    public void Markdown_has_every_change_in_its_group()
    {
        var result = Run("diff", Dll("v1", First), Dll("v2", Second + Shim), "--all", "--format", "markdown");

        Assert.Equal(1, result.ExitCode);
        Assert.Equal(
            [
                "### Breaks source",
                "- `Cart.Open(int port)`: `cart.Open()` compiled against the baseline and no longer does: "
                    + "`port` has lost its default",
                "### Changes meaning",
                "- `Cart.Wait(char unit = 'm')`: `cart.Wait()` still compiles, but `unit` is passed `m` instead of `s`",
                "### Breaks only compiled callers",
                "- `Cart.Save(string path)` is now `Cart.Save(string path, bool backup = false)`",
                "### Renamed with a shim",
                "- `Cart.Add(int count)` is now `Cart.Add(int quantity)`",
                "### Removed",
                "- `Cart.Clear()`",
                "### Added",
                "- `Cart.Print<T>(T item)`",
                "### Other compatible changes",
                "- `Cart.Sort(bool up)` is now `Cart.Sort(bool up = true)`",
                "Suggested next version, going by methods and constructors: major.",
            ],
            result.Lines);
    }

    [Theory]
    [MemberData(nameof(DiffCommandTests.Forms), MemberType = typeof(DiffCommandTests))]
    public void Any_two_forms_give_the_same_changes(string oldForm, string newForm)
    {
        var result = Run("diff", As(oldForm, "v1", First), As(newForm, "v2", Second), "--all", "--format", "json");

        var json = JsonDocument.Parse(result.Output).RootElement;
        Assert.Equal(3, json.GetProperty("findings").GetArrayLength());
        Assert.Equal(
            "breaks-source breaks-source changes-meaning breaks-compiled-callers removed added compatible",
            string.Join(' ', json.GetProperty("changes").EnumerateArray().Select(one => one.GetProperty("kind"))));
    }

    [Theory]
    [InlineData("public int M(int a) => 0;", "No method or constructor has changed.", "patch")]
    [InlineData("public int M(int a) => 0; public void N() { }", "Added:", "minor")]
    [InlineData("public short M(int a) => 0;", "Breaks only compiled callers:", "major")]
    [InlineData("public long M(int a) => 0;", "Breaks source:", "major")]
    [InlineData("public static int M(int a) => 0;", "Breaks source:", "major")]
    [InlineData("", "Removed:", "major")]
    public void The_worst_change_decides_the_next_version_but_not_the_exit_code(string now, string group, string next)
    {
        var old = Dll("v1", "public class C { public int M(int a) => 0; }");

        var result = Run("diff", old, Dll("v2", $"public class C {{ {now} }}"), "--all");

        Assert.Equal((0, group), (result.ExitCode, result.Lines[0]));
        Assert.EndsWith($": {next}.", result.Lines[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("text", ": warning ARG301: ")]
    [InlineData("json", "\"rule\": \"ARG301\"")]
    [InlineData("sarif", "\"ruleId\": \"ARG301\"")]
    [InlineData("github", "::warning ")]
    [InlineData("markdown", "| ARG301 |")]
    public void The_findings_go_to_a_file_in_any_format(string format, string sign)
    {
        var result = Run("diff", Dll("v1", First), Dll("v2", Second), "--format", format, "-o", PathOf("out"));

        var text = File.ReadAllText(PathOf("out"));
        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.Contains(sign, text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_baseline_that_replaces_another_names_the_breaks_that_it_absorbs()
    {
        var (file, second) = (As("txt", "v1", First), Dll("v2", Second));

        var result = Run("baseline", second, "-o", file);

        Assert.Equal((0, ""), (result.ExitCode, result.Output));
        Assert.Equal(
            ["ARG301", "ARG304", "ARG305"],
            result.Errors.Split($"{file}: accepted ").Skip(1).Select(line => line[..6]));
        Assert.Equal(new Result(ExitCode: 0, "", ""), Run("baseline", second, "-o", file));
    }
}
