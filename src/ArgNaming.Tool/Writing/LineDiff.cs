using DiffPlex;
using DiffPlex.Model;

namespace ArgNaming.Tool.Writing;

/// <summary>Compares texts by lines as git knows them: each ends with its line feed.</summary>
internal sealed class LineDiff : IChunker
{
    public static DiffResult Of(string before, string after) =>
        Differ.Instance.CreateDiffs(before, after, ignoreWhiteSpace: false, ignoreCase: false, new LineDiff());

    public IReadOnlyList<string> Chunk(string text)
    {
        var lines = text.Split('\n');
        return [.. lines[..^1].Select(line => line + '\n'), .. lines[^1..].Where(last => last.Length > 0)];
    }
}
