namespace ArgNaming.Tests.Bulk;

public sealed class CallGateTests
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

    [Fact]
    public Task The_receiver_of_an_assertion_is_passed_on_too() => Gate.Create("""
        static class C
        {
            static int Load(bool all) => 0;
            static void Should(this int actual, [CallerArgumentExpression("actual")] string text = null) { }
            static void Run() => Load(true).Should();
        }
        """).ExpectForAPersonAsync("ARG101", "CallerArgumentExpression");

    [Fact]
    public Task A_name_before_a_captured_value_is_no_part_of_its_text() => With(
        "Require(true, 0);",
        "void Require(bool strict, int code, [CallerArgumentExpression(\"strict\")] string text = null) { }")
        .ExpectProvenAsync("ARG101", "Require(strict: true, code: 0)");

    [Theory]
    [InlineData("ARG101", "Open(true);", "\n#if NEVER\nvoid Open(bool create) { }\n#else\nvoid Open(bool append) { }\n#endif\n")]
    [InlineData("ARG101", "Open(true);", "void Open(\n#if NEVER\nbool create\n#else\nbool append\n#endif\n) { }")]
    [InlineData("ARG101", "Sort(\n#if NEVER\nflag,\n#endif\ntrue);", "void Sort(bool up, bool stable = false) { }")]
    [InlineData("ARG403", "Pick(null);", "\n#if NEVER\nvoid Pick(int[] value) { }\n#endif\n")]
    public Task A_call_that_another_configuration_reads_otherwise_is_for_a_person(string id, string call, string members) =>
        With(call, members).ExpectForAPersonAsync(id, "inactive");

    [Theory]
    [InlineData("\n#if NEVER\nvoid Load(object all) { }\n#endif\n")]
    [InlineData("\n#if NEVER\nvoid Load(int from, int to) { }\n#endif\n")]
    [InlineData("\n#if NEVER\nvoid Other() { Load(false); Load(flag); }\n#endif\n")]
    public Task Inactive_code_that_cannot_take_the_call_does_not_count(string members) =>
        With("Load(true);", members).ExpectProvenAsync("ARG101", "Load(all: true)");

    [Fact]
    public Task Only_the_names_that_are_written_have_to_agree() => With(
        "Sort(flag, true);",
        "\n#if NEVER\nvoid Sort(bool down, bool stable) { }\n#else\nvoid Sort(bool up, bool stable) { }\n#endif\n")
        .ExpectProvenAsync("ARG101", "Sort(flag, stable: true)");

    [Fact]
    public async Task A_line_goes_in_bulk_only_if_no_call_below_is_told_its_line()
    {
        const string Call = "Load(\n// all\nflag);";
        const string Trace = "void Trace([CallerLineNumber] int line = 0) { }";

        await With(Call + "Trace();", Trace).ExpectForAPersonAsync("ARG103", "CallerLineNumber");
        await With("Trace();" + Call, Trace).ExpectProvenAsync("ARG103", "all: flag");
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
    public Task A_call_leaves_a_shim_in_bulk_only_if_that_just_forwards(string rest, string risk) => Gate.Create($$"""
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
    public Task An_overload_forwards_only_if_its_target_gets_the_values_in_order(string shim, bool isProven)
    {
        var project = Gate.Create($$"""
            class Old { public static int Gap(int a, int b) => 0; }
            class Range
            {
                static int Gap(int low, int high) => high - low;
                [Obsolete] {{shim}}
                int Run() => Gap(a: 1, b: 2);
            }
            """);
        return isProven
            ? project.ExpectProvenAsync("ARG203", "Gap(low: 1, high: 2)")
            : project.ExpectForAPersonAsync("ARG203", "more than forward");
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("Renamed: 'seconds' is now 'delay'.", true)]
    public Task A_compiled_shim_is_trusted_where_it_says_that_it_is_one(string message, bool isProven)
    {
        var project = Gate.Create("class C { void Run(Timer timer) => timer.Wait(seconds: 2); }")
            .AddMetadataReference(Framework.Library($$"""
                public class Timer { public void Wait(int delay) { } }
                public static class Old
                {
                    [System.Obsolete("{{message}}")] public static void Wait(this Timer timer, int seconds) { }
                }
                """));
        return isProven
            ? project.ExpectProvenAsync("ARG203", "Wait(delay: 2)")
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
        var project = Gate.Create(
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

    private static Project With(string statements, string members = "") => Gate.Create($$"""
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
