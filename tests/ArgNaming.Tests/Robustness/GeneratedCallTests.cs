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

        var (source, fixedRules) = (await project.SourceAsync(), new List<string>());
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
            if (await once.SourceAsync() != source)
            {
                fixedRules.Add(id);
            }
        }

        Assert.Superset(new HashSet<string> { "ARG101", "ARG103", "ARG105" }, fixedRules.ToHashSet());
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
                ExpectNone((await changed.ErrorsAsync()).Select(error => $"{action.Title}: {error}\n{Line(error)}"));
                Assert.NotEqual(await project.SourceAsync(), await changed.SourceAsync());
                tried++;
            }
        }

        Assert.NotEqual(0, tried);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Every_action_on_an_ambiguous_call_makes_it_compile(int seed)
    {
        // Few generated calls are ambiguous, so it takes a few files to find one.
        var (generator, tried) = (new CallGenerator(new Random(seed)), 0);
        for (var round = 0; round < 200 && tried == 0; round++)
        {
            var project = Sandbox.Create(generator.Source(), LanguageFor(seed));
            var lines = (await project.ErrorsAsync()).GroupBy(error => RuleAndLine(error).Line);
            foreach (var error in lines.Where(line => line.Count() == 1).Select(line => line.First()).Where(error => error.Id == "CS0121" && !Line(error).Contains("tree", StringComparison.Ordinal)))
            {
                foreach (var action in await project.ActionsAsync(error))
                {
                    ExpectNone((await (await project.ApplyAsync(action)).ErrorsAsync()).Where(left => RuleAndLine(left).Line == RuleAndLine(error).Line).Select(left => $"{left}\n{Line(error)}\n{Line(left)}"));
                    tried++;
                }
            }
        }

        Assert.NotEqual(0, tried);
    }

    private static string Line(Diagnostic diagnostic) => diagnostic.Location.SourceTree!.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString();

    private static Task<Project> GenerateAsync(int seed) => new CallGenerator(new Random(seed)).ProjectAsync(LanguageFor(seed));

    private static LanguageVersion LanguageFor(int seed) => (seed % 3) switch
    {
        0 => LanguageVersion.CSharp7_1,
        1 => LanguageVersion.Latest,
        _ => LanguageVersion.CSharp9,
    };

    private static (string Id, int Line) RuleAndLine(Diagnostic finding) => (finding.Id, finding.Location.GetLineSpan().StartLinePosition.Line);

    private static void ExpectNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Take(3)));
}
