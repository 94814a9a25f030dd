using static ArgNaming.Tests.Contracts.Attributes;
using Test = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Contracts.MustNotBeNamedCheck>, ArgNaming.CodeFixes.Contracts.MustNotBeNamedFix>;

namespace ArgNaming.Tests.Contracts;

public sealed class MustNotBeNamedTests
{
    [Theory]
    [InlineData("void M([PositionalOnly] int x) { }", "M([|x: a|]);", "M(a);")]
    [InlineData("[PositionalOnly] void M(int x, ref int y) { }", "M([|x: a|], y: ref b);", "M(a, ref b);")]
    [InlineData("void M(int x, int _y) { }", "M(x: a, [|_y: /* why */ b|]);", "M(x: a, /* why */ b);")]
    [InlineData("void M(int _x, int y) { }", "M(y: b, [|_x: a|]);", "M(a, y: b);")]
    [InlineData("void M(int _x, int y) { }", "M(y: 1, [|_x: a++|]);", "M(a++, y: 1);")]
    [InlineData("void M(int _x, params int[] rest) { }", "M([|_x: a|], b, b);", "M(a, b, b);")]
    [InlineData("interface I { [PositionalOnly] void M(int x); } class B : I { public void M(int y) { } }", "new B().M([|y: a|]);", "new B().M(a);")]
    public Task The_argument_is_passed_by_position(string members, string before, string after) => Test.Fix(Code(members, before), Code(members, after));

    [Theory]
    [InlineData("void M(int _x, int y) { }", "M(y: a++, [|_x: a|]);")]
    [InlineData("void M(int _x, int y) { }", "M(y: b /* why */, [|_x: a|]);")]
    [InlineData("void M(int x = 0, int _y = 0) { }", "M([|_y: a|]);")]
    [InlineData("void M(long _x) { } void M(int y) { }", "M([|_x: a|]);")]
    public Task There_is_no_fix_that_would_change_the_call(string members, string call) => Test.Fix(Code(members, call), Code(members, call));

    [Fact]
    public Task Before_CSharp_7_2_earlier_names_go_too() => new Test(Code("void M(int x, int _y) { }", "M(x: a, [|_y: b|]);"))
    {
        Version = LanguageVersion.CSharp7,
        FixedCode = Code("void M(int x, int _y) { }", "M(a, b);"),
    }.RunAsync();

    [Theory]
    [InlineData(LanguageVersion.CSharp7)]
    [InlineData(LanguageVersion.Latest)]
    public Task A_name_that_ARG105_would_report_next_goes_too(LanguageVersion version) => new Test(Code("void M(int _x, int a) { }", "M(a: a, [|_x: b|]);"))
    {
        Version = version,
        Options = "dotnet_diagnostic.ARG105.severity = warning",
        FixedCode = Code("void M(int _x, int a) { }", "M(b, a);"),
    }.RunAsync();

    [Fact]
    public Task An_option_turns_the_underscore_off() =>
        new Test(Code("void M(int _x, [PositionalOnly] int y) { }", "M(_x: a, [|y: b|]);")) { Options = "argnaming_underscore_is_positional = false" }.RunAsync();

    [Fact]
    public Task The_attribute_counts_in_a_referenced_assembly() => new Test("class C { void Run() => Api.M([|x: 1|], y: 2); }")
    {
        TestState = { AdditionalReferences = { Framework.Library(File("public static class Api { public static void M([PositionalOnly] int x, int y) { } }")) } },
    }.RunAsync();
}
