namespace ArgNaming.Tests.Design;

/// <summary>Each program runs before and after the fix, and the result has the code that is given last.</summary>
public sealed class OptionsBehaviourTests
{
    private const string Sum = "static int Sum(int first, int second, int third) => first + second * third;";

    [Theory]
    [InlineData(
        "Sum(third: Next(), second: Next(), first: 1)",
        "Sum(first: 1, new SumOptions { Third = Next(), Second")]
    [InlineData("Sum(third: Next(), second: Next(), first: Next())", "Second = Next() }, first: Next())")]
    [InlineData(
        "Sum(third: Next(), first: Next(), second: Next())",
        "Sum(third: Next(), first: Next(), second: Next())")]
    [InlineData("Sum(1, Sum(2, Next(), 4), Next())", "new SumOptions { Second = Next(), Third = 4 }),")]
    public Task Arguments_are_evaluated_in_their_old_order(string call, string expected) =>
        CheckAsync($"Log({call});", Sum, expected);

    [Theory]
    [InlineData("Log(Quote(Sum(1, 2, 3)));")]
    [InlineData("Expression<Func<int>> tree = () => Sum(1, 2, 3); Log(tree);")]
    [InlineData("dynamic two = 2; Log(Sum(1, two, 3));")]
    [InlineData("Func<int, int, int, int> sum = Sum; Log(sum(1, 2, 3));")]
    [InlineData("Log(1);\n#if NEVER\nLog(Sum(1, 2, 3));\n#endif\n")]
    [InlineData("Log(Sum(1,\n#if NEVER\n5,\n#else\n2,\n#endif\n3));")]
    public async Task A_use_that_cannot_be_rewritten_keeps_the_old_signature(string statements)
    {
        var after = await CheckAsync(statements, Sum, "Sum(first, new SumOptions { Second = second, Third = third })");

        Assert.Contains(statements, after, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("count += 2; Log(count);", "count = options.Count;")]
    [InlineData("Action bump = () => count++; bump(); Log(count);", "count = options.Count;")]
    [InlineData("(count, items) = (5, default); Log(count);", "items = options.Items;")]
    [InlineData("int.TryParse(\"4\", out count); Log(count);", "count = options.Count;")]
    [InlineData("count.Bump(); Log(count);", "count = options.Count;")]
    [InlineData("items.MoveNext(); Log(items.Current);", "items = options.Items;")]
    [InlineData("Log(new ArgumentException(\"\", nameof(count)).ParamName);", "nameof(count)")]
    [InlineData("Log(Quote(count + 1));", "Quote(count + 1)")]
    [InlineData("Log(new { count });", "new { count }")]
    [InlineData(
        "Expression<Func<int>> tree = () => count; Log(((MemberExpression)tree.Body).Member.Name);",
        "=> count;")]
    [InlineData("Log(1);\n#if NEVER\nLog(count);\n#endif\n", "count = options.Count;")]
    [InlineData("var options = 3; Log(options + count);", "options + showOptions.Count")]
    [InlineData(
        "Func<int, int> twice = count => count * 2; Log(twice(count));",
        "count * 2; Log(twice(options.Count))")]
    [InlineData(
        "if (count > 0) Show(text, count - 1, items); Log(count);",
        "{ Count = options.Count - 1, Items = options.Items }")]
    public Task The_body_sees_what_it_saw(string body, string expected) => CheckAsync(
        "Show(\"a\", 2, new List<int> { 7 }.GetEnumerator());",
        $"static void Show(string text, int count, List<int>.Enumerator items)\n{{\n{body}\n}}",
        expected,
        "static class Numbers { public static void Bump(this ref int number) => number++; }");

    [Fact]
    public Task What_a_property_cannot_be_stays_a_parameter() => CheckAsync(
        "var seen = 1; Log(\"a\".Show(2, 3, ref seen, 4, out var left, \"span\", default, rest: [5, 6]) + left);",
        members: "",
        """
            public static string Show(
                this string text,
                int subject,
                ShowOptions options,
                ref int seen,
                out int left,
                ReadOnlySpan<char> span,
                CancellationToken token,
                [CallerMemberName] string by = "",
                params int[] rest)
        """,
        """
        static class Texts
        {
            public static string Show(this string text, int subject, int low, ref int seen, int high, out int left,
                ReadOnlySpan<char> span, CancellationToken token, [CallerMemberName] string by = "", params int[] rest)
            {
                left = seen++;
                return $"{text} {subject} {low} {high} {span} {token.CanBeCanceled} {by} {rest.Length}";
            }
        }
        """);

    [Theory]
    [InlineData("Log(new Box<int>().Put(1, 2, \"s\"));", "new PutOptions<int, string> { Item = 2, Tag = \"s\" }")]
    [InlineData(
        "Log(new Box<int>().Put(1, 2, new { Id = 3 }));",
        "class PutOptions<T, TTag> where T : struct where TTag : class")]
    public Task Type_parameters_follow(string statements, string expected) => CheckAsync(
        statements,
        members: "",
        expected,
        """
        class Box<T> where T : struct
        {
            public string Put<TKey, TTag>(TKey key, T item, TTag tag) where TTag : class => $"{key} {item} {tag}";
        }
        """);

    [Theory]
    [InlineData(
        "static async Task<int> Get(int id, int low, int high) => await Task.FromResult(low++ + high);",
        "Get(1, 2, 3).Result")]
    [InlineData(
        "static async Task Get(int id, int low = 1, int high = 2) => await Task.Run(() => Log(low));",
        "Get(1).Wait(-1)")]
    [InlineData("static ref int Get(int id, int low, int high) => ref new[] { low++, high }[id];", "Get(1, 2, 3)")]
    [InlineData("static T Get<T>(int id, int low, int high) => default;", "Get<long>(1, 2, 3)")]
    [InlineData("static int Get(int id, int @class, int toString, int _low) => @class + toString;", "Get(1, 2, 3, 4)")]
    [InlineData(
        "const int Low = 4; static int Get(int id, int low = Low, int? high = 0) => low + high.Value;",
        "Get(1, high: 2)")]
    [InlineData("static string Get(int id, int low = 1, string by = nameof(Run)) => by;", "Get(1, 2)")]
    public async Task Every_kind_of_method_works_with_and_without_a_forwarder(string method, string call)
    {
        await CheckAsync($"Log({call});", method, "private sealed class GetOptions");
        await CheckAsync($"Log({call});", method.Replace("static", "public static"), "public sealed class GetOptions");
    }

    [Theory]
    [InlineData(
        "Log(new Door(1, 2, 3)); Door other = new(4, 5); Log(other);",
        "",
        "new(4, new DoorOptions { Low = 5 })")]
    [InlineData(
        "Log(new BulkRun());",
        "class BulkRun() : Door(1, 2, 3);",
        ": Door(1, new DoorOptions { Low = 2, High = 3 })")]
    [InlineData("Log(new BulkRun());", "class BulkRun : Door { public BulkRun() : base(1, 2) { } }", "base(1, new DoorOptions")]
    [InlineData("Log(new Way(1, 2));", "", "new Way(1, new DoorOptions { Low = 2 })")]
    public Task Every_call_to_a_constructor_follows(string statements, string types, string expected) => CheckAsync(
        statements,
        members: "",
        expected,
        types + """

        class Door : Exception
        {
            public Door(int id, int low, int high = 9) : base($"{id} {nameof(low)} {low} {high}") { }
        }
        """);

    [Fact]
    public Task A_base_constructor_that_is_called_without_a_word_stays_callable() => CheckAsync(
        "Log(new BulkRun().Message);",
        members: "",
        ": this(new DoorOptions { Id = id, Low = low, High = high })",
        """
        class BulkRun : Door { }
        class Door : Exception { public Door(int id = 1, int low = 2, int high = 3) : base($"{id} {low} {high}") { } }
        """);

    [Theory]
    [InlineData("internal", "class Door(int id, DoorOptions options)")]
    [InlineData("public", "public Door(int id, int low, int high)")]
    public Task A_primary_constructor_is_rewritten_throughout_its_type(string access, string expected) => CheckAsync(
        "Log(new Door(1, 2, 3).Sum);",
        members: "",
        expected,
        $"{access} class Door(int id, int low, int high) {{ int _low = low; public int Sum => id + _low + high; }}");

    [Fact]
    public Task A_member_that_requires_names_gets_them() => CheckAsync(
        "Log(Sum(first: 1, second: 2, third: 3));",
        $"[System.Diagnostics.CodeAnalysis.RequireNamedArguments] public {Sum}",
        "Sum(first: 1, options: new SumOptions",
        "namespace System.Diagnostics.CodeAnalysis { class RequireNamedArgumentsAttribute : Attribute { } }");

    [Fact]
    public Task A_member_that_hid_another_no_longer_says_so() => CheckAsync(
        "Log(new Heir().Sum(1, 2, 3) + new Base().Sum(1, 2, 3));",
        members: "",
        "public int Sum(int id, HeirSumOptions options) => options.High",
        """
        class Base { public int Sum(int id, int low, int high) => low; }
        class Heir : Base { public new int Sum(int id, int low, int high) => high; }
        """);

    [Fact]
    public Task A_call_to_another_overload_with_null_stays_on_it() => CheckAsync(
        "Log(Sum(1, null) + Sum(1, 2, 3));",
        $"{Sum}\nstatic int Sum(int first, string text) => 0;",
        "struct SumOptions");

    [Fact]
    public Task An_async_iterator_keeps_its_token() => CheckAsync(
        "Log(Read(1, 2, 3).GetAsyncEnumerator(new CancellationToken(canceled: true)).MoveNextAsync().Result);",
        """
        public static async IAsyncEnumerable<int> Read(
            int id, int low, int high, [EnumeratorCancellation] CancellationToken token = default)
        {
            await Task.CompletedTask;
            Log(token.IsCancellationRequested);
            yield return low + high;
        }
        """,
        "public static IAsyncEnumerable<int> Read(\n    int id, int low, int high, CancellationToken token = default)");

    [Fact]
    public Task A_literal_that_its_neighbours_explained_gets_its_name() =>
        CheckAsync("Log(Sum(1, Next(), Next()));", Sum, "Sum(first: 1, new SumOptions");

    [Fact]
    public Task Calls_can_be_nested_deeply() => CheckAsync(
        $"Log({Enumerable.Range(start: 0, count: 14).Aggregate("0", (inner, _) => $"Sum(1, {inner}, Next())")});",
        Sum,
        "static int Sum(int first, SumOptions options)");

    [Fact]
    public Task A_collection_initializer_keeps_the_old_signature() => CheckAsync(
        "_ = new Rows { { 1, 2, 3 } };",
        members: "",
        "=> Add(id, new AddOptions",
        "class Rows : List<int> { public void Add(int id, int low, int high) => Program.Log(low + high); }");

    [Fact]
    public Task A_hierarchy_changes_as_a_whole() => CheckAsync(
        "foreach (var shape in new IShape<long>[] { new Dot(), new Ring(), new Line() }) Log(shape.Draw(1, 2));",
        members: "",
        "string IShape<long>.Draw(int id, DrawOptions<long> options) => $\"line {options.Size} {options.Gap}\";",
        """
        interface IShape<T> { string Draw(int id, T size, int gap = 3); }
        class Dot : IShape<long> { public virtual string Draw(int id, long size, int gap = 3) => $"{size} {gap}"; }
        class Ring : Dot { public override string Draw(int id, long wide, int gap) => base.Draw(id, ++wide, gap); }
        class Line : IShape<long> { string IShape<long>.Draw(int id, long size, int gap) => $"line {size} {gap}"; }
        """);

    [Fact]
    public Task A_member_that_implements_an_interface_for_a_derived_type_keeps_its_signature() => CheckAsync(
        "((IProgress<int>)new Heir()).Report(1); ((IRun)new Heir()).Run(1, 2, 3);",
        members: "",
        "=> Run(id, new RunOptions",
        """
        interface IRun { [Obsolete] void Run(int id, int low, int high) => Program.Log("default"); }
        class Base { public void Run(int id, int low, int high) => Program.Log(low + high); }
        class Heir : Base, IRun, IProgress<int> { public void Report(int value) { } }
        """);

    [Fact]
    public async Task An_overload_that_only_forwards_shares_the_type()
    {
        var after = await CheckAsync(
            "Log(Sum(1, 2, 3));",
            """
            static int Sum(int id, int low, int high) => Sum(id, low, high, step: 1);
            static int Sum(int id, int low, int high, int step) => low + high + step;
            """,
            "int high) => Sum(id, new SumOptions { Low = low, High = high, Step = 1 });");

        Assert.DoesNotContain("SumOptions2", after, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("class SumOptions { }", "ProgramSumOptions")]
    [InlineData("class SumOptions { } namespace Other { class ProgramSumOptions { } }", "SumOptions2")]
    public Task The_name_is_one_that_nothing_uses(string types, string name) =>
        CheckAsync("Log(Sum(1, 2, 3));", Sum, $"class {name}", types);

    [Fact]
    public Task A_type_that_needs_what_only_the_member_sees_is_nested() => CheckAsync(
        "Log(Get(1, 2));",
        "const int Secret = 5;\npublic static int Get(int id, int low, int high = Secret) => low + high;",
        "public int High { get; init; } = Secret;");

    [Fact]
    public Task A_type_stays_in_the_branch_of_its_member() => CheckAsync(
        "Log(Sum(1, 2, 3));", $"#if !NEVER\n{Sum}\n#endif\nstatic void Last() {{ }}", "}\n#endif\nstatic void Last()");

    private static async Task<string> CheckAsync(string statements, string members, string expected, string types = "")
    {
        var before = OptionsFix.Create($$"""
            #pragma warning disable CS1591
            using System;
            using System.Collections.Generic;
            using System.Linq.Expressions;
            using System.Runtime.CompilerServices;
            using System.Threading;
            using System.Threading.Tasks;
            {{(statements.Contains("Way") ? "using Way = Door;" : "")}}

            public static class Program
            {
                static int counter = 1;
                static int Next() => counter++;
                static string output = "";
                internal static void Log(object value) => output += value + "|";
                static string Quote(int value, [CallerArgumentExpression("value")] string code = "") => code;

                public static string Run()
                {
                    {{statements}}
                    return output;
                }

            {{members}}
            }

            {{types}}
            """);

        var after = await OptionsFix.ApplyAsync(before);

        var source = await after.SourceAsync();
        Assert.True(source.Contains(expected, StringComparison.Ordinal), source);
        Assert.NotEmpty(await before.OutputAsync());
        Assert.Equal(await before.OutputAsync(), await after.OutputAsync());
        return source;
    }
}
