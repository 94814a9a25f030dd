namespace ArgNaming.Tests.Overloads;

public sealed class AmbiguousCallFixTests
{
    [Theory]
    [InlineData("void Log(string text) { } void Log(Stream source) { } void Log(int code) { }", "Log(null)", "Log(text: null)", "Log(source: null)")]
    [InlineData("void Log(string value) { } void Log(Stream value) { }", "Log(null)", "Log((string)null)", "Log((Stream)null)")]
    [InlineData("void Mix(int a, long b) { } void Mix(long a, int b) { }", "Mix(n, n + 1)", "Mix(n, (long)(n + 1))", "Mix((long)n, n + 1)")]
    [InlineData("void Get(int key, int limit = 5) { } void Get(int key, FileMode mode = FileMode.Open) { }", "Get(n)", "Get(n, limit: 5)", "Get(n, mode: FileMode.Open)")]
    [InlineData("void Get(float a = 1.5f, int n = 0) { } void Get(string a = \"x\", int n = 0) { }", "Get(n: n + 1)", "Get(a: 1.5f, n: n + 1)", "Get(a: \"x\", n: n + 1)")]
    [InlineData("void Get(int key, Version at = null) { } void Get(int key, string at = null) { }", "Get(n)", "Get(n, at: default(Version))", "Get(n, at: default(string))")]
    [InlineData("void Put(int id, string label) { } void Put(string label, int id) { }", "Put(id: n, label: s)", "Put(n, s)", "Put(s, n)")]
    [InlineData("void Sum(params int[] all) { } void Sum(params string[] all) { }", "Sum()", "Sum(all: Array.Empty<int>())", "Sum(all: Array.Empty<string>())")]
    [InlineData("void On(Action<int> f) { } void On(Action<string> f) { }", "On(x => { })", "On((Action<int>)(x => { }))", "On((Action<string>)(x => { }))")]
    [InlineData("void Read(out int x) => x = 0; void Read(out long x) => x = 0;", "Read(out var v)", "Read(out int v)", "Read(out long v)")]
    [InlineData("Subject(string text) { } Subject(Version link) { }", "new Subject(null)", "new Subject(text: null)", "new Subject(link: null)")]
    [InlineData("Subject(string x) { } Subject(Version x) { }", "Subject other = new(null)", "Subject other = new((string)null)", "Subject other = new((Version)null)")]
    [InlineData("int this[string text] => 0; int this[Version link] => 0;", "_ = this[null]", "_ = this[text: null]", "_ = this[link: null]")]
    [InlineData("void Add<T>(T item, string name) { } void Add<T>(T item, Version link) { }", "this?.Add(n, null)", "this?.Add(n, name: null)", "this?.Add(n, link: null)")]
    [InlineData("void Open(string x, bool create) { } void Open(Version x, bool create) { }", "Open(null, true)", "Open((string)null, create: true)", "Open((Version)null, create: true)")]
    public async Task Each_candidate_gets_an_action_that_selects_it(string members, string call, string first, string second)
    {
        static string Source(string call, string members) => Snippet.Statements($"int n = 0; string s = \"\"; {call};", members);

        Assert.Equal([Source(first, members), Source(second, members)], await ResultsAsync(Source(call, members)));
    }

    [Theory]
    [InlineData("Log(null, n)", "Log(text: null, level: n)", "Log(source: null, level: n)")]
    [InlineData("Expression<Action> tree = () => Log(null, n)", "Expression<Action> tree = () => Log((string)null, n)", "Expression<Action> tree = () => Log((Stream)null, n)")]
    public async Task An_action_writes_only_names_that_the_language_allows(string call, string first, string second)
    {
        static string Source(string call) => Snippet.Statements($"int n = 0; {call};", "void Log(string text, int level) { } void Log(Stream source, int level) { }");

        Assert.Equal([Source(first), Source(second)], await ResultsAsync(Source(call), LanguageVersion.CSharp7));
    }

    [Fact]
    public async Task Twin_extension_methods_are_called_through_their_classes()
    {
        static string Source(string call) => $$"""
            namespace A { static class First { public static int Clip(this string text, int length) => 0; } }
            namespace B { static class Second { public static int Clip(this string text, int length) => 0; } }
            namespace C { using A; using B; class User { int Run(string text, int length) => {{call}}; } }
            """;

        Assert.Equal([Source("First.Clip(text.Trim(), length)"), Source("Second.Clip(text.Trim(), length)")], await ResultsAsync(Source("text.Trim().Clip(length)")));
    }

    [Theory]
    [InlineData("class A { A(string text) { } A(System.Version link) { } A() : this(%) { } }")]
    [InlineData("class A : System.Attribute { public A(string text) { } public A(System.Type link) { } } [A(%)] class B { }")]
    [InlineData("class A { public A(string text) { } public A(System.Version link) { } } class B() : A(%);")]
    public async Task Initializers_and_attributes_are_calls_too(string template)
    {
        string Source(string argument) => template.Replace("%", argument, StringComparison.Ordinal);

        Assert.Equal([Source("text: null"), Source("link: null")], await ResultsAsync(Source("null")));
    }

    [Fact]
    public async Task Arguments_with_effects_are_not_reordered()
    {
        const string Members = "void Put(int id, string label) { } void Put(string label, int id) { }";

        Assert.Equal(
            [Snippet.Statements("Put(Console.Read(), Console.ReadLine());", Members)],
            await ResultsAsync(Snippet.Statements("Put(id: Console.Read(), label: Console.ReadLine());", Members)));
    }

    [Fact]
    public async Task An_ambiguous_method_group_has_no_fix() => Assert.Empty(await ResultsAsync(
        Snippet.Statements("Use((Action<int, int>)Mix);", "void Use(Delegate f) { } void Mix(int a, long b) { } void Mix(long a, int b) { }")));

    /// <summary>The code after each action. It has to compile, and raise no rule about calls.</summary>
    private static async Task<List<string>> ResultsAsync(string source, LanguageVersion language = LanguageVersion.Latest)
    {
        var project = Sandbox.Create(source, language);
        var results = new List<string>();
        foreach (var action in await project.ActionsAsync((await project.ErrorsAsync()).Single(error => error.Id == "CS0121")))
        {
            var after = await project.ApplyAsync(action);
            Assert.Empty(await after.ErrorsAsync());
            Assert.DoesNotContain(await after.FindingsAsync(), finding => finding.Id != "ARG401");
            results.Add(await after.SourceAsync());
        }

        return results;
    }
}
