namespace ArgNaming.Tests.Layout;

public sealed class LineLengthTests
{
    private const int Widest = 120;

    /// <summary>The allowance is for long messages, which are easier to search for in one piece.</summary>
    [Fact]
    public void At_most_one_source_line_in_a_hundred_is_too_wide_for_a_review_pane()
    {
        var files = Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(Repository.Root, file), File.ReadAllLines);
        var wide = files.ToDictionary(file => file.Key, file => file.Value.Count(line => line.Length > Widest));
        var lines = files.Values.Sum(file => file.Length);

        var report = wide
            .Where(file => file.Value > 0)
            .Select(file => $"{file.Key}: {file.Value}");
        Assert.NotEqual(0, lines);
        Assert.True(wide.Values.Sum() * 100 <= lines, $"Of {lines} lines, too wide:\n{string.Join('\n', report)}");
    }
}
