using ArgNaming.Analyzers.Suppressions;

namespace ArgNaming.Tests.Suppressions;

public sealed class SuppressionTests
{
    private const string Entry = "ARG101 Shop.Cart.Fill(int): Load(key, true)";

    private const string Cart = """
        namespace Shop;
        class Cart
        {
            static int Load(object key, bool cached) => 0;
            void Fill(int key) { Load(key, true); }
        }
        """;

    [Fact]
    public async Task A_listed_finding_is_not_reported()
    {
        Assert.Equal([Entry], await EntriesAsync(Sandbox.Create(Cart)));
        Assert.Empty(await With(Entry, Cart).FindingsAsync());
    }

    [Theory]
    [InlineData("\n", "\r\n\r\n")]
    [InlineData("Load(key, true)", "Load\n(\n\tkey /* the key */ ,true\n)")]
    [InlineData("{ Load(key, true); }", "{ var first = 1; if (key > first) { _ = 1 + Load(key, true); } }")]
    [InlineData("{ Load(key, true); }", "=> Load(key, true);")]
    [InlineData("void Fill", "[System.Obsolete] private static void Fill")]
    [InlineData("namespace Shop;", "using System;\nnamespace Shop;\nclass Other { }")]
    public async Task An_entry_survives_edits_around_its_call(string old, string now) =>
        Assert.Empty(await With(Entry, Cart.Replace(old, now)).FindingsAsync());

    [Fact]
    public async Task An_entry_survives_a_new_name_for_the_file()
    {
        var document = With(Entry, Cart).Documents.Single().WithFilePath("/src/Moved/Basket.cs");

        Assert.Empty(await document.Project.FindingsAsync());
    }

    [Theory]
    [InlineData("Load(@\"a\n  b\", true)", "Load(@\"a\r\n      b\", true)")]
    [InlineData("Load(Load(key, true), true)", "Load(Load(key, cached: true), true)")]
    [InlineData("Load(() => { key++; }, true)", "Load(() => { key--; return; }, true)")]
    [InlineData("Load(new[] { 1, 2 }, true)", "Load(new[] { 1, 2, 3, }, true)")]
    public async Task An_entry_survives_edits_to_what_is_nested_in_its_call(string old, string now)
    {
        var entries = await EntriesAsync(Sandbox.Create(Cart.Replace("Load(key, true)", old)));

        Assert.NotEmpty(entries);
        Assert.Empty(await With(string.Join('\n', entries), Cart.Replace("Load(key, true)", now)).FindingsAsync());
    }

    [Theory]
    [InlineData("{ Load(key, true); }", "{ Load(key, false); Load(key, true); }", "Fill(int): Load(key, false)")]
    [InlineData("{ Load(key, true); }", "{ Load(key, true); Load(key, true); }", "Fill(int): Load(key, true) #2")]
    [InlineData("{ Load(key, true); }", "{ Cart.Load(key, true); }", "Fill(int): Cart.Load(key, true)")]
    [InlineData("void Fill", "void Fill(long key) => Load(key, true);\nvoid Fill", "Fill(long): Load(key, true)")]
    [InlineData("void Fill", "void Empty(int key) => Load(key, true);\nvoid Fill", "Empty(int): Load(key, true)")]
    public async Task Any_other_call_is_reported(string old, string now, string reported) =>
        Assert.Equal([$"ARG101 Shop.Cart.{reported}"], await EntriesAsync(With(Entry, Cart.Replace(old, now))));

    [Fact]
    public async Task A_line_that_is_there_twice_does_not_cover_a_second_copy()
    {
        var twice = Cart.Replace("Load(key, true);", "Load(key, true); Load(key, true);");

        Assert.Equal([$"{Entry} #2"], await EntriesAsync(With($"{Entry}\n{Entry}", twice)));
    }

    [Fact]
    public async Task Long_calls_that_differ_only_at_their_ends_have_different_entries()
    {
        string Source(char last) => Cart.Replace("(key, true)", $"(\"{new string('a', 5000)}{last}\", true)");
        var entry = Assert.Single(await EntriesAsync(Sandbox.Create(Source('b'))));

        Assert.InRange(entry!.Length, low: 200, high: 260);
        Assert.Empty(await With(entry, Source('b')).FindingsAsync());
        Assert.Single(await With(entry, Source('c')).FindingsAsync());
    }

    [Theory]
    [InlineData("\uFEFF# argnaming  suppressions 1\r\n\r\n{0}\r\n\u001A")]
    [InlineData("# A comment\r\t{0}  \r")]
    [InlineData("# ArgNaming suppressions 1\nARG101 Other.M(): Load(true)\uFEFF# ArgNaming suppressions 1\n{0}")]
    [InlineData("ARG101\tShop.Cart.Fill(int):\u00A0Load(key,  true)\u200B")]
    [InlineData("ARG199 A.Rule(): Of(a, later, release)\n{0}")]
    public async Task The_file_is_read_as_editors_save_it(string file) =>
        Assert.Empty(await With(file.Replace("{0}", Entry), Cart).FindingsAsync());

    [Fact]
    public async Task UTF_16_without_a_byte_order_mark_is_read() =>
        Assert.Empty(await With(string.Concat(Entry.Select(letter => $"{letter}\0")), Cart).FindingsAsync());

    [Theory]
    [InlineData("Load(true)", "expected a rule, a member and a call")]
    [InlineData("ARG101 Shop.Cart.Fi", "expected a rule, a member and a call")]
    [InlineData("<<<<<<< HEAD", "merge-conflict marker")]
    [InlineData("ARG301 Shop.Cart.Fill(int): int key", "accept a break in the baseline")]
    [InlineData("# ArgNaming suppressions 2", "format version 2 is newer")]
    public async Task A_bad_line_is_reported_in_its_place_and_costs_only_itself(string line, string cause)
    {
        var finding = Assert.Single(await With($"{SuppressionFile.Header}\n{line}\n{Entry}", Cart).FindingsAsync());

        Assert.Contains("ArgNaming.Suppressions.txt(2,1): warning ARG902", $"{finding}", StringComparison.Ordinal);
        Assert.Contains(cause, $"{finding}", StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_break_has_no_entry()
    {
        var project = Sandbox.Create("public static class Cart { public static void Add(int size) { } }")
            .WithFile("ArgNaming.Baseline.txt", "Cart.Add(int count)");

        Assert.Null(Assert.Single(await EntriesAsync(project)));
    }

    internal static Project With(string file, string source) =>
        Sandbox.Create(source).WithFile(SuppressionFile.Name, file);

    internal static async Task<List<string?>> EntriesAsync(Project project) =>
        [.. (await project.FindingsAsync()).Select(finding => SuppressionEntry.For(finding, CancellationToken.None))];
}
