using System.Globalization;

namespace ArgNaming.Tests.Docs;

/// <summary>
/// Runs each rule's page. Under "Example", the first <c>csharp</c> block is the code before and the second, if any, the
/// code after the first fix. An <c>ini</c> block holds .editorconfig lines. The first <c>text</c> block is the
/// baseline, and a second one the baseline after the fix.
/// </summary>
public sealed class RulePageTests
{
    public static TheoryData<string> Ids => [.. Suite.Rules.Select(rule => rule.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_page_opens_with_the_title_and_default(string id)
    {
        var rule = Suite.Rules.Single(rule => rule.Id == id);
        var severity = rule.IsEnabledByDefault ? rule.DefaultSeverity.ToString().ToLowerInvariant() : "off";

        Assert.StartsWith($"# {id}: {rule.Title}\n\nDefault: {severity}.", Page(id), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_example_is_reported_and_fixed_as_shown(string id)
    {
        var (code, baselines) = (Blocks(id, "csharp"), Blocks(id, "text"));
        var options = string.Concat(Blocks(id, "ini"));
        var project = Sandbox.Create(code.FirstOrDefault() ?? "class Empty { }").WithOptions(options);
        project = baselines is [var baseline, ..] ? project.WithFile("ArgNaming.Baseline.txt", baseline) : project;
        Assert.Empty(await project.ErrorsAsync());

        var finding = Assert.Single(await project.FindingsAsync());
        Assert.Equal(id, finding.Id);
        Assert.Contains($"> {finding.GetMessage(CultureInfo.InvariantCulture)}\n", Page(id), StringComparison.Ordinal);

        var actions = await project.ActionsAsync(finding);
        Assert.Equal(code.Count > 1 || baselines.Count > 1, actions.Count > 0);
        if (actions is [var first, ..])
        {
            project = await project.ApplyAsync(first);
            Assert.Equal(code[^1], await project.SourceAsync());
            Assert.Equal(baselines.LastOrDefault(), await BaselineAsync(project));
            Assert.Empty(await project.ErrorsAsync());
            Assert.Empty(await project.FindingsAsync());
        }
    }

    private static string Page(string id) => Repository.Read($"docs/rules/{id}.md");

    private static async Task<string?> BaselineAsync(Project project) =>
        project.AdditionalDocuments.SingleOrDefault() is { } file ? (await file.GetTextAsync()).ToString() : null;

    private static List<string> Blocks(string id, string language) => Manual.Blocks(Page(id), "Example", language);
}
