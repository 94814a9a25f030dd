using ArgNaming.CodeFixes.Baseline.Shims;
using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

/// <summary>A call through a shim never works on a copy of a struct.</summary>
public sealed class ShimOnStructTests
{
    private const string Counter = """
        public interface ICounter { void Add(int n→amount); int Total { get; } }
        public struct Counter : ICounter
        {
            public int Total { get; private set; }
            public void Add(int n→amount) => Total += n→amount;
        }
        """;

    [Theory]
    [InlineData("static void Fill<T>(ref T c) where T : ICounter => c.Add(n: 2);")]
    [InlineData("static void Fill<T>(ref T c) where T : struct, ICounter => c.Add(n: 2);")]
    [InlineData("""
        struct Mine : ICounter { public int Total { get; set; } public void Add(int other) => Total += other; }
        static void Fill(ref Mine c) => c.Add(n: 2);
        """)]
    public async Task An_old_call_that_could_box_a_struct_does_not_compile(string members)
    {
        var shimmed = await (await RenamedAsync(Library(Counter))).ShimAllAsync();

        Assert.Equal(["CS1739"], await shimmed.CallerErrorsAsync(members));
    }

    [Theory]
    [InlineData("var c = new Counter(); c.Add(n→amount: 2); return c.Total;", "")]
    [InlineData("ICounter c = new Counter(); c.Add(n→amount: 2); return c.Total;", "")]
    [InlineData(
        "ICounter c = new Counter(); Fill(c); return c.Total;",
        "static void Fill<T>(T c) where T : class, ICounter => c.Add(n→amount: 2);")]
    public async Task An_old_call_on_the_struct_itself_or_on_a_reference_is_served(string caller, string members) =>
        await ExpectServedAsync(Library(Counter), await ShimmedAsync(Counter), caller, members);

    [Theory]
    [InlineData("public interface I { int this[int i→index] { get; set; } }", NoShim.StructWouldBeCopied)]
    [InlineData("public interface I { protected void M(int n→count); }", NoShim.StructWouldBeCopied)]
    [InlineData("public interface I<T> { T Take(int n→count); }", NoShim.OldCallIsNotServed)]
    [InlineData("public interface I { T Take<T>(int n→count); }", NoShim.OldCallIsNotServed)]
    public async Task An_interface_member_whose_shim_would_have_to_box_gets_none(string types, string reason)
    {
        var project = await RenamedAsync(Library(types));

        Assert.Equal(reason, (await RefusalAsync(Library(types))).ToString());
        Assert.Equal(await project.SourceAsync(), await (await project.FixAllAsync("ARG301")).SourceAsync());
    }

    [Theory]
    [InlineData("public interface I<T> { T M(T x→item); }", "I<int> { public int M(int x) => x; }", "I<int>")]
    [InlineData("public interface I { T M<T>(T x→item); }", "I { public T M<T>(T x) => x; }", "I")]
    [InlineData("public interface I<TSelf> { int M(TSelf x→item); }", "I<int> { public int M(int x) => x; }", "I<int>")]
    public async Task A_generic_interface_member_is_served_where_its_arguments_give_the_types(
        string types,
        string implementation,
        string type)
    {
        var caller = $"return (({type})new Mine()).M(x→item: 3);";

        await ExpectServedAsync(Library(types), await ShimmedAsync(types), caller, $"class Mine : {implementation}");
    }

    [Fact]
    public async Task A_readonly_member_sees_the_variable_that_it_was_called_on()
    {
        const string Types = """
            public struct A { public int N; public readonly int After(Action f→step) { f→step(); return N; } }
            """;
        const string Caller = "var a = new A(); return a.After(f→step: () => a.N = 5);";

        await ExpectServedAsync(Library(Types), await ShimmedAsync(Types), Caller);
    }

    [Fact]
    public Task A_readonly_struct_gets_a_shim_of_its_own_beside_that_of_its_interface() => ShimmedAsync("""
        public interface I { int M(int n→count); }
        public readonly struct S : I { public int M(int n→count) => 0; }
        """);

    [Fact]
    public Task Nested_interfaces_with_one_signature_do_not_share_a_class() => ShimmedAsync("""
        public class A
        {
            public interface I { void M(int n→count); }
            public interface J { void M(int n→count); }
        }
        """);

    [Theory]
    [InlineData("public interface I { void M(int n→count); }")]
    [InlineData("public interface I<T> { void M<U>(T n→count, U other); }")]
    public async Task Deleting_the_shipped_shim_of_an_interface_is_a_break_again(string types)
    {
        var shimmed = await ShimmedAsync(types);
        Assert.Empty(await (await shimmed.ShipAsync(await shimmed.SourceAsync())).FindingsAsync());

        var deleted = await shimmed.ShipAsync(Text(Library(types), release: 2));

        Assert.Single(await deleted.FindingsAsync("ARG301"));
    }
}
