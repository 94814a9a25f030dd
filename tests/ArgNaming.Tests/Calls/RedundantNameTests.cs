using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.RedundantNameCheck>, ArgNaming.CodeFixes.Calls.RedundantNameFix>;

namespace ArgNaming.Tests.Calls;

public sealed class RedundantNameTests
{
    private const string Members = "int x, y, z; void Draw(int x, int y = 0, int z = 0) { } void Move(ref int x) { } void Pick(int x) { } void Pick(long y) { }";

    [Theory]
    [InlineData("Draw([|x: x|], y: y);", "Draw(x, y);")]
    [InlineData("Draw(x: 1, [|y: y|]);", "Draw(x: 1, y);")]
    [InlineData("Draw([|x: x|], z: z);", "Draw(x, z: z);")]
    [InlineData("Move([|x: ref x|]);", "Move(ref x);")]
    [InlineData("Draw([|x: /* left */ x|]);", "Draw(/* left */ x);")]
    public Task A_name_that_repeats_its_argument_is_removed(string before, string after) =>
        Rule.Fix(Snippet.Statements(before, Members), Snippet.Statements(after, Members));

    [Theory]
    [InlineData("Draw(y: y, x: x);")]
    [InlineData("Draw(x: z);")]
    [InlineData("Pick(y: y);")]
    public Task A_name_that_does_work_stays(string call) => Rule.Check(Snippet.Statements(call, Members));

    [Fact]
    public Task Before_CSharp_7_2_a_name_after_another_stays() =>
        new Rule(Snippet.Statements("Draw(x: 1, y: y);", Members)) { Version = LanguageVersion.CSharp7 }.RunAsync();

    [Fact]
    public Task A_required_name_stays() =>
        new Rule(Snippet.Statements("Draw(x: x);", Members)) { Options = "argnaming_required_symbols = Subject.Draw" }.RunAsync();
}
