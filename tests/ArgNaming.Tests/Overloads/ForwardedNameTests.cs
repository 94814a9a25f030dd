using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Analyzers.Overloads.ForwardedNameAnalyzer, ArgNaming.CodeFixes.Overloads.MatchingNamesFix>;

namespace ArgNaming.Tests.Overloads;

public sealed class ForwardedNameTests
{
    private const string Targets = """
        public Subject(string path, bool overwrite) { }
        public int Save(string path, bool overwrite) => 0;
        public Task SaveAsync(string path, bool overwrite) => null;
        public int this[string path, bool overwrite] => 0;
        public void Add<T>(T item, bool overwrite) { }

        """;

    [Theory]
    [InlineData("public int Save(string %) => Save($, overwrite: false);")]
    [InlineData("public long Save(string %) { ArgumentNullException.ThrowIfNull($); return this.Save($, overwrite: false); }")]
    [InlineData("public async Task SaveAsync(string %) { await SaveAsync($, overwrite: false).ConfigureAwait(false); }")]
    [InlineData("public Subject(string %) : this($, overwrite: false) { }")]
    public Task An_overload_takes_the_name_that_it_forwards_to(string template)
    {
        string Source(string declaration, string use) =>
            Snippet.Members(Targets + template.Replace("%", declaration, StringComparison.Ordinal).Replace("$", use, StringComparison.Ordinal));
        return Test.FixByHand(Source("[|file|]", "file"), Source("path", "path"));
    }

    [Fact]
    public Task An_indexer_is_reported_at_its_call() => Test.FixByHand(
        Snippet.Members(Targets + "public int this[string file] => [|this[file, overwrite: false]|];"),
        Snippet.Members(Targets + "public int this[string path] => this[path, overwrite: false];"));

    [Theory]
    [InlineData("public int Save(string file) => Save(file.Trim(), overwrite: false);")]
    [InlineData("public int Save(string _file) => Save(_file, overwrite: false);")]
    [InlineData("[Obsolete] public int Save(string file) => Save(file, overwrite: false);")]
    [InlineData("public int Store(string file) => Save(file, overwrite: false);")]
    [InlineData("public void Add(string name) => Add(name, overwrite: false);")]
    [InlineData("public void Pad(int all) => Pad(all, all); public void Pad(int left, int right) { }")]
    [InlineData("public void Put(string text) => Put((object)text); public void Put(object value) { }")]
    [InlineData("public void Put(string text) => Put(text, depth: 0); private void Put(string value, int depth) { }")]
    [InlineData("public void Cut(int end, int start) => Cut(end, start, step: 1); public void Cut(int start, int end, int step) { }")]
    [InlineData("public static int Join(Subject left, Subject right) => left.Join(right); public int Join(Subject other) => 0;")]
    [InlineData("public record Line(string Sku, int Count) { public Line(string sku) : this(sku, Count: 1) { } }")]
    [InlineData("public int Fall(int from) => Fall(from);")]
    public Task A_name_with_a_reason_to_differ_is_silent(string members) => Test.Check(Snippet.Members(Targets + members));

    [Fact]
    public Task A_name_that_a_base_dictates_is_silent() => Test.Check("""
        public interface IStore { void Save(string file); }

        public class Store : IStore
        {
            public void Save(string file) => Save(file, overwrite: false);
            public void Save(string path, bool overwrite) { }
        }
        """);

    [Fact]
    public Task The_option_covers_any_thin_wrapper() => new Test(Snippet.Members("""
        public string Load(string [|file|]) => File.ReadAllText(file);
        public static Version Link(string [|address|]) { return new Version(address); }
        public string Check(string file) { Console.WriteLine(); return File.ReadAllText(file); }
        public void Call(Action<string> action, string text) => action(text);
        """))
    { Options = "argnaming_check_wrappers = true" }.RunAsync();

    [Fact]
    public async Task Fix_All_gives_a_whole_chain_the_name_at_its_end()
    {
        static string Chain(string first, string second, string third) => Snippet.Members(Targets + $"""
            public int Save(string {first}) => Save({first}, size: 0);
            public int Save(string {second}, int size) => Save({second}, size, ratio: 1);
            public int Save(string {third}, int size, double ratio) => Save({third}, overwrite: false);
            """).Replace("public int Save", "int Save", StringComparison.Ordinal);

        var project = await Sandbox.Create(Chain("name", "file", "file")).FixAllAsync("ARG405");

        Assert.Equal(Chain("path", "path", "path"), await project.SourceAsync());
    }

    [Theory]
    [InlineData("public void Go(int [|id|]) => Go(id, fast: true); public void Go(int key, bool fast = false) { }")]
    [InlineData("public void Go(string [|text|], int size) => Go(size, text); public void Go(int size, string label) { }")]
    [InlineData("public void Go(int [|id|]) => Go(id, fast: true); public void Go(int key, bool fast) { } public void Go(object key) { } void Run() => Go(key: 1);")]
    public Task A_rename_that_would_raise_another_rule_or_move_a_call_is_not_offered(string members) => Test.Fix(Snippet.Members(members), Snippet.Members(members));
}
