using ArgNaming.CodeFixes.Editing;

namespace ArgNaming.Tests.Bulk;

public sealed class CallEditTests
{
    private const string Handler = """
        [InterpolatedStringHandler]
        struct Line
        {
            public Line(int literalLength, int formattedCount) { }
            public Line(int literalLength, int formattedCount, int level) { }
            public void AppendLiteral(string text) { }
        }

        """;

    [Theory]
    [InlineData("ARG101", "Load(true)")]
    [InlineData("ARG101", "(Load(true) + 1).ToString()")]
    [InlineData("ARG103", "Load(/* all */ flag)")]
    [InlineData("ARG104", "Page(size: 2, start: 1)")]
    [InlineData("ARG403", "Pick(null)")]
    public Task A_call_whose_text_is_passed_on_is_for_a_person(string id, string call) =>
        With($"Inspector.OfText({call});").ExpectForAPersonAsync(id, "CallerArgumentExpression");

    [Theory]
    [InlineData("Load(true).Should()")]
    [InlineData("Load(true)?.Should()")]
    [InlineData("Load(true)?.Should()?.Trim()")]
    [InlineData("\"\"?.Load(true).Should()")]
    public Task The_receiver_of_an_assertion_is_passed_on_too(string call) => BulkRun.Create($$"""
        static class C
        {
            static string Load(bool all) => "";
            static string Load(this string text, bool all) => "";
            static string Should(this string actual, [CallerArgumentExpression("actual")] string text = null) => text;
            static void Run() => {{call}};
        }
        """).ExpectForAPersonAsync("ARG101", "CallerArgumentExpression");

    [Fact]
    public async Task Text_that_only_another_target_captures_counts()
    {
        const string Source = "class C { int Load(bool all) => 0; void Run() => Guard.Check(Load(true)); }";
        static MetadataReference Guard(string more) =>
            Framework.Library($"public class Guard {{ public static void Check(int value{more}) {{ }} }}");
        var older = Sandbox.Create(Source).AddMetadataReference(Guard(""));
        var newer = Sandbox.Create(older.Solution, "Newer", Source).AddMetadataReference(
            Guard(", [System.Runtime.CompilerServices.CallerArgumentExpression(\"value\")] string text = null"));

        await newer.Solution.GetProject(older.Id)!.ExpectForAPersonAsync("ARG101", "CallerArgumentExpression");
    }

    [Theory]
    [InlineData("Expression<Func<int>> tree = () => Pick(null);")]
    [InlineData("_ = from n in new int[1].AsQueryable() select Pick(null);")]
    public Task A_stated_type_would_change_an_expression_tree(string statement) =>
        With(statement).ExpectForAPersonAsync("ARG403", "expression tree");

    [CSharp14Fact]
    public Task A_name_changes_no_expression_tree() =>
        With("Expression<Func<int>> tree = () => Load(true);").ExpectInBulkAsync("ARG101", "Load(all: true)");

    [Theory]
    [InlineData("int n; When(holds: int.TryParse(\"1\", out n), then: () => Console.Write(n));")]
    [InlineData("When(holds: Load(all: flag) is var n, then: () => Console.Write(n));")]
    [InlineData("int n; void Show() => Console.Write(n); When(holds: (n = 1) > 0, then: () => Show());")]
    public async Task A_lambda_never_moves_before_what_assigns_its_variable(string statements)
    {
        var project = With(statements, "void When(Action then, bool holds) { }");

        var result = Assert.Single(await project.ResultsAsync(Assert.Single(await project.FindingsAsync("ARG104"))));

        Assert.Empty(await project.ErrorsAsync());
        Assert.Contains("written order", Assert.IsType<Refusal>(result).Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "«var mailer = new Fake();|var mailer = new Real();» mailer.Send(true);", "")]
    [InlineData("", "«var first = new Fake();|var first = new Real();» var mailer = first; mailer.Send(true);", "")]
    [InlineData("", "«new Fake()|new Real()».Send(true);", "")]
    [InlineData("«Fake|Real» _mailer;", "_mailer.Send(true);", "")]
    [InlineData("«Fake Mailer => null;|Real Mailer => null;»", "Mailer?.Send(true);", "")]
    [InlineData("«List<Fake> All() => null;|List<Real> All() => null;»", "All().ForEach(one => one.Send(true));", "")]
    [InlineData("«List<Fake> _all;|List<Real> _all;»", "foreach (var each in _all) each.Send(true);", "")]
    [InlineData("class Mailer : «Fake|Real» { } Mailer _mailer;", "_mailer.Send(true);", "")]
    [InlineData("class Mailer : «Fake|Real» { void Go() => Send(true); }", "", "")]
    [InlineData("Mailer _mailer;", "_mailer.Send(true);", "«using Mailer = Fake;|using Mailer = Real;»")]
    [InlineData("«void Send(bool ignored) { }|» void Send(bool urgent, int tries = 1) { }", "Send(true);", "")]
    public Task A_call_is_for_a_person_if_a_branch_declares_what_it_uses(string members, string code, string usings)
    {
        var source = $$"""
            {{usings}}
            class Fake { public void Send(bool ignored) { } }
            class Real { public void Send(bool urgent) { } }
            class C { {{members}} void Run() { {{code}} } }
            """;
        source = source.Replace("«", "\n#if !NEVER\n").Replace("|", "\n#else\n").Replace("»", "\n#endif\n");
        return BulkRun.Create(source).ExpectForAPersonAsync("ARG101", "#if");
    }

    [Theory]
    [InlineData("\n#if !NEVER\nConsole.Write(flag);\n#endif\nLoad(true);", "")]
    [InlineData("\n#if !NEVER\nvar other = new C(); other.Load(true);\n#endif\n", "")]
    [InlineData("\n#if !NEVER\nSave(true);\n#endif\n", "\n#if !NEVER\nvoid Save(bool all) { }\n#endif\n")]
    public Task A_branch_that_decides_nothing_about_the_call_does_not_count(string statements, string members) =>
        With(statements, members).ExpectInBulkAsync("ARG101", "(all: true)");

    [Fact]
    public Task A_name_before_a_captured_value_is_no_part_of_its_text() => With(
        "Require(true, 0);",
        "void Require(bool strict, int code, [CallerArgumentExpression(\"strict\")] string text = null) { }")
        .ExpectInBulkAsync("ARG101", "Require(strict: true, code: 0)");

    [Theory]
    [InlineData("ARG101", "Open(true);", "\n#if NEVER\nvoid Open(bool create) { }\n#else\nvoid Open(bool append) { }\n#endif\n")]
    [InlineData("ARG101", "Open(true);", "void Open(\n#if NEVER\nbool create\n#else\nbool append\n#endif\n) { }")]
    [InlineData("ARG101", "Sort(\n#if NEVER\nflag,\n#endif\ntrue);", "void Sort(bool up, bool stable = false) { }")]
    [InlineData("ARG403", "Pick(null);", "\n#if NEVER\nvoid Pick(int[] value) { }\n#endif\n")]
    public Task A_call_that_another_configuration_reads_otherwise_is_for_a_person(string id, string call, string members) =>
        With(call, members).ExpectForAPersonAsync(id, "#if");

    [Theory]
    [InlineData("\n#if NEVER\nvoid Load(object all) { }\n#endif\n")]
    [InlineData("\n#if NEVER\nvoid Load(int from, int to) { }\n#endif\n")]
    [InlineData("\n#if NEVER\nvoid Other() { Load(false); Load(flag); }\n#endif\n")]
    public Task Inactive_code_that_cannot_take_the_call_does_not_count(string members) =>
        With("Load(true);", members).ExpectInBulkAsync("ARG101", "Load(all: true)");

    [Fact]
    public Task Only_the_names_that_are_written_have_to_agree() => With(
        "Sort(flag, true);",
        "\n#if NEVER\nvoid Sort(int down, bool stable) { }\n#endif\nvoid Sort(bool up, bool stable) { }")
        .ExpectInBulkAsync("ARG101", "Sort(flag, stable: true)");

    [Fact]
    public async Task A_line_goes_in_bulk_only_if_no_call_below_is_told_its_line()
    {
        const string Call = "Load(\n// all\nflag);";
        const string Trace = "void Trace([CallerLineNumber] int line = 0) { }";

        await With(Call + "Trace();", Trace).ExpectForAPersonAsync("ARG103", "CallerLineNumber");
        await With("Trace();" + Call, Trace).ExpectInBulkAsync("ARG103", "all: flag");
    }

    [Fact]
    public Task A_guess_at_an_unknown_name_is_for_a_person() =>
        With("Load(dryRun: true);").ExpectForAPersonAsync("CS1739", "guess");

    [Theory]
    [InlineData("int seconds) => timer.Wait(seconds * 1000);", "more than forward")]
    [InlineData("int seconds) { seconds *= 1000; timer.Wait(seconds); }", "more than forward")]
    [InlineData("int seconds, bool spin = false) => timer.Sleep(seconds, spin);", "more than forward")]
    [InlineData("int seconds, bool spin = false) => new Timer().Wait(seconds, spin);", "more than forward")]
    [InlineData("int seconds) { timer.Wait(seconds); timer.Wait(seconds); }", "more than forward")]
    [InlineData("int seconds) { if (seconds > 1) throw new Exception(); timer.Wait(seconds); }", "more than forward")]
    [InlineData("int seconds, bool spin = true) => timer.Wait(seconds, spin);", "other defaults")]
    public Task A_call_leaves_a_shim_in_bulk_only_if_that_just_forwards(string rest, string risk) => BulkRun.Create($$"""
        class Timer
        {
            public void Wait(int milliseconds, bool spin = false) { }
            public void Sleep(int seconds, bool spin) { }
            void Run() => this.Wait(seconds: 2);
        }
        static class Old { [Obsolete] public static void Wait(this Timer timer, {{rest}} }
        """).ExpectForAPersonAsync("ARG203", risk);

    [Theory]
    [InlineData("static int Gap(int a, int b, params Old[] _) => Gap(a, b);", true)]
    [InlineData("static int Gap(int a, int b, params Old[] _) { return Range.Gap(low: a, high: b); }", true)]
    [InlineData("static int Gap(int a, int b, params Old[] _) => Gap(high: a, low: b);", false)]
    [InlineData("static int Gap(int a, int b, params Old[] _) => Old.Gap(a, b);", false)]
    public Task An_overload_forwards_only_if_its_target_gets_the_values_in_order(string shim, bool runsInBulk)
    {
        var project = BulkRun.Create($$"""
            class Old { public static int Gap(int a, int b) => 0; }
            class Range
            {
                static int Gap(int low, int high) => high - low;
                [Obsolete] {{shim}}
                int Run() => Gap(a: 1, b: 2);
            }
            """);
        return runsInBulk
            ? project.ExpectInBulkAsync("ARG203", "Gap(low: 1, high: 2)")
            : project.ExpectForAPersonAsync("ARG203", "more than forward");
    }

    [Theory]
    [InlineData("=> this[at];", true)]
    [InlineData("{ get => this[at]; set => this[at] = value; }", true)]
    [InlineData("{ get => this[at]; set => this[at] = -value; }", false)]
    [InlineData("{ get => this[at]; set => this[at] += value; }", false)]
    public Task An_indexer_is_left_in_bulk_only_if_each_accessor_just_forwards(string body, bool runsInBulk)
    {
        var project = BulkRun.Create($$"""
            struct Marker { }
            class Row
            {
                int this[int index] { get => index; set { } }
                [Obsolete] int this[int at, params Marker[] _] {{body}}
                int Run() => this[at: 1];
            }
            """);
        return runsInBulk
            ? project.ExpectInBulkAsync("ARG203", "this[index: 1]")
            : project.ExpectForAPersonAsync("ARG203", "more than forward");
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("Renamed: 'seconds' is now 'delay'.", true)]
    public Task A_compiled_shim_is_trusted_where_it_says_that_it_is_one(string message, bool runsInBulk)
    {
        var project = BulkRun.Create("class C { void Run(Timer timer) => timer.Wait(seconds: 2); }")
            .AddMetadataReference(Framework.Library($$"""
                public class Timer { public void Wait(int delay) { } }
                public static class Old
                {
                    [System.Obsolete("{{message}}")] public static void Wait(this Timer timer, int seconds) { }
                }
                """));
        return runsInBulk
            ? project.ExpectInBulkAsync("ARG203", "Wait(delay: 2)")
            : project.ExpectForAPersonAsync("ARG203", "more than forward");
    }

    [Fact]
    public async Task An_order_that_a_handler_dictates_is_not_reported()
    {
        var project = With(
            "Write(level: 3, message: $\"started\");",
            Handler + "void Write([InterpolatedStringHandlerArgument(\"level\")] Line message, int level) { }");

        Assert.Empty(await project.ErrorsAsync());
        Assert.Empty(await project.FindingsAsync("ARG104"));
    }

    [Theory]
    [InlineData("ARG202", "Write(level: 3, _text: $\"a\");", "[InterpolatedStringHandlerArgument(\"level\")] Line _text")]
    [InlineData("ARG104", "Write(level: Load(all: true), text: $\"a\");", "Line text")]
    public async Task A_handler_is_never_moved_across_what_it_needs_or_could_affect(string id, string call, string first)
    {
        var project = With(call, $"{Handler}void Write({first}, int level) {{ }}");

        Assert.Empty(await project.ErrorsAsync());
        Assert.Empty(await project.ActionsAsync(Assert.Single(await project.FindingsAsync(id))));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp10)]
    [InlineData(LanguageVersion.Latest)]
    public async Task An_ambiguous_call_in_an_expression_tree_gets_only_actions_that_compile(LanguageVersion language)
    {
        var project = BulkRun.Create(
            """
            class C
            {
                static int Get(int key, int skip = 0, int limit = 5) => 0;
                static int Get(int key, int skip = 0, string mode = "") => 1;
                Expression<Func<int>> _tree = () => Get(1);
            }
            """,
            language);

        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync("CS0121")));

        Assert.Equal(2, actions.Count);
        await Assert.AllAsync(actions, async action => Assert.Empty(await (await project.ApplyAsync(action)).ErrorsAsync()));
    }

    private static Project With(string statements, string members = "") => BulkRun.Create($$"""
        class C
        {
            int Load(bool all) => 0;
            int Page(int start, int size = 0) => 0;
            int Pick(string value) => 0;
            int Pick(object value) => 0;
            {{members}}
            void Run(bool flag) { {{statements}} }
        }
        """).WithEveryRule();
}
