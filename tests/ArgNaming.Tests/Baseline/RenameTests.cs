using ArgNaming.Analyzers.Baseline;
using static ArgNaming.Tests.Baseline.Baselines;

namespace ArgNaming.Tests.Baseline;

public sealed class RenameTests
{
    [Fact]
    public Task Each_kind_of_member_is_reported_once_on_its_first_renamed_parameter() => CheckAsync(
        """
        Shop.Cart.Cart(string owner, int networkID)
        Shop.Cart.Copy(string src, string dst, bool force)
        Shop.Cart.this[int row]
        Shop.Cart.Flush(bool wait)
        Shop.Cart.Save(string path)
        Shop.Changed.Invoke(int count)
        Shop.Person.Person(string Name)
        Shop.Person.Deconstruct(out string Name)
        Shop.Point.Point(int x)
        Shop.Text.Tail(this string s)
        """,
        """
        namespace Shop;
        public partial class Cart
        {
            public Cart(string owner, int {|ARG301:networkId|}) { }
            public void Copy(string {|ARG301:source|}, string target, bool force) { }
            public int this[int {|ARG301:index|}] { get => 0; set { } }
            protected void Flush(bool {|ARG301:block|}) { }
            public partial void Save(string {|ARG301:file|});
        }
        public partial class Cart { public partial void Save(string file) { } }
        public delegate void Changed(int {|ARG301:size|});
        public record Person(string {|ARG301:FullName|});
        public struct Point(int {|ARG301:left|}) { public int X => left; }
        public static class Text { public static void Tail(this string {|ARG301:text|}) { } }
        """);

    [Theory]
    [InlineData("void M<T>(T a)", "void M<TItem>(TItem b)")]
    [InlineData("void M(string a)", "void M(string? b)")]
    [InlineData("void M(List<string?>? a)", "void M(List<string> b)")]
    [InlineData("void M((int x, int y) a)", "void M((int left, int top) b)")]
    [InlineData("void M(dynamic a)", "void M(object b)")]
    [InlineData("void M(nint a)", "void M(IntPtr b)")]
    [InlineData("void M(int a = 1)", "void M(int b)")]
    [InlineData("void M(int[] a)", "void M(params int[] b)")]
    [InlineData("void M(ref int a)", "void M(in int b)")]
    [InlineData("void M(int a)", "static int M(int b)")]
    public async Task Members_are_matched_by_meaning(string first, string second)
    {
        var project = await ChangeAsync(first, second);

        Assert.Equal("a>b", await project.BreaksAsync());
        Assert.Single(await project.BaselineFindingsAsync(), finding => finding.Id != "ARG304");
    }

    [Theory]
    [InlineData("void M(int a)", "void M(int b, bool extra = false)")]
    [InlineData("void M(int a)", "void M(int b, params string[] extra)")]
    [InlineData("void M(int a, bool extra = false)", "void M(int b)")]
    [InlineData("void M(int a, int z = 0)", "void M(int b, int extra = 0, int z = 0)")]
    [InlineData("void M(int a, CancellationToken z = default)", "void M(int b, bool extra = false, CancellationToken z = default)")]
    [InlineData("void M(int a)", "void M(long b)")]
    [InlineData("void M(int a)", "void M(int? b)")]
    [InlineData("void M(Guid a)", "void M(in Guid b)")]
    [InlineData("void M(FileStream a)", "void M(Stream b)")]
    [InlineData("void M<T>(List<T> a)", "void M<T>(IEnumerable<T> b)")]
    [InlineData("void M(byte[] a)", "void M(ReadOnlySpan<byte> b)")]
    [InlineData("void M(int a); void M(int b, int c)", "void M(int b, int c = 0)")]
    public async Task A_rename_is_found_inside_a_change_that_keeps_positional_calls_working(string first, string second) =>
        Assert.Equal("a>b", await (await ChangeAsync(first, second)).BreaksAsync());

    [Theory]
    [InlineData("void M(int a)", "void Other(int b)")]
    [InlineData("void M(int a)", "void M(string b)")]
    [InlineData("void M(long a)", "void M(int b)")]
    [InlineData("void M(int? a)", "void M(int b)")]
    [InlineData("void M(int a)", "void M(ref int b)")]
    [InlineData("void M(int a)", "void M(int b, int c)")]
    [InlineData("void M(int a)", "void M<T>(int b)")]
    [InlineData("void M(int a = 0)", "void M(string b = null)")]
    [InlineData("void M(int a, string b)", "void M(string b, int a)")]
    [InlineData("void M(int a, int b = 0, int c = 0)", "void M(int a, int c = 0)")]
    [InlineData("void M(int a, int c = 0)", "void M(int a, int b = 0, int c = 0)")]
    [InlineData("void M(int a); void M(long b)", "void M(long b)")]
    [InlineData("void M(int a); void M(int b, int c = 0)", "void M(int b, int c = 0)")]
    [InlineData("void M(int a)", "void M(int b, bool c = false); void M(long a)")]
    [InlineData("void M(int a)", "void M(int a); void M(long b)")]
    public async Task A_member_that_is_only_absent_or_whose_names_still_work_is_silent(string first, string second) =>
        Assert.Equal("", await (await ChangeAsync(first, second)).BreaksAsync());

    [Theory]
    [InlineData("void M(int a, int b)", "void M(int b, int a)", "swap")]
    [InlineData("void M(int a, int b, int c)", "void M(int b, int c, int a)", "swap")]
    [InlineData("void M(int a, int b, int c)", "void M(int b, int a, int z)", "swap")]
    [InlineData("void M(int a, int b)", "void M(int b, int a, int c = 0)", "swap")]
    [InlineData("void M(int a = 0, int b = 0)", "void M(int b = 0, int c = 0)", "swap")]
    [InlineData("void M(int a, int b)", "void M(int b, int c)", "a>b,b>c")]
    [InlineData("void M(int a, string b)", "void M(int b, string a)", "a>b,b>a")]
    public async Task Names_changed_places_only_where_an_old_call_still_compiles(string first, string second, string expected) =>
        Assert.Equal(expected, await (await ChangeAsync(first, second)).BreaksAsync());

    [Fact]
    public async Task Overloads_that_differ_only_in_a_nullable_value_type_are_told_apart() => Assert.Equal("b>y c>z", await (await ChangeAsync(
        "void M(Guid a); void M(Guid? b); void M(List<int?> c); void M(List<int> d)",
        "void M(Guid a); void M(Guid? y); void M(List<int?> z); void M(List<int> d)")).BreaksAsync());

    [Fact]
    public Task What_no_other_assembly_can_call_by_name_is_silent() => CheckAsync(
        """
        static C.operator +(C a, C b) -> C
        static C.implicit operator int(C a) -> int
        C.Internal(int a)
        C.Narrow(int a)
        C.Hidden.M(int a)
        Closed.M(int a)
        """,
        """
        public class C : System.IComparable<C>
        {
            public static C operator +(C left, C right) => left;
            public static implicit operator int(C value) => 0;
            internal void Internal(int b) { }
            private protected void Narrow(int b) { }
            int System.IComparable<C>.CompareTo(C b) => 0;
            private class Hidden { public void M(int b) { } }
            public int NoParameters() => 0;
        }
        public class Open { protected virtual void {|ARG303:M|}(int a) { } }
        public sealed class Closed : Open { protected override void M(int b) { } }
        """);

    [Fact]
    public Task Names_that_differ_between_target_frameworks_are_alternatives() => CheckAsync(
        "C.M(int a)\nC.M(int b)\nC.N(int a)\nC.N(int b)",
        "public class C { public void M(int b) { } public void N(int {|ARG301:c|}) { } }");

    [Fact]
    public Task A_type_that_this_framework_lacks_is_not_taken_for_a_narrower_one() =>
        CheckAsync("C.M(System.FromTheFuture future)", "public class C { public void {|ARG303:M|}(object value) { } }");

    [Fact]
    public Task A_half_typed_member_is_silent() => CheckAsync("C.M(string a)", "public class C { public void M({|CS0246:strin|} b) { } public void N(int{|CS1001:)|} { } }");

    [Fact]
    public async Task Without_a_baseline_nothing_is_reported() => Assert.Empty(await With("C.M(int a)", "public class C { public void M(int b) { } }", "Notes.txt").BaselineFindingsAsync());

    [Fact]
    public async Task The_diagnostic_carries_the_old_names_for_every_parameter()
    {
        var finding = (await (await ChangeAsync("void M(int a, int same, int c)", "void M(int x, int same, int z, int extra = 0)")).BaselineFindingsAsync()).Single(finding => finding.Id == "ARG301");

        Assert.Equal(["a", "same", "c", "extra"], Assert.Single(RenameProperties.Of(finding).OldNames).AsEnumerable());
        Assert.StartsWith("'M' renames 'a' to 'x' and 'c' to 'z',", finding.GetMessage(formatProvider: null), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Other_rules_can_ask_which_names_have_shipped()
    {
        var project = await ChangeAsync("void M<T>(T a)", "void M<T>(T b); void N(int c)");
        var (type, shipped) = ((await project.GetCompilationAsync())!.GetTypeByMetadataName("C")!, ShippedApi.For(project.AnalyzerOptions, CancellationToken.None)!);

        Assert.Equal(["a"], shipped.NamesOf(((IMethodSymbol)type.GetMembers("M")[0]).Construct(type)).AsEnumerable());
        Assert.False(shipped.Contains(type.GetMembers("N")[0]));
        Assert.Null(ShippedApi.For(Sandbox.Create("").AnalyzerOptions, CancellationToken.None));
    }

    [CSharp14Fact]
    public Task Extension_members_and_partial_constructors_and_indexers_are_reported_once() => CheckAsync(
        """
        X.Take<T, U>(this System.Collections.Generic.List<T> list, U a)
        X.Create<T>(int size)
        X.First(this string s)
        X.Last(this string s, int n)
        P.P(int a)
        P.this[int a]
        """,
        """
        public static class X
        {
            extension<T>(System.Collections.Generic.List<T> list)
            {
                public void Take<U>(U {|ARG301:b|}) { }
                public static void Create(int {|ARG301:capacity|}) { }
                public int Size => 0;
                public static System.Collections.Generic.List<T> operator +(System.Collections.Generic.List<T> left, int right) => left;
            }
            extension(string {|ARG301:text|})
            {
                public void First() { }
                public void Last(int n) { }
                public void {|ARG303:Added|}(int n) { }
            }
        }
        public partial class P { public partial P(int {|ARG301:b|}); public partial int this[int {|ARG301:b|}] { get; } }
        public partial class P { public partial P(int b) { } public partial int this[int b] => 0; }
        """);

    private static Task<Project> ChangeAsync(string first, string second) => AfterAsync(Class(first), Class(second));

    private static string Class(string signatures) => $"public class C {{ {string.Concat(signatures.Split("; ").Select(signature => $"public {signature} => throw null; "))} }}";
}
