using ArgNaming.Analyzers.Baseline;
using static ArgNaming.Tests.Baseline.Release;

namespace ArgNaming.Tests.Baseline;

/// <summary>ARG304 and ARG305 for the changes to one set of overloads.</summary>
public sealed class ShippedCallTests
{
    [Theory]
    [InlineData("void M(string a, int b = 80)", "void M(string a, int b)", "c.M(\"a\")")]
    [InlineData("void M(string a)", "void M(string a, bool b)", "c.M(\"a\")")]
    [InlineData("void M(int a, bool b = false)", "void M(int a)", "c.M(1, true)")]
    [InlineData("void M(int a, int b = 0, int c = 0)", "void M(int a, int c = 0)", "theC.M(1, 1, 1)")]
    [InlineData("void M(bool a)", "void M()", "c.M(true)")]
    [InlineData("void M()", "void M(bool a)", "c.M()")]
    [InlineData("static void M()", "static void M(bool a)", "C.M()")]
    [InlineData("C()", "C(int a)", "new C()")]
    [InlineData("", "C(int a)", "new C()")]
    [InlineData("void M(int a)", "void M(TimeSpan b)", "c.M(1)")]
    [InlineData("void M(int a)", "void M(short a)", "c.M(a)")]
    [InlineData("void M(int? a)", "void M(int a)", "c.M(a)")]
    [InlineData("void M(IEnumerable<int> a)", "void M(List<int> a)", "c.M(a)")]
    [InlineData("void M(int a, string b)", "void M(string b, int a)", "c.M(1, \"b\")")]
    [InlineData("void M(params string[] a)", "void M(string[] a)", "c.M(\"a\")")]
    [InlineData("static void M(this string a)", "static void M(string a)", "a.M()")]
    [InlineData("void M(int a)", "void M(ref int a)", "c.M(1)")]
    [InlineData("void M(ref int a)", "void M(out int a)", "c.M(ref a)")]
    [InlineData("void M(in Guid a)", "void M(Guid a)", "c.M(in a)")]
    [InlineData("void M<T>(T a)", "void M(object a)", "c.M<T>(a)")]
    [InlineData("void M(int a, Guid z = default)", "void M(int a, bool b = true, Guid z = default)", "c.M(1, z)")]
    [InlineData("C(int a = 1)", "C(int a)", "new C()")]
    [InlineData("int this[int a, int b = 0]", "int this[int a, int b]", "c[1]")]
    [InlineData("(int A, int B) M(int a)", "(int A, int Z) M(int a)", "c.M(1).B")]
    public async Task A_changed_signature_is_shown_by_a_call_that_fails(string old, string now, string call) =>
        Assert.Equal("ARG304 " + call, await CompareAsync(Class(old), Class(now)));

    [Theory]
    [InlineData("void M(Func<Task> a)", "void M(Func<ValueTask> a)", "c.M(async () => { })")]
    [InlineData("void M(Action<int> a)", "void M(Action<string> a)", "c.M(x => { })")]
    [InlineData("void M(Func<int, bool> a)", "void M(Expression<Func<int, bool>> a)", "c.M(x => true)")]
    [InlineData("void M(string a)", "void M(Version a)", "c.M(null)")]
    [InlineData("void M(int a, Action b = null)", "void M(int a, Stream b = null)", "c.M(1)")]
    [InlineData("void M(int a, int b = 0)", "void M(int a, string z = null)", "c.M(1)")]
    [InlineData("void M(out int a)", "void M(out long a)", "c.M(out _)")]
    [InlineData("void M(long a, int b)", "void M(int a, long b)", "c.M(1, 1)")]
    [InlineData("void M(int a, string b)", "void M(string b, int a)", "c.M(a: 1, b: \"b\")")]
    public async Task A_new_overload_can_make_a_natural_call_ambiguous(string old, string added, string call) =>
        Assert.Equal("ARG304 " + call, await CompareAsync(Class(old), Class($"{old}; {added}")));

    [Theory]
    [InlineData("void M(int a = 3)", "void M(int a = 0)", "c.M()")]
    [InlineData("void M(string a = null)", "void M(string a = \"\")", "c.M()")]
    [InlineData("void M(int? a = null)", "void M(int? a = 0)", "c.M()")]
    [InlineData("void M(double a = 1e-30)", "void M(double a = 0)", "c.M()")]
    [InlineData("void M(DayOfWeek a = DayOfWeek.Monday)", "void M(DayOfWeek a = default)", "c.M()")]
    [InlineData("void M(int a = 3)", "void M(long a = 4)", "c.M()")]
    [InlineData("void M(int a, bool z = false)", "void M(int a, bool b = false, bool z = false)", "c.M(1, true)")]
    [InlineData("void M([CallerMemberName] string a = \"\")", "void M(string a = \"\")", "c.M()")]
    [InlineData("void M([CallerMemberName] string a = \"\")", "void M([CallerFilePath] string a = \"\")", "c.M()")]
    [InlineData("(int W, int H) M(int a)", "(int H, int W) M(int a)", "c.M(1)")]
    [InlineData("Task<(int W, int H)> M()", "Task<(int H, int W)> M()", "c.M()")]
    public async Task A_call_can_compile_and_mean_something_else(string old, string now, string call) =>
        Assert.Equal("ARG305 " + call, await CompareAsync(Class(old), Class(now)));

    [Theory]
    [InlineData("void M(long milliseconds)", "void M(int seconds)", "c.M(1)")]
    [InlineData("void M(string text, params int[] b)", "void M(string kind, int text)", "c.M(\"text\", 1)")]
    [InlineData("void M(long cents)", "void M(int dollars)", "c.M(1)")]
    [InlineData("void M(long start)", "void M(int end)", "c.M(1)")]
    [InlineData("void M(params int[] items)", "void M(int capacity)", "c.M(1)")]
    [InlineData("void M(FormattableString sql)", "void M(string sql)", "c.M($\"sql {1}\")")]
    [InlineData("void M<T>(T item)", "void M(int count)", "c.M(1)")]
    [InlineData("void M(object item)", "void M<T>(List<T> items)", "c.M(default(List<int>))")]
    [InlineData("void M(long a, int b = 1)", "void M(int a, int b = 2)", "c.M(1)")]
    [InlineData("void M([CallerLineNumber] int a = 0)", "void M()", "c.M()")]
    [InlineData("void M(int a, [CallerLineNumber] int b = 0)", "void M(int a)", "c.M(1)")]
    public async Task A_new_overload_can_take_a_call_in_another_sense(string old, string added, string call) =>
        Assert.Equal("ARG305 " + call, await CompareAsync(Class(old), Class($"{old}; {added}")));

    [Theory]
    [InlineData("void M(object a)", "void M(object a); void M(int a)")]
    [InlineData("void M(object state)", "void M(object state); void M(Exception error)")]
    [InlineData("void M(object value)", "void M(object value); void M(int number); void M(string message)")]
    [InlineData("void M(long timeout)", "void M(long timeout); void M(int milliseconds)")]
    [InlineData("void M(long count)", "void M(long count); void M(int size)")]
    [InlineData("void M(Action code)", "void M(Action code); void M(Func<Task> asyncCode)")]
    [InlineData("void M<T>(T expected)", "void M<T>(T expected); void M(Memory<char> expectedMemory)")]
    [InlineData("void M(IEnumerable<int> all)", "void M(IEnumerable<int> all); void M(ISet<int> set)")]
    [InlineData("void M(string format, params int[] a)", "void M(string format, params int[] a); void M(string text)")]
    [InlineData("void M(string a)", "void M(string a); void M(int id)")]
    [InlineData("void M(string a)", "void M(string a); void M(ReadOnlySpan<char> a)")]
    [InlineData("void M(string a)", "void M(string a); void M(string a, Version b = null, int z = 0)")]
    [InlineData("void M(params object[] args)", "void M(params object[] args); void M(object arg0, object arg1)")]
    [InlineData("void M<T>(T a) where T : Stream", "void M<T>(T a) where T : Stream; void M(int count)")]
    [InlineData("void M(long a)", "void M(long a); static void M(int b)")]
    [InlineData("static void M(this object a)", "static void M(this object a); static void M(this Version version)")]
    [InlineData("static void M(this long a, int b)", "static void M(this long a, int b); static void M(this int a)")]
    [InlineData("int CompareTo(object obj)", "int CompareTo(object obj); int CompareTo(C other)")]
    [InlineData("void M(int a)", "void M(long a)")]
    [InlineData("void M(List<int> a)", "void M(IEnumerable<int> a)")]
    [InlineData("void M(Guid a)", "void M(in Guid a)")]
    [InlineData("void M(int a)", "void M(int a, CancellationToken b = default)")]
    [InlineData("void M(int a)", "void M(int a = 1)")]
    [InlineData("void M(int[] a)", "void M(params int[] a)")]
    [InlineData("void M(int a = 10)", "void M(int a = 0xA)")]
    [InlineData("void M(float a = 0.1f)", "void M(double a = 0.1f)")]
    [InlineData("void M(decimal a = 1.0m)", "void M(decimal a = 1)")]
    [InlineData("void M(string a = null)", "void M([CallerMemberName] string a = \"\")")]
    [InlineData("void M([CallerMemberName] string a = null)", "void M([CallerMemberName] string a = \"\")")]
    [InlineData("void M(int a, bool b = false)", "void M(int a); void M(int a, bool b)")]
    [InlineData("void M(int a = 1)", "void M(); void M(int a)")]
    [InlineData("void M(int a); void M(int a, int b)", "void M(int a, int b = 0)")]
    [InlineData("(int, int) M(int a)", "(int H, int W) M(int a)")]
    [InlineData("void M(Action a)", "void M(Action a); void M(Action<int> a)")]
    [InlineData("void M(int a, string b)", "void M(int a, string b); void M(int a, Version b)")]
    [InlineData("void M(IList<int> a)", "void M(IList<int> a); void M(Stream a)")]
    [InlineData("static void SkipLast<T>(this T[] a, int b)", "static void SkipLast<T>(T[] a, int b)")]
    [InlineData("void M(Guid a, long b)", "void M(string z)")]
    [InlineData("C(int a)", "")]
    [InlineData("", "C(int a = 0)")]
    [InlineData("", "C(); C(int a)")]
    [InlineData("void M()", "void M(CancellationToken a = default)")]
    [InlineData("void M()", "void M(params int[] a)")]
    [InlineData("void M()", "")]
    [InlineData("override string ToString()", "string ToString(string format)")]
    [InlineData("void M(int a)", "")]
    [InlineData("void M(); void M(int a)", "void M()")]
    [InlineData("void M(string a); void M(int b)", "void M(string a, bool z = false)")]
    public async Task A_change_that_callers_cannot_tell_or_a_member_that_is_gone_is_silent(string old, string now) =>
        Assert.Equal("", await CompareAsync(Class(old), Class(now)));

    [Theory]
    [InlineData("void M(int a = 1)", "void M(int b = 1)", "ARG301")]
    [InlineData("void M(int a)", "void M(long b, int z = 0)", "ARG301")]
    [InlineData("void M(int a = 1, int b = 2)", "void M(int b = 2, int a = 1)", "ARG302")]
    [InlineData("void M(int a, int z = 1)", "void M(int b, int z = 2)", "ARG301; ARG305 c.M(1)")]
    [InlineData("void M(int a = 1, int b = 1)", "void M(int a = 2, int b = 2)", "ARG305 c.M(); ARG305 c.M()")]
    [InlineData("void M(int a = 1)", "void M(string a = null)", "ARG304 c.M(1)")]
    [InlineData(
        "void M(long ms); void M(double ms)", "void M(long ms); void M(double ms); void M(int days)", "ARG305 c.M(1)")]
    public async Task One_cause_gives_one_finding(string old, string now, string expected) =>
        Assert.Equal(expected, await CompareAsync(Class(old), Class(now)));

    [Theory]
    [InlineData("public record R;", "public record R(int A);", "ARG304 new R()")]
    [InlineData("public class C { }", "public class C(int a) { }", "ARG304 new C()")]
    [InlineData("public interface I { void M(); }", "public interface I { void M(int a); }", "ARG304 i.M()")]
    [InlineData("public delegate void D();", "public delegate void D(int a);", "ARG304 d.Invoke()")]
    [InlineData("public struct S { }", "public struct S { public S(int a) { } }", "")]
    [InlineData("public class C { }", "public class C { C(int a) { } }", "")]
    [InlineData("public class C { internal C() { } }", "public class C { public C(int a) { } }", "")]
    public async Task A_first_parameter_is_a_break_in_every_kind_of_type(string old, string now, string expected) =>
        Assert.Equal(expected, await CompareAsync(old, now));

    [Fact]
    public async Task Null_is_not_tried_against_an_annotation()
    {
        static Task<string> WithOverloadAsync(string old) =>
            CompareAsync("#nullable enable\n" + Class(old), "#nullable enable\n" + Class(old + "; void M(Version a)"));

        Assert.Equal("", await WithOverloadAsync("void M(string a)"));
        Assert.Equal("ARG304 c.M(null)", await WithOverloadAsync("void M(string? a)"));
        Assert.Equal("", await WithOverloadAsync("void M(params string[] b)"));
        Assert.Equal("ARG304 c.M(null)", await WithOverloadAsync("void M(params string?[] b)"));
    }

    [Fact]
    public async Task A_long_default_is_compared_too()
    {
        static string With(char last) => Class($"void M(string a = \"{new string('x', count: 300)}{last}\")");

        Assert.Equal("", await CompareAsync(With('a'), With('a')));
        Assert.Equal("ARG305 c.M()", await CompareAsync(With('a'), With('b')));
    }

    [Fact]
    public async Task A_renumbered_enum_is_no_change_to_a_default()
    {
        static string With(string members, string value) =>
            $"public enum E {{ {members} }}" + Class($"void M(E a = {value})");

        Assert.Equal("", await CompareAsync(With("A, B", "E.B"), With("A, Z, B", "E.B")));
        Assert.Equal("ARG305 c.M()", await CompareAsync(With("A, B", "E.B"), With("A, Z, B", "E.Z")));
    }

    [Fact]
    public Task A_finding_is_on_the_parameter_concerned_or_else_on_the_name() => Baselines.CheckAsync(
        """
        C.A(int a, int b = 1) -> void
        C.B(int a, int b = 1) -> void
        C.D(int a, int b) -> void
        """,
        """
        public class C
        {
            public void A(int a, int {|ARG304:b|}) { }
            public void B(int a, int {|ARG305:b|} = 2) { }
            public void {|ARG304:D|}(int a) { }
        }
        """,
        Baselines.Shipped);

    [Theory]
    [InlineData("void M(int a = 1)", "void M(int a)", "'a' has lost its default")]
    [InlineData("void M(int a)", "void M(int a, int b)", "'b' is new and has no default")]
    [InlineData("void M(int a, int b)", "void M(int a)", "'b' is gone")]
    [InlineData("void M(int a, int b)", "void M(long a, Guid z)", "'int b' has become 'Guid z'")]
    [InlineData("void M(Enum a)", "void M<T>(T a) where T : struct", "'Enum a' has become 'T a'")]
    [InlineData("void M(int a)", "void M(out int a)", "'int a' has become 'out int a'")]
    [InlineData("void M(params int[] a)", "void M(int[] a)", "'a' is no longer 'params'")]
    [InlineData("void M(int a, Guid b)", "void M(Guid b, int a)", "'a' has moved to another position")]
    [InlineData("void M(Guid a = default)", "void M(int b = 0, Guid a = default)", "'b' now stands before 'a'")]
    [InlineData("void M(int a = 0)", "void M(int b = 0, int a = 0)", "the value for 'a' goes to 'b'")]
    [InlineData("void M(long x)", "void M(long x); void M(int y)", "'M(int)' takes the value for 'x' as 'y'")]
    [InlineData("void M(int a, Guid b)", "void M(long z, Version b)", "'Guid b' has become 'Version b'")]
    [InlineData("void M<T>(T[] a, Guid b)", "void M<T>(IList<T> a, Version b)", "'Guid b' has become 'Version b'")]
    [InlineData("void M(int a, params int[] b)", "void M(int a, string z = null)", "'params b' is gone")]
    [InlineData("void M(string a = \"x\")", "void M(object a = null)", "'a' is passed null instead of \"x\"")]
    [InlineData(
        "void M(int a, bool b); void M(int a, Guid z = default)",
        "void M(long a, Guid z = default); void M(int a, Guid z = default)",
        "'bool b' has become 'Guid z'")]
    [InlineData(
        "void M(double a, int b)",
        "void M(double a, int b); void M(double a, double z); void M(float a, float z)",
        "it is ambiguous between 'M(double, int)' and 'M(float, float)'")]
    [InlineData("void M(int a = 3)", "void M(int a = 0)", "'a' is passed 0 instead of 3")]
    [InlineData("(int W, int H) M()", "(int H, int W) M()", "'W' is element 2 of the result instead of 1")]
    public async Task The_message_says_what_happens_to_the_call(string old, string now, string effect)
    {
        var project = Library(Class(now)).WithFile(Baselines.Own, await BaselineAsync(Class(old)));
        var finding = Assert.Single(await project.BaselineFindingsAsync(), finding => finding.Id != "ARG303");

        Assert.Contains($" {effect};", finding.Message(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_call_is_bound_until_something_changes()
    {
        static async Task<int> TrialsAsync(string baseline, string source)
        {
            var project = Baselines.With(baseline, source);
            var compilation = (await project.GetCompilationAsync())!;
            var check = SourceCheck.For(compilation, project.AnalyzerOptions, CancellationToken.None)!;
            foreach (var type in compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).Cast<INamedTypeSymbol>())
            {
                check.Breaks(type, CancellationToken.None);
            }

            return check.TrialCount;
        }

        var format1 = Repository.Read("tests/ArgNaming.Tests/Baseline/Format1.txt");
        var source = Samples.Library + Samples.Calls;
        var baseline = BaselineWriter.Write((await Sandbox.Create(source).GetCompilationAsync())!);

        Assert.Equal(0, await TrialsAsync(baseline, source));
        Assert.Equal(0, await TrialsAsync(format1, Samples.Library));
        Assert.NotEqual(0, await TrialsAsync(baseline, source.Replace("bool p_e = true", "bool p_e = false")));
    }
}
