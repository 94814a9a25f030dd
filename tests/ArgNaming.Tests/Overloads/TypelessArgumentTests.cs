using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Overloads.TypelessArgumentCheck>, ArgNaming.CodeFixes.Overloads.TypelessArgumentFix>;

namespace ArgNaming.Tests.Overloads;

public sealed class TypelessArgumentTests
{
    private const string Overloads = """
        public class Options { public Options(int size = 0) { } }

        void Log(object state) { }
        void Log(string text) { }
        void Wait(int time) { }
        void Wait(long time) { }
        void Use(object value) { }
        void Use(Options value) { }
        void Format(string format, object value) { }
        void Format(string format, params object[] values) { }
        void Add<T>(T key, object value) { }
        void Add<T>(T key, List<T> value) { }
        void Pair(object left, object right) { }
        void Pair(string left, string right) { }
        void Count(int? limit) { }
        void Count(long? limit) { }
        int this[object key] => 0;
        int this[string key] => 0;
        """;

    [Theory]
    [InlineData("Log([|null|]);", "Log((string)null);")]
    [InlineData("Wait([|default|]);", "Wait(default(int));")]
    [InlineData("Wait([|time: default|]);", "Wait(time: default(int));")]
    [InlineData("Use([|new(size: 1)|]);", "Use(new Options(size: 1));")]
    [InlineData("Format(\"\", [|null|]);", "Format(\"\", (object[])null);")]
    [InlineData("Add(1, [|null|]);", "Add(1, (List<int>)null);")]
    [InlineData("Pair([|null|], null);", "Pair((string)null, (string)null);")]
    [InlineData("Count([|null|]);", "Count((int?)null);")]
    [InlineData("_ = this[[|null|]];", "_ = this[(string)null];")]
    [InlineData("this?.Log(/* none */ [|(null)|]);", "this?.Log(/* none */ (string)(null));")]
    [InlineData("\n#nullable enable\nLog([|null|]); Log([|null!|]);", "\n#nullable enable\nLog((string?)null); Log((string)null!);")]
    public Task The_fix_states_the_type(string before, string after) => Test.Fix(Snippet.Statements(before, Overloads), Snippet.Statements(after, Overloads));

    [Fact]
    public Task The_second_fix_states_a_name_that_only_the_chosen_overload_has() =>
        Test.Fix(Snippet.Statements("Log([|null|]);", Overloads), Snippet.Statements("Log(text: null);", Overloads), action: 1);

    [Fact]
    public async Task A_name_that_both_overloads_have_is_not_offered()
    {
        var project = Sandbox.Create(Snippet.Statements("Use(null);", Overloads));

        Assert.Equal(["State the type"], (await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG403")))).Select(action => action.Title));
    }

    [Fact]
    public Task A_collection_is_cast_in_parentheses_where_it_would_read_as_an_index()
    {
        const string Members = """
            class Words : List<string> { }
            void Say(Words words) { }
            void Say(IEnumerable<object> words) { }
            void Sum(string[] all) { }
            void Sum(object[] all) { }
            void Add(int[] all) { }
            void Add(long[] all, int start = 0) { }
            """;
        return Test.Fix(Snippet.Statements("Say([|[\"a\"]|]); Sum([|[]|]); Add([|[1]|]);", Members), Snippet.Statements("Say((Words)([\"a\"])); Sum((string[])[]); Add((int[])[1]);", Members));
    }

    [Theory]
    [InlineData("Log((string)null); Log(default(string)); Log(text: null); Use(new Options());")]
    [InlineData("Pair(\"a\", null);")]
    [InlineData("Format(\"\", null, null);")]
    [InlineData("_ = \"a\".Equals(null);")]
    public Task A_call_that_shows_what_decides_is_silent(string statements) => Test.Check(Snippet.Statements(statements, Overloads));

    [Theory]
    [InlineData("int[]", "IEnumerable<int>", "null")]
    [InlineData("List<int>", "IReadOnlyList<int>", "null")]
    [InlineData("List<int>", "System.Collections.IEnumerable", "null")]
    [InlineData("int[]", "ReadOnlySpan<int>", "[1, 2]")]
    [InlineData("Span<int>", "ReadOnlySpan<int>", "[]")]
    [InlineData("string", "ReadOnlySpan<char>", "null")]
    [InlineData("string", "int", "null")]
    [InlineData("string", "CancellationToken", "null")]
    [InlineData("int[]", "object", "[]")]
    public Task Forms_of_the_same_elements_and_types_that_do_not_fit_are_silent(string one, string other, string argument) =>
        Test.Check(Snippet.Statements($"Take({argument});", $"void Take({one} items) {{ }} void Take({other} items) {{ }}"));

    [Fact]
    public Task Only_overloads_that_the_call_could_reach_count() => Test.Check("""
        public class Base
        {
            public void Hidden(string text) { }
            public void Open(object value) { }
            public virtual void Both(object value) { }
            public virtual void Both(string value) { }
            public void Secret(string text) { }
            private void Secret(object text) { }
            public void Infer(string text) { }
            public void Infer<T>(T text) { }
        }

        public class Derived : Base
        {
            public Derived(object value) { }
            public Derived(string value) { }
            public Derived() : this([|null|]) { }
            public void Hidden(object value) { }
            public void Open(string text) { }
            public override void Both(string value) { }

            void Run()
            {
                Hidden(null);
                Open([|null|]);
                Both([|null|]);
                Secret(null);
                Infer(null);
                "".Tag([|null|]);
            }
        }

        public static class Extensions
        {
            public static void Tag(this string text, object tag) { }
            public static void Tag(this string text, string tag) { }
        }
        """);

    [CSharp14Fact]
    public Task A_priority_is_the_authors_own_choice() => Test.Check(Snippet.Statements("Log(null);", """
        [System.Runtime.CompilerServices.OverloadResolutionPriority(1)]
        void Log(object state) { }
        void Log(string state) { }
        """));

    [Fact]
    public Task An_excluded_member_is_silent() => new Test(Snippet.Statements("Log(null);", Overloads)) { Options = "argnaming_excluded_symbols = Subject.Log" }.RunAsync();

    [Fact]
    public async Task Fix_All_keeps_the_compiled_code()
    {
        var project = Sandbox.Create(Snippet.Statements("Log(null); Wait(default); Use(new(1)); Format(\"\", null); Count(null);", Overloads));
        Assert.NotEmpty(await project.FindingsAsync("ARG403"));

        var after = await project.FixAllAsync("ARG403");

        Assert.Empty(await after.FindingsAsync("ARG403"));
        Assert.Equal(await project.EmitAsync(), await after.EmitAsync());
    }
}
