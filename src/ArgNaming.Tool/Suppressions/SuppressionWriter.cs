using ArgNaming.Analyzers.Suppressions;
using ArgNaming.Tool.Writing;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Suppressions;

/// <summary>Writes a suppressions file anew: sorted, with its comments, its encoding and its line ends.</summary>
internal static class SuppressionWriter
{
    /// <summary>The file without its stale entries and with the added ones. Null if it would stay as it is.</summary>
    public static FileChange? Rewrite(StoredSuppressions stored, IReadOnlyCollection<string> added, Terminal terminal)
    {
        RefuseUnreadable(stored, terminal);
        if (added.Count + stored.Stale.Count + stored.Content.Problems.Count == 0)
        {
            return null;
        }

        var lineEnd = stored.Text?.ToString().Contains("\r\n", StringComparison.Ordinal) == true ? "\r\n" : "\n";
        var text = string.Concat(Lines(stored, added).Select(line => line + lineEnd));
        return FileChange.Of(stored.Path, stored.Text, SourceText.From(text), terminal);
    }

    /// <summary>Writing settles only a merge conflict: each side's entries stay if they are needed.</summary>
    private static void RefuseUnreadable(StoredSuppressions stored, Terminal terminal)
    {
        var problems = stored.Content.Problems
            .Where(problem => problem.Cause != SuppressionReader.Conflict)
            .Select(problem => $"line {problem.Location.GetLineSpan().StartLinePosition.Line + 1}: {problem.Cause}")
            .ToList();
        if (problems.Count > 0)
        {
            const string Cause = "nothing was written, since this file cannot be read";
            throw UnusableInputException.Listing(terminal.Relative(stored.Path), Cause, problems);
        }
    }

    /// <summary>A comment moves with the entry below it. Those above the first entry are about the file.</summary>
    private static List<string> Lines(StoredSuppressions stored, IEnumerable<string> added)
    {
        var (old, entries) = (stored.Content.Lines, stored.Content.Entries);
        var top = old.TakeWhile(line => !entries.Contains(line)).ToList();
        var comments = new List<(string Entry, string Text)>();
        var pending = new List<string>();
        foreach (var line in old.Skip(top.Count))
        {
            if (!entries.Contains(line))
            {
                pending.Add(line);
            }
            else if (!stored.Stale.Contains(line))
            {
                comments.AddRange(pending.Select(comment => (line, comment)));
                pending.Clear();
            }
        }

        var above = comments.ToLookup(comment => comment.Entry, comment => comment.Text);
        var kept = entries.Except(stored.Stale).Union(added).Order(StringComparer.Ordinal);
        return [SuppressionFile.Header, .. top, .. kept.SelectMany(entry => above[entry].Append(entry)), .. pending];
    }
}
