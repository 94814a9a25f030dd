using System.Text.RegularExpressions;
using ArgNaming.Analyzers.Configuration;

namespace ArgNaming.Tests.Docs;

/// <summary>Keeps the manual in step with the code.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> Pages =>
    [
        "README.md",
        "CHANGELOG.md",
        "CONTRIBUTING.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(page => Path.GetRelativePath(Repository.Root, page)),
    ];

    [Fact]
    public void The_option_table_has_each_option_with_its_default()
    {
        var options = typeof(Options).GetFields().Select(field => (Option)field.GetValue(obj: null)!);
        var rows = OptionRows("| `argnaming_").Select(row => row.Split('|'));

        Assert.Equal(options, Options.All);
        Assert.Equal(
            options.Select(option => (option.Key, option.DefaultText)),
            rows.Select(cells => (cells[1].Trim(' ', '`'), cells[2].Trim(' ', '`'))));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_names_a_file_and_a_heading_that_exist(string page)
    {
        Assert.All(Link().Matches(Repository.Read(page)), link =>
        {
            var file = link.Groups["file"].Value;
            var target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            var headings = Repository.Read(target).Split('\n').Where(line => line.StartsWith('#'));

            Assert.Contains(link.Groups["anchor"].Value, headings.Select(Anchor).Append(""));
        });
    }

    [Fact]
    public void The_links_of_a_page_are_found() => Assert.Equal(
        ["](docs/tool.md)", "](#levels)", "](../rules/ARG101.md#the-fix)"],
        Link().Matches("[a](docs/tool.md), [b](#levels), [c](../rules/ARG101.md#the-fix)").Select(link => link.Value));

    [Fact]
    public void The_readme_links_every_topic_page() => Assert.All(
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(Path.GetFileName),
        page => Assert.Contains($"(docs/{page})", Repository.Read("README.md"), StringComparison.Ordinal));

    internal static IEnumerable<string> OptionRows(string start) =>
        Repository.Read("docs/options.md").Split('\n').Where(line => line.StartsWith(start, StringComparison.Ordinal));

    private static string Anchor(string heading) => string.Concat(heading
        .TrimStart('#', ' ')
        .Replace(' ', '-')
        .ToLowerInvariant()
        .Where(letter => char.IsLetterOrDigit(letter) || letter == '-'));

    [GeneratedRegex(@"\]\((?!http)(?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link();
}
