using ArgNaming.Tool.Upgrades;

namespace ArgNaming.Tool.Tests.Upgrades;

/// <summary>In the theories, the first two texts are the members of the library's class <c>L</c>.</summary>
public sealed class UpgradeCallTests
{
    private const string Usings = "using System; using System.Collections.Generic; using System.Linq.Expressions; "
        + "using System.Runtime.CompilerServices;\n";

    [Theory]
    [InlineData("void M(string filename)", "void M(string fileName)", "l.M(filename: null)", "l.M(fileName: null)")]
    [InlineData("void M(int id, int n)", "void M(int key, int @in)", "l.M(n: 1, id: 2)", "l.M(@in: 1, key: 2)")]
    [InlineData("void M(int a, int b = 3)", "void M(int a, int b)", "l?.M(1)", "l?.M(1, b: 3)")]
    [InlineData("void M(string a, int b)", "void M(int b, string a)", """l.M("", 1)""", """l.M(a: "", b: 1)""")]
    [InlineData("void M(string a, int b)", "void M(string b, int a)", """l.M(a: "", b: 1)""", """l.M(b: "", a: 1)""")]
    [InlineData("void M(string a)", "void M(string a); void M(int[] b)", "l.M(null)", "l.M((string)null)")]
    [InlineData("void M(int a = 1)", "void M(int a = 1); void M(string b = null)", "l.M()", "l.M(a: 1)")]
    [InlineData("void M(out int a)", "void M(out int a); void M(out long a)", "l.M(out var x)", "l.M(out int x)")]
    [InlineData("void M(params int[] a)", "void M(int[] a)", "l.M()", "l.M(a: Array.Empty<int>())")]
    [InlineData(
        "void M(params string[] all)",
        "void M(bool sorted = true, params string[] all)",
        """l.M("a", "b")""",
        """l.M(true, "a", "b")""")]
    [InlineData("L M(int id)", "L M(int key)", "l.M(id: 1).M(id: 2).M(id: 3)", "l.M(key: 1).M(key: 2).M(key: 3)")]
    [InlineData(
        "void M(Action<L> id); void N(int a)",
        "void M(Action<L> run); void M(Action<int> run, int n); void N(int b)",
        "l.M(id: x => x.N(a: 1))",
        "l.M(run: x => x.N(b: 1))")]
    public Task A_broken_call_is_mended(string old, string @new, string call, string mended) =>
        AssertMendedAsync("ARG601", old, @new, call, mended);

    [Theory]
    [InlineData("void M(int a = 1)", "void M(int a = 2)", "l.M()", "l.M(a: 1)")]
    [InlineData("void M(bool a = true)", "void M(bool? a = null)", "l.M()", "l.M(a: true)")]
    [InlineData("void M(TimeSpan a = default)", "void M(TimeSpan? a = null)", "l.M()", "l.M(a: default(TimeSpan))")]
    [InlineData("void M(DayOfWeek a = 0)", "void M(DayOfWeek b = (DayOfWeek)1)", "l.M()", "l.M(b: DayOfWeek.Sunday)")]
    [InlineData("void M(int x, int y)", "void M(int y, int x)", "l.M(1, 2)", "l.M(x: 1, y: 2)")]
    [InlineData("void M(int a, int c = 0)", "void M(int a, int b = 0, int c = 0)", "l.M(1, 2)", "l.M(1, c: 2)")]
    [InlineData("void M(long id)", "void M(long id); void M(int index)", "l.M(1)", "l.M(id: 1)")]
    [InlineData("void M(params int[] all)", "void M(int limit = 9, params int[] all)", "l.M(1, 2)", "l.M(9, 1, 2)")]
    [InlineData("int this[int a, int b = 1]", "int this[int a, int b = 2]", "_ = l[0]", "_ = l[0, b: 1]")]
    public Task A_changed_call_gets_what_it_got(string old, string @new, string call, string mended) =>
        AssertMendedAsync("ARG602", old, @new, call, mended);

    [Theory]
    [InlineData("void M(int id)", "void M(int key)", "l.M(1)")]
    [InlineData("void M(int[] superset)", "void M(int[] subset)", "l.M([1])")]
    [InlineData("void M(int x, int y)", "void M(int y, int x)", "l.M(x: 1, y: 2)")]
    [InlineData("void M(int a = 1)", "void M(int a = 2)", "l.M(3)")]
    [InlineData("void M(int a = 1)", "void M(long a = 1, bool more = true)", "l.M()")]
    [InlineData("void M(object value)", "void M(object value); void M(int value)", "l.M(1)")]
    [InlineData("void M(IEnumerable<int> collection)", "void M(ISet<int> set)", "l.M(new HashSet<int>())")]
    [InlineData("void M(params object[] args)", "void M(object arg0, object arg1)", "l.M(1, 2)")]
    [InlineData("void M([CallerLineNumber] int a = 0)", "void M([CallerLineNumber] int a = -1)", "l.M()")]
    [InlineData("enum E { A, B }; void M(E e = E.B)", "enum E { B, A }; void M(E e = E.B)", "l.M()")]
    [InlineData("void M(int a = 1)", "void M(int a = 2)", "\n#pragma warning disable ARG602\nl.M()")]
    [InlineData("void M(int a = 1)", "void M(int a = 2)", "l.M(Missing())")]
    public async Task A_call_that_means_the_same_has_no_finding(string old, string @new, string call)
    {
        var upgraded = await Upgraded.RunAsync(Library(old), Library(@new), Caller(call));

        Assert.Empty(upgraded.Findings);
        Assert.Equal(Caller(call), upgraded.Code);
    }

    [Theory]
    [InlineData("void M(int a, bool old)", "void M(int a)", "l.M(1, old: true)", "ARG601", "'old' is gone")]
    [InlineData("void M(int a)", "void M(int a, int b)", "l.M(1)", "ARG601", "it needs a value for 'b'")]
    [InlineData("void M(int a)", "void N(int a)", "l.M(1)", "ARG601", "'M' no longer compiles: CS1061")]
    [InlineData("int Size = 0", "int Length = 0", "_ = l.Size", "ARG601", "This no longer compiles: CS1061")]
    [InlineData("int M(int a)", "string M(int a)", "int n = l.M(1)", "ARG601", "CS0029")]
    [InlineData("void M(bool enabled)", "void M(bool disabled)", "l.M(enabled: true)", "ARG601", "'enabled' is gone")]
    [InlineData("void M(int seconds)", "void M(int ms)", "l.M(5)", "ARG602", "passes 5 to 'ms', not to 'seconds'")]
    [InlineData("void M(bool quiet = false)", "void M(bool log = true)", "l.M()", "ARG602", "not false for 'quiet'")]
    [InlineData("void M(int x, int y)", "void M(int y, int x)", "Action<int, int> m = l.M", "ARG602", "value 1 to 'y'")]
    [InlineData(
        "void M(string message, params object[] args)",
        """void M(string message, [CallerArgumentExpression("message")] string code = "")""",
        """l.M("{0}", "a")""",
        "ARG602",
        """passes "a" to 'code', not to 'args'""")]
    [InlineData(
        """int M(int a = 1); void Show(int v, [CallerArgumentExpression("v")] string text = "")""",
        """int M(int a = 2); void Show(int v, [CallerArgumentExpression("v")] string text = "")""",
        "l.Show(l.M())",
        "ARG602",
        "its text is passed on")]
    public async Task What_no_edit_restores_is_left(string old, string @new, string call, string rule, string cause)
    {
        var upgraded = await Upgraded.RunAsync(Library(old), Library(@new), Caller(call));

        var finding = Assert.Single(upgraded.Report.Left);
        Assert.Equal(rule, finding.Rule.Id);
        Assert.Contains(cause, string.Join('\n', finding.Details.Prepend(finding.Message)), StringComparison.Ordinal);
        Assert.Equal(Caller(call), upgraded.Code);
    }

    [Fact]
    public async Task Every_form_of_call_is_covered()
    {
        const string Source = """
            public class L : System.Attribute, System.Collections.IEnumerable
            {
                public L(int n = 1) { }
                public int P { get; set; }
                public void Add(int item, int n = 1) { }
                public System.Collections.IEnumerator GetEnumerator() => null;
            }
            public static class E { public static void X<T>(this T self, int n = 1) { } }
            """;
        const string Mended = """
            [L«(n: 1)»] class A : L { public A()« : base(n: 1)» { } public A(int _) : base(«n: 1») { } }
            [L(«n: 1, »P = 1)] class B() : L(«n: 1»);
            class C
            {
                L _a = new(«n: 1»), _b = new L«(n: 1)» { P = 1 };
                void M() { 1.X(«n: 1»); E.X(2«, n: 1»); }
            }
            class ImplicitBase : L;
            class Initializer { L _l = new L(5) { 7 }; }
            """;
        var code = string.Concat(Mended.Split('«', '»').Where((_, index) => index % 2 == 0));

        var upgraded = await Upgraded.RunAsync(Source, Source.Replace("n = 1", "n = 2"), code);

        Assert.Equal(string.Concat(Mended.Split('«', '»')), upgraded.Code);
        Assert.Equal([7, 8], upgraded.Report.Left.Select(finding => finding.Place!.Value.Start.Line));
    }

    [Fact]
    public async Task Overrides_and_implementations_are_compared_with_what_they_stand_for()
    {
        var upgraded = await Upgraded.RunAsync(
            """
            public class L
            {
                public virtual void Move(int x, int y) { }
                public virtual void Gone() { }
                public virtual void Same(int a) { }
            }
            public interface I { void Dropped(); }
            """,
            """
            public class L { public virtual void Move(int y, int x) { } public virtual void Same(int b) { } }
            public interface I;
            """,
            """
            class A : L, I
            {
                public override void Move(int x, int y) { }
                public override void Gone() { }
                public override void Same(int a) { }
                public void Dropped() { }
            }
            class Mended : L { public override void Move(int y, int x) { } }
            """);

        Assert.Equal(
            [
                "'Move' now receives 'y' in 'x', not 'x'; it now receives 'x' in 'y', not 'y'",
                "'Gone' no longer compiles: CS0115: 'A.Gone()': no suitable method found to override",
                "'Dropped' no longer implements 'I.Dropped'",
            ],
            upgraded.Report.Left.Select(finding => finding.Message));
    }

    [Fact]
    public async Task Each_new_abstract_member_is_listed()
    {
        var upgraded = await Upgraded.RunAsync(
            "public abstract class L;",
            "public abstract class L { public abstract void M(); public abstract void N(); }",
            "class A : L;");

        Assert.Equal(
            ["'L.M()'", "'L.N()'"],
            upgraded.Findings.Select(finding => finding.Message.Split(' ')[^1]));
    }

    [Fact]
    public async Task A_new_member_that_takes_the_calls_of_the_users_extension_method_is_reported()
    {
        var code = Caller("l.M(1)") + "static class Own { public static void M(this L l, int a) { } }";

        var upgraded = await Upgraded.RunAsync(Library("void N()"), Library("void M(int a)"), code);

        Assert.Equal("'M' now goes to 'L.M', not to 'Own.M'", Assert.Single(upgraded.Report.Left).Message);
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp12, "int M(int a)", "int M(int a, bool b = true)", "l.M(1)", "l.M(1, true)")]
    [InlineData(LanguageVersion.CSharp12, "int M(int x, int y)", "int M(int y, int x)", "l.M(1, 2)", "l.M(2, 1)")]
    [InlineData(LanguageVersion.CSharp14, "int M(int a = 1)", "int M(int a = 2)", "l.M()", "l.M(a: 1)")]
    public async Task An_expression_tree_is_edited_as_its_language_version_allows(
        LanguageVersion language,
        string old,
        string @new,
        string call,
        string mended)
    {
        var target = new Target(Library(old), Library(@new)) { Language = language };

        var upgraded = await Upgraded.RunAsync(Caller($"Expression<Func<int>> e = () => {call}"), target);

        Assert.Equal(Caller($"Expression<Func<int>> e = () => {mended}"), upgraded.Code);
    }

    [Fact]
    public async Task An_edit_has_to_hold_in_every_target_that_compiles_the_call()
    {
        static string Code(string added) => Caller($"l.Both();\n#if MODERN\nl.Own({added});\n#endif\n");
        var same = Library("void Both(int a = 5); void Own(int a = 1)");
        var modern = new Target(same.Replace("5", "1"), Library("void Both(int a = 2); void Own(int a = 2)"));

        var upgraded = await Upgraded.RunAsync(Code(""), new Target(same, same), modern with { Symbols = ["MODERN"] });

        Assert.Equal(Code("a: 1"), upgraded.Code);
        var why = Assert.Single(upgraded.Report.Left).Details[^1];
        Assert.Contains("Both(a: 1) would not do in one of the targets", why, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Null_is_not_passed_to_a_parameter_that_no_longer_takes_it()
    {
        const string Nullable = "#nullable enable\n";
        var (old, @new) = (Library("void M(string? a = null)"), Library("""void M(string a = "")"""));

        var upgraded = await Upgraded.RunAsync(Nullable + old, Nullable + @new, Nullable + Caller("l.M()"));

        Assert.Contains("CS8625", Assert.Single(upgraded.Report.Left).Details[^1], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_warning_breaks_a_call_only_where_the_project_treats_it_as_an_error()
    {
        var target = new Target(Library("void M()"), "public class L { [System.Obsolete] public void M() { } }");

        Assert.Empty((await Upgraded.RunAsync(Caller("l.M()"), target)).Findings);
        var strict = await Upgraded.RunAsync(Caller("l.M()"), target with { WarnsAsError = true });
        Assert.Contains("CS0612", Assert.Single(strict.Report.Left).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_overload_that_was_added_to_catch_a_misuse_is_not_evaded()
    {
        const string Trapped = """
            public class L { public void M(object a) { }
                [System.Obsolete("Parse it.", true)] public void M(string a) { } }
            """;

        var upgraded = await Upgraded.RunAsync(Library("void M(object a)"), Trapped, Caller("""l.M("1")"""));

        Assert.Contains("Parse it.", Assert.Single(upgraded.Report.Left).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_project_that_turns_the_compilers_warnings_off_still_gets_findings()
    {
        var target = new Target(Library("void M(int a = 1)"), Library("void M(int a = 2)")) { WarningLevel = 0 };

        Assert.Single((await Upgraded.RunAsync(Caller("l.M()"), target)).Findings);
    }

    [Fact]
    public async Task What_could_not_be_compared_is_counted()
    {
        var code = Caller("l.Gone().M(); Missing()");

        var upgraded = await Upgraded.RunAsync(Library("L Gone(); void M()"), Library("void M()"), code);

        Assert.Collection(
            upgraded.Report.Gaps(),
            gap => Assert.StartsWith("The code has 1 error with both", gap, StringComparison.Ordinal),
            gap => Assert.StartsWith("1 call can only be compared", gap, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("ARG601")]
    [InlineData("ARG602")]
    public async Task The_example_on_a_rules_page_is_reported_and_mended_as_shown(string id)
    {
        var page = Repository.Read($"docs/rules/{id}.md");
        var code = Manual.Blocks(page, "Example", "csharp");

        var upgraded = await Upgraded.RunAsync(code[0], code[1], code[2]);

        var finding = Assert.Single(upgraded.Findings);
        var rule = id == "ARG601" ? UpgradeRules.Broken : UpgradeRules.Changed;
        Assert.StartsWith($"# {finding.Rule.Id}: {rule.Title}\n\nDefault: warning.", page, StringComparison.Ordinal);
        Assert.Equal(
            [string.Concat(finding.Details.Select(line => $"    {line}\n").Prepend($"{finding.Message}\n"))],
            Manual.Blocks(page, "Example", "text"));
        Assert.Equal(code[3], upgraded.Code);
    }

    private static async Task AssertMendedAsync(string rule, string old, string @new, string call, string mended)
    {
        var upgraded = await Upgraded.RunAsync(Library(old), Library(@new), Caller(call));

        Assert.Empty(upgraded.Report.Left);
        Assert.Equal([rule], upgraded.Report.Mended.Select(finding => finding.Rule.Id).Distinct());
        Assert.Equal(Caller(mended), upgraded.Code);
    }

    private static string Library(string members)
    {
        static string Declare(string member) => $"public {member}{(member[^1] is ')' or ']' ? " => throw null" : "")};";
        return $"{Usings}public class L {{ {string.Concat(members.Split("; ").Select(Declare)).Replace("};", "}")} }}";
    }

    private static string Caller(string statement) => $"{Usings}class C {{ void Run(L l) {{ {statement}; }} }}";
}
