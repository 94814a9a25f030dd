using static ArgNaming.Tests.Contracts.Attributes;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Contracts.FormerNameCheck>, ArgNaming.CodeFixes.Contracts.FormerNameFix>;

namespace ArgNaming.Tests.Contracts;

public sealed class FormerNameTests
{
    private static readonly MetadataReference Library = Framework.Library(File("""
        public struct Marker { }
        public class Box<T>
        {
            public Box(int size) { }
            [Obsolete] public Box(int n, params Marker[] _) { }
            public int this[int index] => 0;
            [Obsolete] public int this[int i, params Marker[] _] => 0;
            public void Put(T item, int @in = 0) { }
            public void Take(int _count) { }
            public void Drop(int count) { }
            public static void Map<U>(U source) { }
            [Obsolete] public static void Map<U>(U src, Marker _ = default, params Marker[] __) { }
        }
        public interface IShelf<T> { void Add(T item); }
        public class Shelf : IShelf<int> { public virtual void Add(int number) { } }
        public class Rack : Shelf { public override void Add(int unit) { } }
        public static class Shims
        {
            [Obsolete("Renamed")] public static void Add<T>(this IShelf<T> shelf, T x) { }
            public static void Join(string separator, params int[] all) { }
            [Obsolete("Renamed")] public static void Join(in string sep, params int[] all) { }
            [Obsolete("Renamed")] public static void Put<T>(this Box<T> box, T x, int at = 0) { }
            [Obsolete("Renamed")] public static void Take<T>(this Box<T> box, int n) { }
            [Obsolete] public static void Drop<T>(this Box<T> box, string name) { }
            public static void Tail(this string text, int count) { }
            [Obsolete] public static void Tail(this string text, int n, params Marker[] _) { }
        }
        """));

    [Theory]
    [InlineData("box.Put([|at: 1|], x: 2);", "box.Put(@in: 1, item: 2);")]
    [InlineData("box?.Put(2, [|at: 1|]);", "box?.Put(2, @in: 1);")]
    [InlineData("box = new([|n: 1|]);", "box = new(size: 1);")]
    [InlineData("_ = box[[|i: 1|]];", "_ = box[index: 1];")]
    [InlineData("Box<int>.Map([|src: 1|]);", "Box<int>.Map(source: 1);")]
    [InlineData("\"\".Tail([|n: 1|]);", "\"\".Tail(count: 1);")]
    [InlineData("Shims.Join([|sep: \"\"|], 1, 2);", "Shims.Join(separator: \"\", 1, 2);")]
    [InlineData("new Shelf().Add([|x: 1|]);", "new Shelf().Add(number: 1);")]
    [InlineData("new Rack().Add([|x: 1|]);", "new Rack().Add(unit: 1);")]
    [InlineData("box.Take([|n: 1|]);", "box.Take(1);")]
    [InlineData("box.Drop(name: \"an old overload, not a shim\");", "box.Drop(name: \"an old overload, not a shim\");")]
    public Task A_call_to_a_shim_moves_to_the_current_names(string before, string after) => new Test(Snippet.Statements(before, "Box<int> box;"))
    {
        TestState = { AdditionalReferences = { Library } },
        FixedCode = Snippet.Statements(after, "Box<int> box;"),
    }.RunAsync();

    [Theory]
    [InlineData("void M([FormerName(\"p\")] int x, [FormerName(\"q\"), FormerName(\"r\")] int y) { }", "M(r: a, p: b);", "M(y: a, x: b);")]
    [InlineData("Subject([FormerName(\"p\")] int x) { }", "new Subject(p: a);", "new Subject(x: a);")]
    [InlineData("Subject([FormerName(\"p\")] int x) { }", "Subject s = new(p: a);", "Subject s = new(x: a);")]
    [InlineData("int this[[FormerName(\"p\")] int x] => x;", "_ = this[p: a];", "_ = this[x: a];")]
    [InlineData("delegate void D([FormerName(\"p\")] int x); D d;", "d(p: a);", "d(x: a);")]
    [InlineData("class A : Attribute { public A([FormerName(\"p\")] int x) { } }", "} [A(p: 1)] int _f, _g; void L() {", "} [A(x: 1)] int _f, _g; void L() {")]
    [InlineData("Subject([FormerName(\"p\")] int x) { }", "} Subject() : this(p: 1) {", "} Subject() : this(x: 1) {")]
    [InlineData("class B { public B([FormerName(\"p\")] int x) { } }", "} class C() : B(p: 1) {", "} class C() : B(x: 1) {")]
    [InlineData("int M([FormerName(\"p\")] int x) => x;", "_ = this?.M(p: M(p: a));", "_ = this?.M(x: M(x: a));")]
    [InlineData("void M([FormerName(\"p\")] long x) { } void M([FormerName(\"p\")] int y) { }", "M(p: a);", "M(y: a);")]
    public async Task A_call_that_no_longer_compiles_follows_the_recorded_name(string members, string before, string after)
    {
        var project = Sandbox.Create(Code(members, before));
        Assert.Equal(before.Split("p: ").Length - 1, (await project.FindingsAsync("ARG203")).Length);

        project = await project.FixAllAsync("ARG203");

        Assert.Equal(Code(members, after), await project.SourceAsync());
        Assert.Empty(await project.ErrorsAsync());
    }

    [Theory]
    [InlineData("void M(int x, int y) { }", "M(a, {|CS1739:old|}: b);", "M(a, y: b);")]
    [InlineData("void M(int x, int y, int z = 0) { }", "M(y: a, {|CS1739:old|}: b);", "M(y: a, x: b);")]
    [InlineData("void M(int x, int y = 0) { }", "M(a, {|CS1739:old|}: b);", "M(a, y: b);")]
    [InlineData("void M(string x) { } void M(int y) { }", "M({|CS1739:old|}: b);", "M(y: b);")]
    [InlineData("delegate void D(int x); D d;", "d({|CS1746:old|}: b);", "d(x: b);")]
    public Task An_unknown_name_becomes_that_of_the_one_unfilled_parameter(string members, string before, string after) =>
        Test.FixByHand(Code(members, before), Code(members, after));

    [Theory]
    [InlineData("void M(int x = 0, int y = 0) { }", "M({|CS1739:old|}: b);")]
    [InlineData("void M(int x, int y) { }", "M({|CS1739:p|}: a, q: b);")]
    [InlineData("void M(string x) { }", "M({|CS1739:old|}: b);")]
    public Task An_unknown_name_is_not_guessed_among_several_or_against_its_type(string members, string call) => Test.Fix(Code(members, call), Code(members, call));

    [Fact]
    public async Task There_is_no_fix_while_another_target_still_needs_the_former_name()
    {
        const string Caller = "class C { void Run() => Api.M(old: 1); }";
        var older = Sandbox.Create(Caller).AddMetadataReference(Framework.Library("public static class Api { public static void M(int old) { } }"));
        var newer = Sandbox.Create(older.Solution, "Newer", Caller)
            .AddMetadataReference(Framework.Library(File("public static class Api { public static void M([FormerName(\"old\")] int x) { } }")));

        Assert.Empty(await newer.ActionsAsync(Assert.Single(await newer.FindingsAsync("ARG203"))));
    }
}
