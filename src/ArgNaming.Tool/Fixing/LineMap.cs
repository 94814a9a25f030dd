using ArgNaming.Tool.Writing;
using DiffPlex;
using DiffPlex.Model;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Fixing;

/// <summary>Tells where a place in the edited files was when they were loaded, which is what the user knows.</summary>
internal sealed class LineMap(IEnumerable<TextEdit> edits)
{
    private readonly Dictionary<string, Lazy<DiffResult>> _diffs = edits.ToDictionary(
        edit => edit.Path,
        edit => new Lazy<DiffResult>(() => LineDiff.Of($"{edit.Before}", $"{edit.After}")));

    public LinePosition Trace(string path, LinePosition place)
    {
        if (_diffs.GetValueOrDefault(path)?.Value is not { } lines)
        {
            return place;
        }

        var line = Trace(lines, place.Line);
        var before = lines.PiecesOld.ElementAtOrDefault(line) ?? "";
        var after = lines.PiecesNew.ElementAtOrDefault(place.Line) ?? "";
        var letters = Differ.Instance.CreateCharacterDiffs(before, after, ignoreWhitespace: false);
        return new LinePosition(line, Trace(letters, place.Character));
    }

    /// <summary>What was inserted counts as what follows it.</summary>
    private static int Trace(DiffResult diff, int index)
    {
        if (diff.DiffBlocks.LastOrDefault(block => block.InsertStartB <= index) is not { } block)
        {
            return index;
        }

        var into = index - block.InsertStartB;
        return into < block.InsertCountB
            ? block.DeleteStartA + Math.Min(into, Math.Max(block.DeleteCountA - 1, 0))
            : block.DeleteStartA + block.DeleteCountA + into - block.InsertCountB;
    }
}
