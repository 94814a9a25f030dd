namespace ArgNaming.Tests.Design;

public sealed class OptionsPropertyTests
{
    public static TheoryData<int> Seeds => Fuzz.Seeds(usual: 9);

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_program_prints_the_same_after_Fix_All(int seed)
    {
        var generator = new OptionsProgramGenerator(seed);
        var before = Sandbox.Create(generator.Write(), generator.Version);
        Assert.Equal(3, (await before.FindingsAsync("ARG501")).Length);

        var after = await before.FixAllAsync("ARG501");

        // A virtual member has no forwarder, so one call that cannot be rewritten leaves it as it is.
        Assert.All(
            await after.FindingsAsync("ARG501"),
            left => Assert.Contains("virtual", LineOf(left), StringComparison.Ordinal));
        await OptionsFix.AssertHarmlessAsync(before, after);
        Assert.Equal(await before.OutputAsync(), await after.OutputAsync());
    }

    private static string LineOf(Diagnostic finding) =>
        finding.Location.SourceTree!.GetText().Lines.GetLineFromPosition(finding.Location.SourceSpan.Start).ToString();
}
