using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.AmbiguousLiteralCheck>, ArgNaming.CodeFixes.Calls.AmbiguousLiteralFix>;

namespace ArgNaming.Tests.Calls;

public sealed class AmbiguousLiteralFixTests
{
    private const string Members = """
        string path; int id;
        void MakeWindow(int x, int y, int width, int height) { }
        void Tick(int id, bool @checked) { }
        bool Save(bool overwrite, string path) => true;
        void Read(bool peek, ref int position, out int count) => count = 0;
        """;

    [Theory]
    [InlineData("MakeWindow(67, 98, [|100|], 100);", "MakeWindow(x: 67, y: 98, width: 100, height: 100);")]
    [InlineData("Tick(id, [|true|]);", "Tick(id, @checked: true);")]
    [InlineData("Save([|true|], path);", "Save(overwrite: true, path);")]
    [InlineData("Save(Save([|true|], path), Save([|false|], null) + \"\");", "Save(Save(overwrite: true, path), Save(overwrite: false, path: null) + \"\");")]
    [InlineData("Tick(id,\r\n  // cleared\r\n  /* so */ [|false|] /* far */);", "Tick(id,\r\n  // cleared\r\n  /* so */ @checked: false /* far */);")]
    public Task The_literals_are_named_and_nothing_else_changes(string before, string after) =>
        Rule.Fix(Snippet.Statements(before, Members), Snippet.Statements(after, Members));

    [Fact]
    public Task A_literal_in_a_branch_is_named_there() => Rule.FixByHand(
        Snippet.Statements("Tick(id,\n#if DEBUG\ntrue\n#else\n[|false|]\n#endif\n);", Members),
        Snippet.Statements("Tick(id,\n#if DEBUG\ntrue\n#else\n@checked: false\n#endif\n);", Members));

    [Fact]
    public Task The_second_action_names_every_argument() => Rule.Fix(
        Snippet.Statements("Read([|true|], ref id, out _);", Members),
        Snippet.Statements("Read(peek: true, position: ref id, count: out _);", Members),
        action: 1);

    [Fact]
    public Task Before_CSharp_7_2_the_following_arguments_are_named_too() =>
        new Rule(Snippet.Statements("Save([|true|], path);", Members))
        {
            FixedCode = Snippet.Statements("Save(overwrite: true, path: path);", Members),
            Version = LanguageVersion.CSharp7,
        }.RunAsync();

    [Fact]
    public Task An_overload_that_fits_worse_does_not_stop_the_fix()
    {
        const string Overloads = "void Send(string to, bool urgent, int retries) { } void Send(object text, int retries, bool urgent) { }";
        return Rule.Fix(Snippet.Statements("Send((string)\"\".Trim(), [|true|], 2);", Overloads), Snippet.Statements("Send((string)\"\".Trim(), urgent: true, retries: 2);", Overloads));
    }

    [Fact]
    public Task Names_that_only_work_together_are_added_together()
    {
        const string Overloads = "string name; void Send(string to, bool urgent, int retries) { } void Send(string text, int retries, bool urgent) { }";
        return Rule.Fix(Snippet.Statements("Send(name, [|true|], 2);", Overloads), Snippet.Statements("Send(to: name, urgent: true, retries: 2);", Overloads));
    }

    [Theory]
    [InlineData("void Send(bool urgent, int retries) { } void Send(int retries, bool urgent) { }")]
    [InlineData("void Send(bool urgent, long retries) { } void Send(int retries, bool urgent) { }")]
    public Task Nothing_is_asked_where_names_would_change_the_overload(string overloads) => Rule.Check(Snippet.Statements("Send(true, 2);", overloads));

    [Theory]
    [InlineData("new Derived().Send(true, 2);")]
    [InlineData("Derived.Post(true, 2);")]
    [InlineData("Post(true, 2);")]
    [InlineData("this.Mail(true, 2);")]
    public Task Overloads_from_other_types_count_too(string call) => Rule.Check($$"""
        class Base { public void Send(bool urgent, int retries) { } public static void Post(bool urgent, int retries) { } }
        class Derived : Base
        {
            public void Send(int retries, bool urgent) { }
            public static void Post(int retries, bool urgent) { }
            public void Mail(int retries, bool urgent) { }
            void Run() { {{call}} }
        }
        static class Extensions { public static void Mail(this Derived it, bool urgent, int retries) { } }
        """);

    [Fact]
    public async Task Fix_All_writes_what_every_target_of_a_project_accepts()
    {
        var source = Snippet.Statements("Save(true, path);\n#if OLD\nTick(id, true);\n#endif", Members);
        var modern = Sandbox.Create(source);
        var old = Sandbox.Create(modern.Solution, "Old", source).WithParseOptions(new CSharpParseOptions(LanguageVersion.CSharp7, preprocessorSymbols: ["OLD"]));

        var result = await old.Solution.GetProject(modern.Id)!.FixAllAsync("ARG101");

        foreach (var target in result.Solution.Projects)
        {
            Assert.Equal(Snippet.Statements("Save(overwrite: true, path: path);\n#if OLD\nTick(id, @checked: true);\n#endif", Members), await target.SourceAsync());
        }
    }

    [Fact]
    public async Task No_fix_is_offered_where_targets_disagree_on_the_name()
    {
        var source = Snippet.Statements("Load(true);", "#if OLD\nvoid Load(bool cached) { }\n#else\nvoid Load(bool fromCache) { }\n#endif");
        var modern = Sandbox.Create(source);
        var old = Sandbox.Create(modern.Solution, "Old", source).WithParseOptions(new CSharpParseOptions(preprocessorSymbols: ["OLD"]));

        Assert.Empty(await old.ActionsAsync(Assert.Single(await old.FindingsAsync())));
    }
}
