using static ArgNaming.Tests.Baseline.Release;

namespace ArgNaming.Tests.Baseline;

/// <summary>ARG304 and ARG305 where base types, extension methods, shims and other kinds of member take part.</summary>
public sealed class ShippedReachTests
{
    private const string Obsolete = "[Obsolete] public static void";

    [Theory]
    [InlineData("")]
    [InlineData("void M(string text, bool z)")]
    public async Task A_member_that_moved_to_a_base_class_is_silent(string added) =>
        Assert.Equal("", await CompareAsync(
            Class("", "class B") + Class("void M(int a = 1)", "class C : B"),
            Class("void M(int a = 1)", "class B") + Class(added, "class C : B")));

    [Theory]
    [InlineData("void M(long seconds)", "ARG305 c.M(1)")]
    [InlineData("void M(long count)", "")]
    [InlineData("void M(string text)", "")]
    public async Task A_new_member_takes_calls_from_a_base_class(string added, string expected)
    {
        var parent = Class("void M(T count)", "class B<T>");

        Assert.Equal(expected, await CompareAsync(
            parent + Class("void Other(int a)", "class C : B<int>"),
            parent + Class($"void Other(int a); {added}", "class C : B<int>")));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("Money", "ARG305 c.M(default(Money))")]
    [InlineData("C.Pay(Money[] all) -> void", "ARG305 c.M(default(Money))")]
    public async Task Only_a_type_that_is_known_to_have_shipped_is_in_old_calls(string line, string expected)
    {
        var source = "public struct Money { }" + Class("void M(object source); void M(Money target)");

        Assert.Equal(expected, await AgainstAsync("C.M(object source) -> void\n" + line, source, Baselines.Shipped));
    }

    [Fact]
    public async Task A_new_type_breaks_no_call()
    {
        var parent = Class("void M(int count)", "class B");

        Assert.Equal("", await CompareAsync(parent, parent + Class("void M(long seconds)", "class C : B")));
    }

    [Theory]
    [InlineData("void M(int index)", "ARG305 c.M(1)")]
    [InlineData("void M(int count)", "")]
    public async Task A_new_member_takes_calls_from_an_extension_method(string added, string expected)
    {
        var extensions = Class("static void M(this C self, int count)", "static class X");

        Assert.Equal(expected, await CompareAsync(extensions + Class(""), extensions + Class(added)));
    }

    [Fact]
    public async Task A_member_that_became_an_extension_method_in_an_outer_namespace_is_silent() =>
        Assert.Equal("", await CompareAsync(
            $"namespace N.Inner {{ {Class("void M(int a)")} }}",
            $"namespace N.Inner {{ {Class("void M(Guid a)")} }}"
                + $"namespace N {{ {Class("static void M(this Inner.C c, int a)", "static class X")} }}"));

    [Fact]
    public async Task An_extension_method_in_another_class_of_the_namespace_competes()
    {
        var first = "namespace N;\n" + Class("static void M(this string text, int a)", "static class X");

        Assert.Equal(
            "ARG304 text.M(1)",
            await CompareAsync(first, first + Class("static void M(this string text, int a)", "static class Y")));
    }

    [Theory]
    [InlineData("public class C { protected void M(int a = 1) { } }", "c.M()")]
    [InlineData("public abstract class C { protected C(int a = 1) { } }", "new C()")]
    [InlineData("public interface IStore { void M(int a = 1); }", "store.M()")]
    [InlineData("public delegate void D(int a = 1);", "d.Invoke()")]
    [InlineData("public record R(int a = 1);", "new R()")]
    [InlineData(
        "public class C<K> where K : struct { public static void M<V>(K? k, V v, int a = 1) { } }",
        "C<T>.M(k, v)")]
    [InlineData(
        "public class O<K> { public class I<V> { public void @do(K k, V[][,] @in, int a = 1) { } } }",
        "i.@do(k, @in)")]
    [InlineData(
        "public unsafe class C { public void M(int* p, (int, string) t, Span<int> s, int a = 1) { } }",
        "c.M(p, t, s)")]
    [InlineData("public unsafe class C { public void M(delegate*<int, void> f, int a = 1) { } }", "c.M(f)")]
    public async Task Every_kind_of_member_and_type_is_judged(string source, string call)
    {
        Assert.Equal("ARG305 " + call, await CompareAsync(source, source.Replace("= 1", "= 2")));
        Assert.Equal("ARG304 " + call, await CompareAsync(source, source.Replace(" = 1", "")));
    }

    [CSharp14Fact]
    public async Task A_member_of_an_extension_block_is_judged()
    {
        const string Source = "public static class X { extension(string text) { public void M(int a = 1) { } } }";

        Assert.Equal("ARG305 text.M()", await CompareAsync(Source, Source.Replace("= 1", "= 2")));
    }

    [Fact]
    public async Task An_overload_that_callers_cannot_see_is_silent_but_not_one_that_ranks_lower()
    {
        const string Priority = "[OverloadResolutionPriority(-1)] public";
        static string With(string modifiers) =>
            $"public class C {{ public void M(long x) {{ }} {modifiers} void M(int y) {{ }} }}";

        Assert.Equal("", await CompareAsync(Class("void M(long x)"), With("internal")));
        Assert.Equal("ARG305 c.M(1)", await CompareAsync(Class("void M(long x)"), With(Priority)));
    }

    [Theory]
    [InlineData("void M(string path, int a = 1)", "void M(Options options)")]
    [InlineData("void M(string path)", "void M(string path, bool cache)")]
    [InlineData("void M(int count)", "void M(TimeSpan window)")]
    public async Task A_forwarding_overload_that_keeps_the_signature_is_silent(string old, string now)
    {
        const string Head = "#nullable enable\npublic sealed class Options { }\n";
        static string Declare(string signature) => $"public {signature} {{ }}";
        var kept = $"[EditorBrowsable(EditorBrowsableState.Never)] {Declare(old)}";

        Assert.Equal("", await CompareAsync(
            $"{Head}public class C {{ {Declare(old)} }}",
            $"{Head}public class C {{ {Declare(now)} {kept} }}"));
    }

    [Theory]
    [InlineData(1, 1, "")]
    [InlineData(1, 2, "ARG305 M(a: a)")]
    [InlineData(2, 1, "ARG305 c.M(1)")]
    [InlineData(2, 2, "ARG305 c.M(1)")]
    public async Task A_shim_keeps_to_the_default_of_its_member(int member, int shim, string expected)
    {
        var target = $"public void M(int b, int z = {member}) {{ }}";
        var extension = $"public static class S {{ {Obsolete} M(this C c, int a, int z = {shim}) {{ }} }}";
        var overload = "public struct Marker { } "
            + $"[Obsolete] public void M(int a, int z = {shim}, params Marker[] _) {{ }}";
        var first = Class("void M(int a, int z = 1)");

        Assert.Equal(expected, await CompareAsync(first, $"public class C {{ {target} }} {extension}"));
        Assert.Equal(expected, await CompareAsync(first, $"public class C {{ {target} {overload} }}"));
    }

    [Fact]
    public async Task An_extension_shim_quotes_the_same_argument_from_another_place()
    {
        static string List(string name) => $"int {name}, [CallerArgumentExpression(\"{name}\")] string text = null";
        var shim = $"public static class S {{ {Obsolete} M(this C c, {List("a")}) {{ }} }}";

        Assert.Equal("", await CompareAsync(Class($"void M({List("a")})"), Class($"void M({List("b")})") + shim));
    }

    [Fact]
    public async Task A_shipped_shim_has_its_own_line_to_keep_to()
    {
        static string With(int value) =>
            Class("void M(int b, int z = 1)")
            + $"public static class S {{ {Obsolete} M(this C c, int a, int z = {value}) {{ }} }}";

        Assert.Equal("", await CompareAsync(With(1), With(1)));
        Assert.Equal("ARG305 c.M(a: 1)", await CompareAsync(With(1), With(2)));
    }

    [Fact]
    public async Task A_half_typed_overload_leaves_its_name_unjudged()
    {
        var project = Baselines.With(
            await BaselineAsync(Class("void M(int a)")),
            "public class C { public void M(int a, Missing b) { } public void M(string a) { } }");

        Assert.Equal("", await project.CallsAsync());
    }

    [Theory]
    [InlineData("Page_razor.g.cs")]
    [InlineData("Page.razor.ide.g.cs")]
    [InlineData("Page.razor.Xk3_a9Qz.ide.g.cs")]
    public async Task What_the_Razor_compiler_wrote_gets_no_finding(string file)
    {
        const string Output = """
            #pragma checksum "/src/Page.razor" "{ff1816ec-aa5e-4d10-87f7-6f4963833460}" "00"
            public class Page
            {
                protected void BuildRenderTree(object __builder) { }
            #line 3 "/src/Page.razor"
                public void Show(int count) { }
            #line default
            }
            """;
        var project = Baselines.With("# ArgNaming baseline 2", "public class Other { }")
            .AddDocument(file, Output, filePath: "/obj/" + file).Project;

        var finding = Assert.Single(await project.BaselineFindingsAsync());
        Assert.StartsWith("'Show' is not in the baseline", finding.Message(), StringComparison.Ordinal);
        Assert.Equal("/src/Page.razor", finding.Location.GetMappedLineSpan().Path);
    }
}
