using Rule = ArgNaming.Tests.Support.RuleTest<ArgNaming.Tests.Support.Alone<ArgNaming.Analyzers.Calls.OutOfOrderCheck>, ArgNaming.CodeFixes.Calls.OutOfOrderFix>;

namespace ArgNaming.Tests.Calls;

public sealed class OutOfOrderTests
{
    private const string Members = "int n; int Next() => n++; int Draw(int x, int y = 0, int z = 0) => 0;";

    [Theory]
    [InlineData("Draw([|y: 2|], x: 1);", "Draw(x: 1, y: 2);")]
    [InlineData("Draw(1, [|z: n|], y: n);", "Draw(1, y: n, z: n);")]
    [InlineData("Draw([|y: Next()|], x: 1);", "Draw(x: 1, y: Next());")]
    [InlineData("Draw(\n  [|y: 2|],\n  x: 1);", "Draw(\n  x: 1,\n  y: 2);")]
    [InlineData("Draw([|y: Draw([|y: 4|], x: 3)|], x: 1);", "Draw(x: 1, y: Draw(x: 3, y: 4));")]
    public Task Named_arguments_are_put_in_declared_order(string before, string after) =>
        Rule.Fix(Snippet.Statements(before, Members), Snippet.Statements(after, Members));

    [Theory]
    [InlineData("Draw([|y: Next()|], x: Next());")]
    [InlineData("Draw([|y: n|], x: n++);")]
    [InlineData("Draw([|y: 2|], /* first */ x: 1);")]
    public Task There_is_no_fix_where_moving_could_change_the_meaning(string call) =>
        Rule.Fix(Snippet.Statements(call, Members), Snippet.Statements(call, Members));

    [Fact]
    public Task Skipping_an_optional_parameter_is_in_order() => Rule.Check(Snippet.Statements("Draw(x: 1, z: 3);", Members));

    [Fact]
    public async Task Reordering_leaves_nothing_for_ARG105()
    {
        var project = Sandbox.Create(Snippet.Members("void Draw(int x, int y) => Draw(y: 2, x: x);"))
            .WithOptions("dotnet_diagnostic.ARG104.severity = warning\ndotnet_diagnostic.ARG105.severity = warning");

        Assert.Equal(Snippet.Members("void Draw(int x, int y) => Draw(x, y: 2);"), await (await project.FixAllAsync("ARG104")).SourceAsync());
    }
}
