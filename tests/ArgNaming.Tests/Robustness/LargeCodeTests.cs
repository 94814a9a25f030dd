namespace ArgNaming.Tests.Robustness;

/// <summary>A stack overflow cannot be caught: it would take the compiler, and this test run, down with it.</summary>
public sealed class LargeCodeTests
{
    private const string Members = "Subject Add(bool gift, int count) => this; int Size(int width, int height) => 0; int width, height; Subject Next => this;";

    public static TheoryData<string, string> Shapes => new()
    {
        { "sum", "ARG102" }, { "parentheses", "ARG101" }, { "nested calls", "ARG102" }, { "nested lambdas", "ARG101" }, { "else if", "ARG102" }, { "members", "ARG102" }, { "guard", "ARG102" },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public async Task Deeply_nested_code_is_reported_and_can_be_fixed(string shape, string id)
    {
        var project = Sandbox.Create(Snippet.Statements(shape switch
        {
            "sum" => $"_ = Size(height, width){Repeat(" + width", count: 5000)};",
            "parentheses" => $"Add({Repeat("(", count: 300)}true{Repeat(")", count: 300)}, width);",
            "nested calls" => $"{Repeat("Size(width, ", count: 150)}Size(height, width){Repeat(")", count: 150)};",
            "nested lambdas" => $"{Repeat("Action run = () => { ", count: 100)}Add(true, width);{Repeat("};", count: 100)}",
            "else if" => $"{Repeat("if (width == 0) { } else ", count: 300)}Size(height, width);",
            "members" => $"Size({Repeat("Next.", count: 200)}height, {Repeat("Next.", count: 200)}width);",
            _ => $"if (width{Repeat(" + width", count: 5000)} > 0) Size(height, width);",
        }, Members)).WithEveryRule();
        Assert.Empty(await project.ErrorsAsync());

        var finding = Assert.Single(await project.FindingsAsync());

        Assert.Equal(id, finding.Id);
        Assert.Empty(await (await project.ApplyAsync((await project.ActionsAsync(finding))[0])).FindingsAsync());
    }

    [CSharp14Fact]
    public async Task Every_link_of_a_chain_of_5000_is_reported_and_fixed()
    {
        var project = Sandbox.Create(Snippet.Statements($"this{Repeat(".Add(true, width)", count: 5000)};", Members)).WithEveryRule();
        Assert.Empty(await project.ErrorsAsync());
        Assert.Equal(5000, (await project.FindingsAsync()).Length);

        Assert.Contains(Repeat(".Add(gift: true, width)", count: 5000), await (await project.FixAllAsync("ARG101")).SourceAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_deeply_nested_type_is_left_out_of_the_comparisons()
    {
        var type = $"{Repeat("List<", count: 250)}int{Repeat(">", count: 250)}";
        var project = Sandbox.Create(Snippet.Members($"public void M({type} items, int size = 0) => M(null, true); public void M({type} all, bool eager = false) {{ }}"))
            .WithFile("ArgNaming.Baseline.txt", "Subject.M(int count)");
        Assert.Empty(await project.ErrorsAsync());

        Assert.Equal("ARG101", Assert.Single(await project.FindingsAsync()).Id);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
