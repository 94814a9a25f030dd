using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Tests.Docs;

/// <summary>Keeps the manual and the levels in step with the code.</summary>
public sealed partial class ManualTests
{
    private static readonly string[] Levels = ["minimal", "recommended", "strict"];

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Select(page => Path.GetRelativePath(Repository.Root, page))];

    [Fact]
    public void The_rule_table_has_each_rule_with_its_severity_at_each_level() => Assert.Equal(
        Suite.Rules.Select(rule => $"| [{rule.Id}](rules/{rule.Id}.md) | {rule.Title} | {string.Join(" | ", Levels.Select(level => SeverityAt(level, rule)))} |"),
        Rows("| [ARG"));

    [Fact]
    public void The_levels_name_only_rules_that_exist_and_strict_makes_each_a_warning()
    {
        Assert.Empty(Levels.SelectMany(level => RuleId().Matches(Preset(level))).Select(id => id.Value).Except(Suite.Rules.Select(rule => rule.Id)));
        Assert.All(Suite.Rules, rule => Assert.Equal("warning", SeverityAt("strict", rule)));
    }

    [Fact]
    public void The_option_table_has_each_option_with_its_default() => Assert.Equal(
        typeof(Options).GetFields().Select(field => (Option)field.GetValue(obj: null)!).Select(option => (option.Key, option.DefaultText)),
        Rows("| `argnaming_").Select(row => row.Split('|')).Select(cells => (cells[1].Trim(' ', '`'), cells[2].Trim(' ', '`'))));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_names_a_file_and_a_heading_that_exist(string page) => Assert.All(Link().Matches(Repository.Read(page)), link =>
    {
        var target = link.Groups["file"].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups["file"].Value);
        var anchors = Repository.Read(target).Split('\n').Where(line => line.StartsWith('#'))
            .Select(heading => string.Concat(heading.TrimStart('#', ' ').Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter == '-')).ToLowerInvariant());

        Assert.Contains(link.Groups["anchor"].Value, anchors.Append(""));
    });

    [Fact]
    public void The_readme_links_every_topic_page() => Assert.All(
        Directory.GetFiles(Repository.PathOf("docs"), "*.md"), page => Assert.Contains($"(docs/{Path.GetFileName(page)})", Repository.Read("README.md"), StringComparison.Ordinal));

    private static IEnumerable<string> Rows(string start) => Repository.Read("docs/options.md").Split('\n').Where(line => line.StartsWith(start, StringComparison.Ordinal));

    private static string Preset(string level) => Repository.Read($"src/ArgNaming.Package/build/levels/{level}.globalconfig");

    /// <summary>As the compiler works it out: a setting for the rule, then one for the category if the rule is on, then the default.</summary>
    private static string SeverityAt(string level, DiagnosticDescriptor rule)
    {
        var config = AnalyzerConfigSet.Create(new[] { AnalyzerConfig.Parse(Preset(level), Repository.PathOf("level.globalconfig")) }).GlobalConfigOptions;
        return config.TreeOptions.TryGetValue(rule.Id, out var severity) ? severity switch { ReportDiagnostic.Suppress => "off", ReportDiagnostic.Warn => "warning", _ => $"{severity}" }
            : !rule.IsEnabledByDefault ? "off"
            : config.AnalyzerOptions.GetValueOrDefault($"dotnet_analyzer_diagnostic.category-{rule.Category}.severity") ?? rule.DefaultSeverity.ToString().ToLowerInvariant();
    }

    [GeneratedRegex(@"ARG\d+")]
    private static partial Regex RuleId();

    [GeneratedRegex(@"\]\((?!http)(?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link();
}
