using static ArgNaming.Tests.Contracts.Attributes;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Contracts.MustBeNamedCheck>, ArgNaming.CodeFixes.Contracts.MustBeNamedFix>;

namespace ArgNaming.Tests.Contracts;

public sealed class MustBeNamedTests
{
    private const string Meziantou = """
        namespace Meziantou.Analyzer.Annotations { class RequireNamedArgumentAttribute : Attribute { } }
        """;

    private const string Counter = """
        int _count, s_count, m_count;
        int Count { get; }
        int GetCount() => 0;
        Subject other;
        void M([Meziantou.Analyzer.Annotations.RequireNamedArgument] long count) { }
        """;

    [Theory]
    [InlineData("[RequireNamedArguments] void M(int x, int y) { }", "M([|a|], b);", "M(x: a, y: b);")]
    [InlineData("void M(int x, [RequireNamedArguments] int y) { }", "M(a, [|b|]);", "M(a, y: b);")]
    [InlineData("[RequireNamedArguments] Subject(int @in) { }", "Subject s = new([|a|]);", "Subject s = new(@in: a);")]
    [InlineData("[RequireNamedArguments] int this[int x] => x;", "_ = this[[|a|]];", "_ = this[x: a];")]
    [InlineData("[RequireNamedArguments] delegate void D(int x); D d;", "d([|a|]);", "d(x: a);")]
    [InlineData("[method: RequireNamedArguments] record R(int X);", "new R([|a|]);", "new R(X: a);")]
    [InlineData("record R(int X, [RequireNamedArguments] int Y);", "new R(a, [|b|]);", "new R(a, Y: b);")]
    [InlineData("", "[RequireNamedArguments] void L(int x) { } L([|a|]);", "[RequireNamedArguments] void L(int x) { } L(x: a);")]
    [InlineData("[RequireNamedArguments] void M(int x, params int[] rest) { }", "M([|a|], b, b);", "M(x: a, b, b);")]
    [InlineData("[RequireNamedArguments] void M(params int[] rest) { }", "M([|new int[0]|]);", "M(rest: new int[0]);")]
    [InlineData("[RequireNamedArguments] void M(int _x, [PositionalOnly] int y, int z) { }", "M(a, b, [|a|]);", "M(a, b, z: a);")]
    [InlineData("[PositionalOnly] void M(int x, [RequireNamedArguments] int _y) { }", "M(a, [|b|]);", "M(a, _y: b);")]
    public Task A_required_name_is_added(string members, string before, string after) => Test.Fix(Code(members, before), Code(members, after));

    [Theory]
    [InlineData("class A { [RequireNamedArguments] public virtual void M(int x) { } } class B : A { public override void M(int y) { } }")]
    [InlineData("interface I<T> { void M([RequireNamedArguments] T x); } class B : I<int> { public void M(int y) { } }")]
    [InlineData("interface I { [RequireNamedArguments] void M(int x); } class A : I { public virtual void M(int x) { } } class B : A { public override void M(int y) { } }")]
    public Task Overrides_and_implementations_inherit_the_contract(string types) => Test.Fix(Code(types, "new B().M([|a|]);"), Code(types, "new B().M(y: a);"));

    [Theory]
    [InlineData("[RequireNamedArguments] void M(int x) { }", "M(x: a);")]
    [InlineData("[RequireNamedArguments] void M(params int[] rest) { }", "M(a); M(a, b);")]
    [InlineData("interface I { [RequireNamedArguments] void M(long x); } class B : I { public void M(int y) { } public void M(long x) { } }", "new B().M(a);")]
    [InlineData("class RequireNamedArgumentsAttribute : Attribute { } [RequireNamedArguments] void M(int x) { }", "M(a);")]
    public Task Other_calls_are_silent(string members, string call) => Test.Check(Code(members, call));

    [Fact]
    public Task An_extension_receiver_is_never_asked_for() => Test.Check(File("""
        static class E
        {
            [RequireNamedArguments] static void M(this string text, int count) { text.M([|1|]); M(text, [|1|]); M(text, count: 1); }
        }
        """));

    [CSharp14Fact]
    public Task The_receiver_of_an_extension_block_is_never_asked_for() => Test.Check(File("""
        static class E
        {
            extension(string text) { [RequireNamedArguments] public void M(int count) { text.M([|1|]); E.M(text, [|1|]); } }
        }
        """));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "[RequireNamedArguments] static int M(int x) => x;", "Expression<Func<int>> e = () => M(a);")]
    [InlineData(LanguageVersion.CSharp7, "[RequireNamedArguments] void M(int x, params int[] rest) { }", "M(a, b, b);")]
    public Task A_name_that_the_language_forbids_is_not_asked_for(LanguageVersion version, string members, string call) =>
        new Test(Code(members, call)) { Version = version }.RunAsync();

    [Fact]
    public Task Attributes_count_in_a_referenced_assembly() => new Test("class C { void Run() { Api.Ours([|1|]); Api.Theirs([|1|]); Api.OptedOut(1); } }")
    {
        TestState =
        {
            AdditionalReferences =
            {
                Framework.Library(File("""
                    public static class Api
                    {
                        [RequireNamedArguments] public static void Ours(int x) { }
                        public static void Theirs([Meziantou.Analyzer.Annotations.RequireNamedArgument] int x) { }
                        [RequireNamedArguments] public static void OptedOut([Meziantou.Analyzer.Annotations.RequireNamedArgument(false)] int x) { }
                    }
                    namespace Meziantou.Analyzer.Annotations
                    {
                        class RequireNamedArgumentAttribute : Attribute { public RequireNamedArgumentAttribute() { } public RequireNamedArgumentAttribute(bool isRequired) { } }
                    }
                    """)),
            },
        },
    }.RunAsync();

    // Each case is what MA0003 of Meziantou.Analyzer 3.0.341 does.
    [Theory]
    [InlineData("int count = a; M(count); M((count)); M(count!); M(@count);")]
    [InlineData("M(Count); M(other.Count); M(_count); M(this._count); M(s_count);")]
    [InlineData("M([|a|]); M([|1|]); M([|m_count|]); M([|GetCount()|]);")]
    [InlineData("int _count = a, itemCount = b; M([|_count|]); M([|itemCount|]);")]
    [InlineData("int count = a; M([|(long)count|]); M([|-count|]); M([|count++|]);")]
    public Task Meziantous_attribute_lets_a_variable_of_the_parameters_name_pass(string statements) =>
        Test.Check(Code(Counter, statements) + Meziantou);

    [Fact]
    public Task Meziantous_attribute_reaches_neither_overrides_nor_implementations_nor_attribute_arguments() =>
        Test.Check(File("""
            using Meziantou.Analyzer.Annotations;
            interface I { void Implemented([RequireNamedArgument] int x); }
            class A : Attribute
            {
                public A([RequireNamedArgument] int x) { }
                public virtual void Overridden([RequireNamedArgument] int x) { }
            }
            [A(1)]
            class B : A, I
            {
                B() : base([|1|]) { }
                public void Implemented(int x) => Overridden(1);
                public override void Overridden(int x) => Implemented(1);
            }
            """ + Meziantou));

    [Fact]
    public Task Our_attribute_asks_for_the_name_even_where_the_variable_has_it() =>
        Test.Check(Code("[RequireNamedArguments] void M(int a) { }", "M([|a|]);"));

    [Fact]
    public Task An_option_requires_names_for_members_of_others() => new Test(Snippet.Statements("Math.Clamp([|1|], 2, 3); Math.Abs(1);"))
    {
        Options = "argnaming_required_symbols = System.Math.Clamp",
        FixedCode = Snippet.Statements("Math.Clamp(value: 1, min: 2, max: 3); Math.Abs(1);"),
    }.RunAsync();
}
