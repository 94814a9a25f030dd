using System.Text;
using DiffPlex.Model;
using Spectre.Console;

namespace ArgNaming.Tool.Writing;

/// <summary>Shows changes as <c>diff -u</c> does.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <summary>
    /// Writes a patch to standard output. A pipe gets each file's own bytes, whatever its encoding, since that is
    /// what <c>git apply</c> looks for.
    /// </summary>
    public static void Write(IEnumerable<FileChange> changes, Terminal terminal)
    {
        static string Read(byte[] bytes) => new StreamReader(new MemoryStream(bytes)).ReadToEnd();

        var raw = Encoding.Latin1;
        foreach (var (path, before, after) in changes)
        {
            if (terminal is not { OutputIsTerminal: false, Output: StreamWriter pipe })
            {
                Show(path, before is null ? null : Read(before), Read(after), terminal);
                continue;
            }

            var name = raw.GetString(Encoding.UTF8.GetBytes(terminal.Relative(path)));
            var lines = Lines(name, before is null ? null : raw.GetString(before), raw.GetString(after));
            pipe.Flush();
            pipe.BaseStream.Write(raw.GetBytes(string.Concat(lines)));
        }
    }

    /// <summary>Writes one file's change for a person: in colour, and without its control codes.</summary>
    public static void Show(string path, string? before, string after, Terminal terminal)
    {
        var console = terminal.StyledOutput();
        foreach (var (index, line) in Lines(terminal.Relative(path), before, after).Index())
        {
            var color = line[0] switch { '+' => "green", '-' => "red", '@' => "aqua", _ => "default" };
            var text = Printable.Of(line.TrimEnd('\n', '\r').Replace("\t", "    "));
            console.MarkupLine($"[{(index < 2 ? "bold" : color)}]{Markup.Escape(text)}[/]");
        }
    }

    /// <summary>There is no <c>diff --git</c> line, so git takes the paths from the current folder.</summary>
    private static IEnumerable<string> Lines(string name, string? before, string after)
    {
        var end = name.Contains(' ') ? "\t\n" : "\n";
        var diff = LineDiff.Of(before ?? "", after);
        return
        [
            before is null ? "--- /dev/null\n" : $"--- a/{name}{end}",
            $"+++ b/{name}{end}",
            .. Hunks(diff.DiffBlocks).SelectMany(blocks => Hunk(diff, blocks)),
        ];
    }

    /// <summary>Blocks whose context would touch share a hunk.</summary>
    private static List<List<DiffBlock>> Hunks(IEnumerable<DiffBlock> blocks)
    {
        var hunks = new List<List<DiffBlock>>();
        foreach (var block in blocks)
        {
            if (hunks is not [.., [.., var last]] || block.DeleteStartA - End(last) > 2 * Context)
            {
                hunks.Add([]);
            }

            hunks[^1].Add(block);
        }

        return hunks;
    }

    private static List<string> Hunk(DiffResult diff, List<DiffBlock> blocks)
    {
        var start = Math.Max(blocks[0].DeleteStartA - Context, 0);
        var end = Math.Min(End(blocks[^1]) + Context, diff.PiecesOld.Count);
        var newStart = start + blocks[0].InsertStartB - blocks[0].DeleteStartA;
        var newCount = end - start + blocks.Sum(block => block.InsertCountB - block.DeleteCountA);
        List<string> lines = [$"@@ -{Range(start, end - start)} +{Range(newStart, newCount)} @@\n"];
        var done = start;
        foreach (var block in blocks)
        {
            lines.AddRange(Marked(' ', diff.PiecesOld, done, block.DeleteStartA));
            lines.AddRange(Marked('-', diff.PiecesOld, block.DeleteStartA, End(block)));
            lines.AddRange(Marked('+', diff.PiecesNew, block.InsertStartB, block.InsertStartB + block.InsertCountB));
            done = End(block);
        }

        return [.. lines, .. Marked(' ', diff.PiecesOld, done, end)];
    }

    private static IEnumerable<string> Marked(char mark, IReadOnlyList<string> lines, int start, int end) =>
        lines.Take(start..end).SelectMany<string, string>(line =>
            line.EndsWith('\n') ? [mark + line] : [$"{mark}{line}\n", "\\ No newline at end of file\n"]);

    private static string Range(int start, int count) => $"{(count == 0 ? start : start + 1)},{count}";

    private static int End(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;
}
