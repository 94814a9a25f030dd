using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

/// <summary>Each case ships a library, renames, runs Fix All, and runs callers on C# 7.3 and the newest C# against both DLLs.</summary>
public sealed class ShimBehaviourTests
{
    [Theory]
    [InlineData("public string M(string src→source, string dst→target, bool all = true) => src→source + dst→target + all;",
        """return new A().M(dst→target: "b", src→source: "a") + new A().M(src→source: "c", "d", false) + typeof(A).GetMethod("M").Name;""")]
    [InlineData("public string M(string s→label, params int[] xs→all) => s→label + xs→all.Sum();",
        """return new A().M(s→label: "n", 1, 2) + new A().M("m", xs→all: 4) + new A().M(s→label: "o");""")]
    [InlineData("public bool M<T>(ref T a→first, out T b, in int c) where T : struct, IComparable<T> { b = a→first; a→first = default; return c > 0; }",
        "var x = 3; return (new A().M(a→first: ref x, b: out var y, c: 1), x, y);")]
    [InlineData("int[] _all = new int[2]; public ref int M(int i→index) => ref _all[i→index];", "var a = new A(); a.M(i→index: 1) = 7; return a.M(1);")]
    [InlineData("public string M(int @in→@out, string self = \"{\\\"<\") => self + @in→@out;", "return new A().M(@in→@out: 1);")]
    [InlineData("public string M(dynamic d→value) => \"object\"; public string M(int number) => \"int\";", "return new A().M(d→value: 1);")]
    [InlineData("public unsafe int M(int* p→pointer) => *p→pointer;", "var x = 4; return new A().M(p→pointer: &x);")]
    [InlineData("public string M(int n→count, [CallerMemberName] string who = \"\", [CallerLineNumber] int line = 0) => who + line;", "return new A().M(n→count: 1);")]
    [InlineData("""
        public enum Mode { Fast = -1, Safe = 4 } const float Secret = 0.1f; const string Name = "a\n";
        public string M(int n→count, float f = Secret, Mode m = Mode.Safe, Mode? o = (Mode)(-3), string s = Name, decimal d = 1.50m, double e = double.NaN, int t = Timeout.Infinite,
            CancellationToken c = default) => $"{f}{m}{o}{s}{d}{e}{t}";
        """, "return new A().M(n→count: 1);")]
    [InlineData("public string M(int v→value) => \"int\"; public string M(long v→value) => \"long\"; public string M(object v→value) => \"object\";",
        "var a = new A(); return a.M(v→value: 1) + a.M(v→value: 1L) + a.M(v→value: a);")]
    public Task An_instance_method_is_served_by_an_extension(string members, string caller) => ServesAsync($"public class A {{ {members} }}", caller, "this A self");

    [Theory]
    [InlineData("public static string M(string s→text, int width = 4) => s→text + width;", """return A.M(s→text: "a") + A.M("b") + A.M(width: 1, s→text: "c");""")]
    [InlineData("public static string M(this string s→text, int n→count) => s→text + n→count;", """return "a".M(n→count: 1) + A.M(s→text: "b", 2) + "c".M(3);""")]
    [InlineData("public static T M<T>(int n→count, int _ = 0) where T : new() => new T();", "return A.M<int>(n→count: 1);")]
    [InlineData("public static string M(string s→text) => \"one\"; public static string M(string first, string second) => \"two\";",
        """return A.M(s→text: "a") + A.M("a", null) + A.M("a", default);""")]
    [InlineData("public static string M(string s→text) => \"string\"; public static string M(object s) => \"object\";", """return A.M(s→text: "a") + A.M(1);""")]
    [InlineData("public static string M(string s→text) => M(s→text, null); static string M(string first, string? second) => first;", """return A.M(s→text: "a");""")]
    public Task A_static_method_is_served_by_a_marker_overload(string members, string caller) => ServesAsync($"public static class A {{ {members} }}", caller, "params ARenameMarker[]");

    [Theory]
    [InlineData("public static string M(string sep→separator, params int[] xs→all) => string.Join(sep→separator, xs→all);",
        """return A.M(sep→separator: "+", 1, 2) + A.M("-", xs→all: new[] { 3, 4 }) + A.M("*", 5, 6) + A.M(sep→separator: "/");""")]
    [InlineData("public static string M(string s→text) => \"one\"; public static string M(object first, object second) => \"two\";", """return A.M(s→text: "a") + A.M("a", default);""")]
    public Task Where_no_marker_will_do_the_overload_differs_by_in(string members, string caller) => ServesAsync($"public static class A {{ {members} }}", caller, "M(in string");

    [Theory]
    [InlineData("public struct A { public int Sum; public int Add(int n→count) => Sum += n→count; }", "var a = new A(); a.Add(n→count: 2); return a.Sum + new A().Add(n→count: 3);")]
    [InlineData("public readonly struct A { public int Twice(int n→count) => 2 * n→count; }", "return new A().Twice(n→count: 3);")]
    [InlineData("public ref struct A { public readonly int Length(scoped Span<int> s→items) => s→items.Length; }", "return new A().Length(s→items: new int[2]);")]
    [InlineData("public class A<T> where T : class { public class B<U> where U : T { public string M(T t→item, U u) => $\"{t→item}{u}\"; } }",
        """return new A<object>.B<string>().M(t→item: 1, u: "u");""")]
    [InlineData("public class A<T> { public U Make<U>(T t→seed) where U : new() => new U(); }", """return new A<string>().Make<int>(t→seed: "");""")]
    [InlineData("public class A { int _x; public int this[int i→index] { get => _x + i→index; set => _x = value; } }", "var a = new A(); a[i→index: 0] = 2; return a[i→index: 1] + a[2];")]
    [InlineData("public class A { [IndexerName(\"At\")] public int this[int i→index] { get { return 1; } private set { } } }", "return new A()[i→index: 1];")]
    [InlineData("public class A { public int this[int i→index] => 1; public int this[int x, string y] => 2; }", "return new A()[i→index: 1] + new A()[1, null];")]
    public Task Structs_generic_types_and_indexers_are_served(string types, string caller) => ServesAsync(types, caller);

    [Theory]
    [InlineData("public interface I { int M(int n→count); }", "class Mine : I { public int M(int n) => n; }", "return ((I)new Mine()).M(n→count: 1) + new Mine().M(n: 2);")]
    [InlineData("public class A { public virtual int M(int n→count) => 0; }", "class Mine : A { public override int M(int n) => n; }", "return ((A)new Mine()).M(n→count: 1);")]
    [InlineData("public class A { protected int M(int n→count) => n→count; }", "class Mine : A { public int Go() => M(n→count: 1) + base.M(n→count: 2); }", "return new Mine().Go();")]
    [InlineData("public abstract class A { public int N; protected A(int n→count) { N = n→count; } }", "class Mine : A { public Mine() : base(n→count: 1) { } }", "return new Mine().N;")]
    [InlineData("public class A { protected class B { public int M(int n→count) => n→count; } }", "class Mine : A { public int Go() => new B().M(n→count: 1); }", "return new Mine().Go();")]
    [InlineData("public abstract class A<T> { protected abstract T M(T x→item); } public class B : A<int> { protected sealed override int M(int x→item) => x→item; }",
        "class Mine : B { public int Go() => M(x→item: 1); }", "return new Mine().Go();")]
    public async Task Derived_types_and_implementations_keep_working(string types, string members, string caller) =>
        await ExpectServedAsync(Library(types), await (await RenamedAsync(Library(types))).ShimAllAsync(), caller, members);

    [Theory]
    [InlineData("public class A { public string M(int n→count, [CallerArgumentExpression(nameof(n→count))] string text = \"\") => text; }", "return new A().M(n→count: 1 + 1);")]
    [InlineData("""
        [InterpolatedStringHandler] public struct H { public int N; public H(int l, int c, A a, int n) => N = n; public void AppendLiteral(string s) { } }
        public class A { public int M(int n→level, [InterpolatedStringHandlerArgument("", nameof(n→level))] H h) => h.N; }
        """, """return new A().M(n→level: 3, $"x");""")]
    public async Task Attributes_that_name_a_parameter_follow_the_former_name(string types, string caller) =>
        await ExpectServedAsync(Library(types), await (await RenamedAsync(Library(types))).ShimAllAsync(), caller, members: "", LanguageVersion.Latest);

    [CSharp14Fact]
    public async Task Members_of_an_extension_block_and_params_collections_are_served()
    {
        var history = Library("""
            public static class E
            {
                extension<T>(List<T> list) { public int M(int n→count) => list.Count + n→count; public static int S(int n→count) => n→count; }
                public static int P(int n→count, params ReadOnlySpan<int> rest) => n→count + rest.Length;
            }
            """);
        var shimmed = await (await RenamedAsync(history)).ShimAllAsync();

        const string Caller = "var l = new List<int>(); return l.M(n→count: 1) + List<int>.S(n→count: 2) + E.M(l, n→count: 4) + E.P(n→count: 8, 0, 0);";
        await ExpectServedAsync(history, shimmed, Caller, members: "", LanguageVersion.Latest);
    }

    [Theory]
    [InlineData("public string M(int a→b→c, int x→x→x = 1)", "new A().M(a→b→c: 1)")]
    [InlineData("public string M(int a→b→b, int x→x→y, int z = 1)", "new A().M(a→b→b: 1, x→x→y: 2) + new A().M(1, x→x→y: 2)")]
    [InlineData("public string M(int a→b→b, int x→x→y, params int[] z)", "new A().M(a→b→b: 1, x→x→y: 2, 3) + new A().M(1, x→x→y: 2)")]
    [InlineData("public static string M(int a→b→c, int x = 1)", "A.M(a→b→c: 1) + A.M(2)")]
    [InlineData("public static string M(int a→b→b, int x→x→y)", "A.M(a→b→b: 1, x→x→y: 2) + A.M(1, x→x→y: 2)")]
    public async Task A_second_rename_keeps_the_first_shim_working(string header, string calls)
    {
        var history = Library($"public class A {{ {header} => \"ran\"; }}");
        var second = await (await RenamedAsync(history)).ShimAllAsync();
        var third = await second.ShipAsync((await second.SourceAsync()).Replace(Text(header, release: 2), Text(header, release: 3), StringComparison.Ordinal));

        third = await third.ShimAllAsync();

        await ExpectServedAsync(history, third, $"return {calls};");
        Assert.StartsWith("ran", (await third.RunAsync(Text($"return {calls};", release: 2))).Result, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_second_rename_brings_the_first_warning_up_to_date()
    {
        var second = await (await RenamedAsync(Library("public class A { public void M(int id→key) { } }"))).ShimAllAsync();
        var third = await second.ShipAsync((await second.SourceAsync()).Replace("int key", "int name", StringComparison.Ordinal));

        var source = await (await third.ShimAllAsync()).SourceAsync();

        Assert.Contains("\"Renamed: 'id' is now 'name'.\"", source, StringComparison.Ordinal);
        Assert.Contains("\"Renamed: 'key' is now 'name'.\"", source, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("public void M(int n→count) { }")]
    [InlineData("public static void M(int n→count) { }")]
    [InlineData("public static void M(int n→count) { } public static void M(int a, string b) { }")]
    [InlineData("public static void M(int n→count, params int[] rest) { }")]
    [InlineData("public int this[int n→count] => 0;")]
    public async Task Deleting_a_shipped_shim_is_a_break_again(string members)
    {
        var history = Library($"public class A {{ {members} }}");
        var shimmed = await (await RenamedAsync(history)).ShimAllAsync();
        Assert.Empty(await (await shimmed.ShipAsync(await shimmed.SourceAsync())).FindingsAsync());

        var deleted = await shimmed.ShipAsync(Text(history, release: 2));

        Assert.Single(await deleted.FindingsAsync("ARG301"));
        Assert.Equal(await shimmed.SourceAsync(), await (await deleted.ShimAllAsync()).SourceAsync());
    }

    private static async Task ServesAsync(string types, string caller, string shape = "[Obsolete")
    {
        var shimmed = await (await RenamedAsync(Library(types))).ShimAllAsync();

        Assert.Contains(shape, await shimmed.SourceAsync(), StringComparison.Ordinal);
        await ExpectServedAsync(Library(types), shimmed, caller);
    }
}
