namespace ArgNaming.Tests.Baseline;

/// <summary>A collision of overloads is ARG304's where it breaks a shipped call, and otherwise ARG401's.</summary>
public sealed class ShippedAmbiguityTests
{
    private const string Limited = "void Get(int key, int limit = 0)";
    private const string Labelled = "void Get(int key, string label = null)";

    [Theory]
    [InlineData(Limited, $"{Limited}; {Labelled}", "ARG304")]
    [InlineData(Limited, $"{Labelled}; {Limited}", "ARG304")]
    [InlineData($"{Limited}; void Get(int key, string label)", $"{Limited}; {Labelled}", "ARG304")]
    [InlineData($"{Limited}; {Labelled}", $"{Limited}; {Labelled}", "ARG401")]
    [InlineData("void Other(int key)", $"{Limited}; {Labelled}", "ARG401")]
    public async Task A_collision_gives_one_finding(string shipped, string current, string expected) =>
        Assert.Equal([expected], await RulesAsync(await ReleaseAsync(Release.Class(shipped), Release.Class(current))));

    [Theory]
    [InlineData("A", "B")]
    [InlineData("B", "A")]
    public async Task Extension_methods_of_two_classes_give_one_finding(string first, string second)
    {
        static string Extension(string name) => Release.Class(
            $"static void Get(this string key, {(name == "A" ? "int" : "bool")} {name} = default)",
            $"static class {name}");

        var project = await ReleaseAsync(Extension("A"), Extension(first) + Extension(second));

        Assert.Equal(["ARG304"], await RulesAsync(project));
    }

    [Theory]
    [InlineData("none")]
    [InlineData("suggestion")]
    public async Task ARG401_stays_where_ARG304_does_not_warn(string severity)
    {
        var project = await ReleaseAsync(Release.Class(Limited), Release.Class($"{Limited}; {Labelled}"));

        Assert.Equal(["ARG401"], await RulesAsync(project.WithOptions($"dotnet_diagnostic.ARG304.severity = {severity}")));
    }

    [Theory]
    [InlineData("dotnet_analyzer_diagnostic.category-ArgNaming.severity = none")]
    [InlineData("dotnet_analyzer_diagnostic.severity = suggestion")]
    public async Task ARG401_stays_where_ARG304_is_lowered_in_bulk(string line)
    {
        var project = await ReleaseAsync(Release.Class(Limited), Release.Class($"{Limited}; {Labelled}"));

        Assert.Equal(["ARG401"], await RulesAsync(project.WithOptions($"{line}\ndotnet_diagnostic.ARG401.severity = warning")));
    }

    [Theory]
    [InlineData($"{Limited}; {Labelled}")]
    [InlineData($"{Labelled}; {Limited}")]
    public async Task The_new_overloads_default_can_be_removed_but_not_in_bulk(string current)
    {
        var project = await ReleaseAsync(Release.Class(Limited), Release.Class(current));

        var changed = await project.PickAsync("Remove the default");

        Assert.Equal((await project.SourceAsync()).Replace("label = null", "label"), await changed.SourceAsync());
        Assert.Empty(await RulesAsync(changed));
        Assert.Equal(await project.SourceAsync(), await (await project.FixAllAsync("ARG304")).SourceAsync());
    }

    private static async Task<Project> ReleaseAsync(string shipped, string current) =>
        Release.Library(current).WithFile(Baselines.Own, await Release.BaselineAsync(shipped));

    private static async Task<IEnumerable<string>> RulesAsync(Project project) => (await project.FindingsAsync())
        .Where(finding => finding.Severity == DiagnosticSeverity.Warning)
        .Select(finding => finding.Id);
}
