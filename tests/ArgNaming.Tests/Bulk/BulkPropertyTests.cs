namespace ArgNaming.Tests.Bulk;

public sealed class BulkPropertyTests
{
    private static readonly string[] DeclarationRules = ["ARG401", "ARG402", "ARG404", "ARG405"];

    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 4);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_program_prints_the_same_after_every_Fix_All(int seed)
    {
        var generator = new ProgramGenerator(new Random(seed));
        var project = BulkRun.Create(generator.Source()).WithEveryRule();
        var before = await OutputsAsync(project, generator);

        var formatted = await project.FormatAsync();

        Assert.Equal(before, await OutputsAsync(formatted, generator));
        Assert.NotEqual(await project.SourceAsync(), await formatted.SourceAsync());
    }

    /// <summary>Shows that the test above can fail, and that it is not passed by fixing no declaration.</summary>
    [Fact]
    public async Task Some_declarations_are_fixed_and_what_is_left_to_a_person_does_change_the_output()
    {
        var generator = new ProgramGenerator(new Random(Seed: 1));
        var project = BulkRun.Create(generator.Source());
        var formatted = await project.FormatAsync();
        Assert.True((await DeclarationFindingsAsync(formatted)).Count < (await DeclarationFindingsAsync(project)).Count);

        var (before, outputs) = (await formatted.OutputAsync(), new List<string>());
        foreach (var finding in (await DeclarationFindingsAsync(formatted)))
        {
            outputs.Add(await (await formatted.ApplyAsync((await formatted.ActionsAsync(finding))[0])).OutputAsync());
        }

        Assert.Contains(outputs, output => output != before);
    }

    private static async Task<List<Diagnostic>> DeclarationFindingsAsync(Project project) =>
        [.. (await project.FindingsAsync()).Where(finding => DeclarationRules.Contains(finding.Id))];

    /// <summary>As the fixes saw it, in the configuration that they did not see, and to a caller outside.</summary>
    private static async Task<string[]> OutputsAsync(Project project, ProgramGenerator generator)
    {
        var other = project.WithParseOptions(
            new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: [ProgramGenerator.Symbol]));
        var outside = project.Solution.AddProject("Outside", "Outside", LanguageNames.CSharp)
            .WithCompilationOptions(project.CompilationOptions!)
            .AddMetadataReferences(project.MetadataReferences)
            .AddProjectReference(new ProjectReference(project.Id))
            .AddDocument("Outside.cs", "using ArgNaming.Tests.Bulk;\n" + generator.OutsideCaller)
            .Project;
        return [await project.OutputAsync(), await other.OutputAsync(), await outside.OutputAsync()];
    }
}
