namespace ArgNaming.Tests.Docs;

public sealed class LevelTests
{
    private static readonly string[] NewIn02 = ["ARG106", "ARG107", "ARG304", "ARG305", "ARG501"];

    public static TheoryData<string> Names => [.. Levels.Names];

    [Fact]
    public void The_level_files_are_what_the_release_tracking_files_generate()
    {
        var folder = Repository.PathOf(Levels.Folder);
        var generated = Levels.Generate(ReleaseTracking.Read());
        if (Environment.GetEnvironmentVariable("ARGNAMING_UPDATE_LEVELS") == "1")
        {
            generated.ToList().ForEach(file => File.WriteAllText(Path.Combine(folder, file.Key), file.Value));
        }

        Assert.Equal(generated.Keys.Order(), Directory.GetFiles(folder).Select(Path.GetFileName).Order());
        Assert.All(generated, file => Assert.Equal(file.Value, File.ReadAllText(Path.Combine(folder, file.Key))));
    }

    [Fact]
    public void The_rule_table_has_each_rule_with_its_release_and_its_severity_at_each_level()
    {
        var releases = ReleaseTracking.Read();
        var rows = from rule in Suite.Rules
                   let since = releases.First(release => release.Rules.ContainsKey(rule.Id)).Name ?? "next"
                   let severities = string.Join(" | ", Levels.Names.Select(level => SeverityAt(level, rule)))
                   select $"| [{rule.Id}](rules/{rule.Id}.md) | {rule.Title} | {since} | {severities} |";

        Assert.Equal(rows, ManualTests.OptionRows("| [ARG"));
    }

    [Fact]
    public void Strict_makes_each_rule_a_warning_but_those_that_report_no_fault() => Assert.Equal(
        ["ARG108", "ARG303", "ARG501"],
        Suite.Rules.Where(rule => SeverityAt("strict", rule) != "warning").Select(rule => rule.Id));

    [Theory]
    [MemberData(nameof(Names))]
    public void A_level_of_the_first_release_has_no_later_rule_and_keeps_the_rest(string level) => Assert.All(
        Suite.Rules,
        rule => Assert.Equal(
            NewIn02.Contains(rule.Id) ? "off" : SeverityAt($"0.2-{level}", rule),
            SeverityAt($"0.1-{level}", rule)));

    [Theory]
    [MemberData(nameof(Names))]
    public void ARG108_is_off_at_every_level(string level) => Assert.All(
        ["", "0.1-", "0.2-", "0.3-"],
        release => Assert.Equal("off", SeverityAt(release + level, Suite.Rules.Single(rule => rule.Id == "ARG108"))));

    [Fact]
    public void A_release_keeps_its_severities_whatever_later_releases_add_change_or_remove()
    {
        var files = Levels.Generate(ReleaseTracking.Parse(
            shipped: """
                ## Release 1.0.0
                ### New Rules
                ARG1 | ArgNaming | Info |
                ARG2 | ArgNaming | Disabled |
                ## Release 1.0.1
                ### New Rules
                ARG3 | ArgNaming | Warning |
                ## Release 1.1.0
                ### Changed Rules
                ARG1 | ArgNaming | Warning | ArgNaming | Info |
                ### Removed Rules
                ARG2 | ArgNaming | Disabled |
                """,
            unshipped: "### New Rules\nARG4 | ArgNaming | Warning |"));
        string Settings(string level) => string.Join(", ", files[$"{level}.globalconfig"].Split('\n')
            .Where(line => line.StartsWith("dotnet_diagnostic.", StringComparison.Ordinal))
            .Select(line => line.Replace("dotnet_diagnostic.", "").Replace(".severity =", "")));

        Assert.Equal("ARG1 suggestion, ARG3 none, ARG4 none", Settings("1.0-recommended"));
        Assert.Equal("ARG3 none, ARG4 none", Settings("1.0-strict"));
        Assert.Equal("ARG4 none", Settings("1.1-recommended"));
        Assert.Equal("", Settings("recommended"));
    }

    /// <summary>As the compiler works it out: the rule's setting, the category's if it is on, the default.</summary>
    private static string SeverityAt(string level, DiagnosticDescriptor rule)
    {
        var path = Repository.PathOf($"{Levels.Folder}/{level}.globalconfig");
        var config = AnalyzerConfigSet.Create(new[] { AnalyzerConfig.Parse(File.ReadAllText(path), path) })
            .GlobalConfigOptions;
        if (config.TreeOptions.TryGetValue(rule.Id, out var severity))
        {
            return severity switch
            {
                ReportDiagnostic.Suppress => "off",
                ReportDiagnostic.Warn => "warning",
                _ => severity.ToString().ToLowerInvariant(),
            };
        }

        var category = $"dotnet_analyzer_diagnostic.category-{rule.Category}.severity";
        return rule.IsEnabledByDefault
            ? config.AnalyzerOptions.GetValueOrDefault(category) ?? rule.DefaultSeverity.ToString().ToLowerInvariant()
            : "off";
    }
}
