using ArgNaming.CodeFixes.Baseline.Shims;
using ArgNaming.Tests.Contracts;
using static ArgNaming.Tests.Shims.Releases;

namespace ArgNaming.Tests.Shims;

/// <summary>Where a shim is refused, or left to a person.</summary>
public sealed class ShimOfferTests
{
    [Theory]
    [InlineData("public delegate void D(int n→count);", NoShim.CannotBeOverloaded)]
    [InlineData("public class A { public void M(int a→b, int b→a) { } }", NoShim.NameIsReused)]
    [InlineData("public class A { public void M(int a→b, string b→c) { } }", NoShim.NameIsReused)]
    [InlineData("public class A { [Conditional(\"DEBUG\")] public void M(int n→count) { } }", NoShim.Conditional)]
    [InlineData("public class A : System.IO.MemoryStream { protected override void Dispose(bool disposing→all) { } }", NoShim.Override)]
    [InlineData("public class A { public static void M(params int[] xs→all) { } }", NoShim.NoRoomToDiffer)]
    [InlineData("public class A { public static Span<int> M(int n→count, params int[] rest) => rest; }", NoShim.NoRoomToDiffer)]
    [InlineData("public interface I { static abstract void M(int n→count); }", "it would cause CS")]
    [InlineData("public class A : System.IO.StringWriter { public override void Write(int value→number) { } }", NoShim.OldCallIsNotServed)]
    [InlineData("public class A { public static void M(int n→count) { } object Handler() { var m = M; return m; } }", "it would cause CS8917")]
    public async Task Without_a_safe_shim_none_is_offered_and_Fix_All_leaves_the_member_alone(string types, string reason)
    {
        var project = await RenamedAsync(Library(types));
        var finding = (await project.FindingsAsync()).Single(finding => finding.Id is "ARG301" or "ARG302");

        Assert.StartsWith(reason, await RefusalAsync(Library(types)), StringComparison.Ordinal);
        Assert.DoesNotContain(await project.ActionsAsync(finding), action => action.Title.Contains("shim", StringComparison.Ordinal));
        await ExpectUntouchedAsync(project, finding.Id);
    }

    [Theory]
    [InlineData("public class A { public int N; public A(int n→count = 1) { N = n→count; } }", "return new A(n→count: 2).N + new A().N;", "public constructor")]
    [InlineData("public class A(int n→count) { public int N = n→count; }", "return new A(n→count: 2).N;", "public constructor")]
    [InlineData("public class A { public required int N; [SetsRequiredMembers] public A(int n→count) { N = n→count; } }", "return new A(n→count: 2).N;", "public constructor")]
    [InlineData("public record A(int N→Count);", "return new A(N→Count: 2) == new A(2);", "former property is not kept")]
    [InlineData("public class A : Attribute { public int N; public A(int n→count) { N = n→count; } }",
        "[A(n→count: 2)] void L() { } return ((A)Attribute.GetCustomAttribute(((Action)L).Method, typeof(A))).N;", "public constructor")]
    [InlineData("public class A { public int M(string s→text) => 1; public int M(object s) => 2; }", "return new A().M(s→text: \"\") + new A().M(0);", "change the method")]
    [InlineData("public class A { public int M(int n→count) => 1; public int M(byte n) => 2; }", "return new A().M(n→count: 1);", "change the method")]
    [InlineData("public class A { public virtual int this[int i→index] => 1; }", "return new A()[i→index: 1];", "'base' call")]
    [InlineData("public abstract class A { public abstract int this[int i→index] { get; } } public class B : A { public override int this[int i→index] => 1; }",
        "return new B()[i→index: 1];", "'base' call")]
    public async Task A_shim_that_can_change_behaviour_says_so_and_stays_out_of_Fix_All(string types, string caller, string caveat)
    {
        var project = await RenamedAsync(Library(types));
        var shim = (await project.ActionsAsync((await project.FindingsAsync("ARG301"))[0]))[0];

        Assert.Contains(caveat, shim.Title, StringComparison.Ordinal);
        await ExpectUntouchedAsync(project, "ARG301");
        await ExpectServedAsync(Library(types), await ExpectCleanAsync(project, await project.ApplyAsync(shim)), caller, members: "", LanguageVersion.Latest);
    }

    [Theory]
    [InlineData("public delegate void D(int n→count);")]
    [InlineData("public class D { public D(int n→count) { } }")]
    public async Task Fix_All_adds_the_safe_shims_although_the_first_member_has_none(string first)
    {
        var project = await RenamedAsync(Library(first + "public class A { public void M(int id→key) { } }"));

        project = await project.FixAllAsync("ARG301");

        Assert.StartsWith("'D' renames 'n'", Assert.Single(await project.FindingsAsync("ARG301")).GetMessage(formatProvider: null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Add a deprecation shim", "public class A { public void M(int x, int id→key) { } }")]
    [InlineData("Accept", "public class A { public void M(int x, int id→key) { } }")]
    [InlineData("Accept", "public delegate void D(int x, int id→key);")]
    public async Task The_former_name_is_recorded_where_the_attribute_is_available(string title, string types)
    {
        var project = await RenamedAsync(Library(types) + Attributes.Source);
        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG301")));

        var changed = await project.ApplyAsync(actions.Single(action => action.Title.StartsWith(title, StringComparison.Ordinal)));

        Assert.Contains("(int x, [ArgNaming.FormerName(\"id\")] int key)", await changed.SourceAsync(), StringComparison.Ordinal);
        await ExpectCleanAsync(project, changed);
    }

    [Theory]
    [InlineData("public class A { [RequireNamedArguments] public void M(int n→count) { } [RequireNamedArguments] public int this[int n→count] => 0; }")]
    [InlineData("public class A { public bool Try(string? s→text, [NotNullWhen(true)] out string? found) => (found = s→text) != null; }")]
    [InlineData("public class A { [return: NotNullIfNotNull(nameof(s→text))] public string? M(string? s→text) => s→text; }")]
    [InlineData("public class A { string? _s; [MemberNotNull(nameof(_s))] public void M(string s→text) => _s = s→text; [DoesNotReturn] public void F(int n→count) => throw null!; }")]
    [InlineData("public class A<T> where T : notnull { public T? M(T? x→item, List<(int N, string? S)> all) => x→item; }")]
    [InlineData("/// <summary><see cref=\"M\"/>, <see cref=\"A.G{T}\"/></summary>\npublic class A { public static void M(ref List<int?> n→count) { } public static void G<T>(T[] x→all) { } }")]
    [InlineData("[Obsolete] public class A { [Obsolete] public void M(int n→count) { } }")]
    [InlineData("[Serializable] public class A { public enum Mode { On } public void M(Mode m→mode = Mode.On) { } }")]
    [InlineData("public class @class { public void @void<@int>(@int @in→value) where @int : unmanaged { } public static void @if(int @do→value) { } }")]
    [InlineData("public class A { public void M(int größe→size) { } public static void S(int größe→size, [Optional] int o, [Optional, DefaultParameterValue(2)] int p) { } }")]
    [InlineData("public record A { public int this[int i→index] { get => 0; init { } } } public struct S { public readonly int this[int i→index] => 0; }")]
    [InlineData("public struct S { int _x; [UnscopedRef] public ref int M(int i→index) => ref _x; [UnscopedRef] public readonly ref readonly int R(ref readonly int i→index) => ref _x; }")]
    [InlineData("public interface I { protected sealed void M(int n→count) { } static void S(int n→count) { } }")]
    [InlineData("public class A { public virtual T? M<T>(T? x→item) where T : class => x→item; } public class B : A { public override T? M<T>(T? x→item) where T : class => x→item; }")]
    [InlineData("public class ARenameShims { } public class A { public void M(int n→count) { } } public class A<T> { public void M(int n→count) { } }")]
    [InlineData("public partial class A { public partial int M(int n→count = 2); } public partial class A { public partial int M(int n→count) => 0; }")]
    public async Task A_shim_brings_no_warning_of_its_own(string types) => await (await RenamedAsync(Library(types) + Attributes.Source)).ShimAllAsync();

    [Fact]
    public async Task A_shim_keeps_a_CLS_compliant_library_free_of_warnings() => await (await RenamedAsync("""
        [assembly: System.CLSCompliant(true)]
        public class A
        {
            public static void Join(string s→text, params int[] rest) { }
            [System.CLSCompliant(false)] public void M(uint n→count) { }
        }
        """)).ShimAllAsync();

    [Fact]
    public async Task The_shim_of_an_interface_does_not_excuse_a_mutable_struct_that_it_would_box()
    {
        var project = await RenamedAsync(Library("public interface I { void Add(int n→count); } public struct S : I { public int Sum; public void Add(int n→count) => Sum += n→count; }"));

        project = await project.ApplyAsync((await project.ActionsAsync((await project.FindingsAsync("ARG301"))[0]))[0]);

        Assert.Equal("2", (await (await project.ShimAllAsync()).RunAsync("var s = new S(); s.Add(n: 2); return s.Sum;")).Result);
    }

    [Fact]
    public async Task Nullability_attributes_reach_the_caller()
    {
        var project = await RenamedAsync(Library("public class A { [return: NotNullIfNotNull(\"s→text\")] public string? M([AllowNull] string s→text) => s→text; }"));

        var source = await (await project.ShimAllAsync()).SourceAsync();

        Assert.Matches("""\[return: NotNullIfNotNull\("s"\)\]\s+public static string\? M\(this A self, \[AllowNull\] string s\)""", source);
    }

    [Fact]
    public async Task A_rename_that_comes_with_a_new_optional_parameter_is_served()
    {
        var first = Create(Library("public class A { public int M(int n) => n; public static int S(int n) => n; }"));
        var second = await first.ShipAsync(Library("public class A { public int M(int count, int more = 1) => count; public static int S(int count, int more = 1) => count; }"));

        var shimmed = await second.FixAllAsync("ARG301");

        Assert.Empty(await shimmed.FindingsAsync("ARG301"));
        Assert.Equal(("3", 2), await shimmed.RunAsync("return new A().M(n: 1) + A.S(n: 2);"));
    }

    private static async Task ExpectUntouchedAsync(Project project, string id)
    {
        var after = await project.FixAllAsync(id);

        Assert.Equal(await project.SourceAsync(), await after.SourceAsync());
        Assert.NotEmpty(await after.FindingsAsync(id));
    }
}
