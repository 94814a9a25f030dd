using ArgNaming.Analyzers.Baseline;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tests.Design;

public sealed class OptionsPropertyTests
{
    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 9);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_program_prints_the_same_after_Fix_All_and_breaks_nothing_that_shipped(int seed)
    {
        var generator = new OptionsProgramGenerator(seed);
        var program = Sandbox.Create(generator.Write(), generator.Version);
        var baseline = BaselineWriter.Write((await program.GetCompilationAsync())!);
        var before = program.WithFile("ArgNaming.Baseline.txt", baseline);
        Assert.Equal(3, (await before.FindingsAsync("ARG501")).Length);

        var after = await before.FixAllAsync("ARG501");

        // A virtual member has no forwarder, so one call that cannot be rewritten leaves it as it is.
        Assert.All(
            await after.FindingsAsync("ARG501"),
            left => Assert.Contains("virtual", LineOf(left), StringComparison.Ordinal));
        await OptionsFix.AssertHarmlessAsync(before, after);
        Assert.Equal(await before.OutputAsync(), await after.OutputAsync());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Code_with_tokens_missing_gets_no_new_kind_of_error(int seed)
    {
        var (generator, random) = (new OptionsProgramGenerator(seed), new Random(seed));
        var source = generator.Write();

        // Many gaps may leave nothing that can be fixed, so there are fewer each time, until something is.
        for (var count = 12; count > 0; count--)
        {
            var gaps = SyntaxFactory.ParseTokens(source)
                .OrderBy(_ => random.Next())
                .Take(count)
                .OrderBy(token => token.SpanStart)
                .Select(token => new TextChange(token.Span, newText: ""));
            var broken = SourceText.From(source).WithChanges([.. gaps]).ToString();
            var project = Sandbox.Create(broken, generator.Version);

            var after = await project.FixAllAsync("ARG501");

            var known = (await project.ErrorsAsync()).Select(error => error.Id).ToList();
            Assert.Empty((await after.ErrorsAsync()).Select(error => error.Id).Except(known));
            if (known.Count > 0 && await after.SourceAsync() != broken)
            {
                return;
            }
        }

        Assert.Fail("Fix All changed none of the broken programs.");
    }

    private static string LineOf(Diagnostic finding) =>
        finding.Location.SourceTree!.GetText().Lines.GetLineFromPosition(finding.Location.SourceSpan.Start).ToString();
}
