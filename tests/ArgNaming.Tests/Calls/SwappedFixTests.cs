namespace ArgNaming.Tests.Calls;

public sealed class SwappedFixTests
{
    private const string Members = """
        int width, height, red, green, blue;
        (int Width, int Height) Measure() => default;
        void Resize(int width, int height) { }
        void Paint(int red, int green, int blue) { }
        void Show((int Width, int Height) size) { }
        void Style(bool bold = false, bool italic = false) { }
        """;

    [Theory]
    [InlineData("Resize(height, width);", "Resize(width: height, height: width /* deliberate */);", "Resize(width, height);")]
    [InlineData("Resize(width: height, height: width);", "Resize(width: height, height: width /* deliberate */);", "Resize(width, height);")]
    [InlineData("Paint(green, blue, red);", "Paint(red: green, green: blue, blue: red /* deliberate */);", "Paint(red, green, blue);")]
    [InlineData("Show((height, width));", "Show((height, width /* deliberate */));", "Show((width, height));")]
    [InlineData("var (h, w) = Measure();", "var (h, w /* deliberate */) = Measure();", "var (w, h) = Measure();")]
    [InlineData("_ = Measure() is (var h, var w);", "_ = Measure() is (var h, var w /* deliberate */);", "_ = Measure() is (var w, var h);")]
    [InlineData("Style(/* italic */ true, /* bold */ false);", "Style(bold: true, italic: false);", "Style(bold: false, italic: true);")]
    [InlineData("Style(/* italic */ true);", "Style(bold: true);", "Style(italic: true);")]
    [InlineData("Style(/* italic */ true, red > 0);", "Style(bold: true, red > 0);", "Style(bold: red > 0, italic: true);")]
    [InlineData("Resize(/* height */ height, width);", "Resize(width: height /* deliberate */, width);", "Resize(width, height);")]
    public async Task The_first_action_keeps_the_code_and_the_second_reorders(string before, string kept, string reordered)
    {
        var project = Sandbox.Create(Snippet.Statements(before, Members))
            .WithOptions("dotnet_diagnostic.ARG104.severity = warning\ndotnet_diagnostic.ARG105.severity = warning");
        var actions = await project.ActionsAsync(Assert.Single(await project.FindingsAsync()));
        Assert.Equal(2, actions.Count);
        var (first, second) = (await project.ApplyAsync(actions[0]), await project.ApplyAsync(actions[1]));

        Assert.Equal(Snippet.Statements(kept, Members), await first.SourceAsync());
        Assert.Equal(await project.EmitAsync(), await first.EmitAsync());
        Assert.Empty(await first.FindingsAsync());
        Assert.Equal(Snippet.Statements(reordered, Members), await second.SourceAsync());
        Assert.Empty(await second.FindingsAsync());
    }

    [Theory]
    [InlineData("Paint(/* green */ red, /* red */ green, blue);", "Paint(green, red, blue);")]
    [InlineData("Style(/* italic */ true, /* bold */ false);", "Style(bold: false, italic: true);")]
    [InlineData("Expression<Action> tree = () => Style(/* italic */ true, /* bold */ false);", "Expression<Action> tree = () => Style(false, true);")]
    public async Task Reordering_writes_only_names_that_the_language_allows(string before, string after)
    {
        var project = Sandbox.Create(Snippet.Statements(before, Members), LanguageVersion.CSharp7);

        var reordered = await project.ApplyAsync((await project.ActionsAsync(Assert.Single(await project.FindingsAsync("ARG102"))))[1]);

        Assert.Equal(Snippet.Statements(after, Members), await reordered.SourceAsync());
    }

    [Fact]
    public void Nothing_is_fixed_in_bulk() =>
        Assert.Null(Assert.Single(Suite.Fixes, fix => fix.FixableDiagnosticIds.Contains("ARG102")).GetFixAllProvider());
}
