using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Scoring;
using Xunit.Abstractions;

namespace ArgNaming.Tests.Calls;

public sealed class ExplanationTests(ITestOutputHelper output)
{
    private const string Sample = """
        class Screen
        {
            void Resize(int width, int height) { }
            void Rotate(int imageWidth, int height) => Resize(height, imageWidth);
        }
        """;

    [Fact]
    public async Task It_shows_the_scores_and_the_veto() => Assert.Equal(
        [
            "Line 4: Resize(height, imageWidth)",
            "'height': [width 0], height 100",
            "'imageWidth': width 64, [height 0]",
            "Reorder width > height: vetoed by Reversal",
        ],
        await ExplainAsync(Sample));

    /// <summary>For a contributor: prints the calls of the file that <c>ARGNAMING_EXPLAIN</c> names.</summary>
    [Fact]
    public async Task It_explains_a_file()
    {
        var path = Environment.GetEnvironmentVariable("ARGNAMING_EXPLAIN");

        var lines = await ExplainAsync(path is null ? Sample : await File.ReadAllTextAsync(path));

        Assert.NotEmpty(lines);
        lines.ForEach(output.WriteLine);
    }

    private static async Task<List<string>> ExplainAsync(string source)
    {
        var model = (await Sandbox.Create(source).Documents.First().GetSemanticModelAsync())!;
        return
        [
            .. from node in (await model.SyntaxTree.GetRootAsync()).DescendantNodes()
               let call = Call.Bind(model, node, CancellationToken.None)
               where call is { Arguments.Length: > 0 }
               let heading = $"Line {node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}: {node}"
               from line in Explanation.Of(CallTable.Of(call, CancellationToken.None)).Prepend(heading)
               select line,
        ];
    }
}
