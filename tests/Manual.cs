using System.Text.RegularExpressions;

namespace ArgNaming.Testing;

/// <summary>Takes snippets from the docs, so that tests run what users copy.</summary>
internal static partial class Manual
{
    /// <summary>The code blocks in one language under a second-level heading of the page's text.</summary>
    public static List<string> Blocks(string page, string heading, string language)
    {
        var section = page.Split("\n## ").Single(text => text.StartsWith($"{heading}\n", StringComparison.Ordinal));
        return CodeBlock().Matches(section)
            .Where(block => block.Groups["language"].Value == language)
            .Select(block => block.Groups["code"].Value)
            .ToList();
    }

    /// <summary>The one code block of a file that contains <paramref name="text"/>.</summary>
    public static string Snippet(string file, string text) => CodeBlock().Matches(Repository.Read(file))
        .Select(block => block.Groups["code"].Value)
        .Single(code => code.Contains(text, StringComparison.Ordinal));

    [GeneratedRegex(@"^```(?<language>\w+)\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
