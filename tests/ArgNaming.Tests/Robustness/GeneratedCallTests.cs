using System.Globalization;

namespace ArgNaming.Tests.Robustness;

public sealed class GeneratedCallTests
{
    /// <summary>Their fixes only add or remove names, comments and types that the compiler had worked out anyway.</summary>
    private static readonly string[] KeepTheAssembly = ["ARG101", "ARG103", "ARG105", "ARG201", "ARG403"];

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 3);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Fix_All_keeps_the_code_compiling_raises_no_other_rule_and_is_done_in_one_pass(int seed)
    {
        var project = await GenerateAsync(seed);
        var (findings, assembly) = (await project.FindingsAsync(), await project.EmitAsync());
        Assert.True(findings.DistinctBy(finding => finding.Id).Count() > 4);

        foreach (var id in findings.Select(finding => finding.Id).Distinct())
        {
            var once = await project.FixAllAsync(id);
            var lines = (await once.SourceAsync()).Split('\n');
            string Describe(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line is var line
                ? $"{id} left {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}\n{findings[0].Location.SourceTree!.GetText().Lines[line]}\n{lines[line]}"
                : "";

            ExpectNone((await once.ErrorsAsync()).Select(Describe));
            ExpectNone((await once.FindingsAsync()).ExceptBy(findings.Select(RuleAndLine), RuleAndLine).Select(Describe));
            ExpectNone((await (await once.FixAllAsync(id)).SourceAsync()).Split('\n').Except(lines).Select(line => $"A second pass of {id} wrote {line}"));
            Assert.True(!KeepTheAssembly.Contains(id) || (await once.EmitAsync()).SequenceEqual(assembly), $"{id} changed the assembly");
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Every_action_in_the_light_bulb_keeps_the_code_compiling(int seed)
    {
        var project = await GenerateAsync(seed);
        var tried = 0;
        foreach (var finding in (await project.FindingsAsync()).GroupBy(finding => finding.Id).SelectMany(rule => rule.Take(3)))
        {
            foreach (var action in await project.ActionsAsync(finding))
            {
                var changed = await project.ApplyAsync(action);
                ExpectNone((await changed.ErrorsAsync()).Select(error => $"{action.Title}: {error}\n{error.Location.SourceTree!.GetText().Lines.GetLineFromPosition(error.Location.SourceSpan.Start)}"));
                Assert.NotEqual(await project.SourceAsync(), await changed.SourceAsync());
                tried++;
            }
        }

        Assert.NotEqual(0, tried);
    }

    private static Task<Project> GenerateAsync(int seed) => new CallGenerator(new Random(seed)).ProjectAsync((seed % 3) switch
    {
        0 => LanguageVersion.CSharp7_1,
        1 => LanguageVersion.Latest,
        _ => LanguageVersion.CSharp9,
    });

    private static (string, int) RuleAndLine(Diagnostic finding) => (finding.Id, finding.Location.GetLineSpan().StartLinePosition.Line);

    private static void ExpectNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Take(3)));
}
