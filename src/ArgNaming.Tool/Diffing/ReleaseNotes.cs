using System.Text.Json;
using System.Text.RegularExpressions;
using ArgNaming.Tool.Reports;

namespace ArgNaming.Tool.Diffing;

/// <summary>Lays out the changes of <c>argnaming diff --all</c> in groups, from the worst on.</summary>
internal sealed partial class ReleaseNotes(List<ApiChange> changes)
{
    private static readonly Dictionary<ChangeKind, string> Titles = new()
    {
        [ChangeKind.BreaksSource] = "Breaks source",
        [ChangeKind.ChangesMeaning] = "Changes meaning",
        [ChangeKind.BreaksCompiledCallers] = "Breaks only compiled callers",
        [ChangeKind.RenamedWithShim] = "Renamed with a shim",
        [ChangeKind.Removed] = "Removed",
        [ChangeKind.Added] = "Added",
        [ChangeKind.Compatible] = "Other compatible changes",
    };

    /// <summary>As Semantic Versioning has it.</summary>
    public string NextVersion => changes.Exists(Breaks) ? "major" : changes.Count > 0 ? "minor" : "patch";

    public string Suggestion => $"Suggested next version, going by methods and constructors: {NextVersion}.";

    /// <summary>For JSON.</summary>
    public Dictionary<string, object> Fields => new()
    {
        ["nextVersion"] = NextVersion,
        ["changes"] = Groups.SelectMany(group => group).Select(change => new
        {
            Kind = JsonNamingPolicy.KebabCaseLower.ConvertName(change.Kind.ToString()),
            Rule = change.Rule?.Id,
            change.Member,
            change.Message,
        }),
    };

    private IEnumerable<IGrouping<ChangeKind, ApiChange>> Groups => changes
        .OrderBy(change => change.Kind)
        .ThenBy(change => change.Member, StringComparer.Ordinal)
        .ThenBy(change => change.Message, StringComparer.Ordinal)
        .GroupBy(change => change.Kind);

    /// <param name="finding">Spells a change that a rule reports.</param>
    public string Text(Func<ApiChange, string> finding) => Lay(
        title => [$"{title}:"],
        change => "  " + Printable.Of(change.Rule is null ? change.Message : finding(change)));

    public string Markdown() => Lay(title => [$"### {title}", ""], change => "- " + Item(change));

    private static bool Breaks(ApiChange change) =>
        change.Kind is not (ChangeKind.RenamedWithShim or ChangeKind.Added or ChangeKind.Compatible);

    private static string Item(ApiChange change) => change switch
    {
        { Kind: ChangeKind.Added or ChangeKind.Removed } => Code(change.Member),
        { NamesMember: true } => Prose(change.Message),
        _ => $"{Code(change.Member)}: {Prose(change.Message)}",
    };

    /// <summary>What a message quotes becomes code. The rest is escaped.</summary>
    private static string Prose(string message) => string.Concat(
        Quoted().Split(message).Select((part, i) => i % 2 == 0 ? MarkdownFormat.Escape(part) : Code(part)));

    private static string Code(string text)
    {
        var fence = new string('`', text.Count(letter => letter == '`') + 1);
        var padding = fence.Length > 1 ? " " : "";
        return fence + padding + Printable.Of(text) + padding + fence;
    }

    /// <summary>A quotation starts a word and ends one. A character literal inside it is skipped.</summary>
    [GeneratedRegex(@"(?<=^|\s)'((?:'(?:[^'\\]|\\.+?)'|[^'])+)'(?=$|[\s,:;])")]
    private static partial Regex Quoted();

    private string Lay(Func<string, string[]> heading, Func<ApiChange, string> item)
    {
        var lines = Groups.SelectMany(group => heading(Titles[group.Key]).Concat(group.Select(item)).Append(""));
        string[] none = changes.Count == 0 ? ["No method or constructor has changed.", ""] : [];
        return string.Join('\n', value: [.. lines, .. none, Suggestion, ""]);
    }
}
