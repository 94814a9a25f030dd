using ArgNaming.Analyzers.Suppressions;
using ArgNaming.Tool.Analysis;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Suppressions;

/// <summary>One suppressions file, which may not exist yet, and what the targets that use it need.</summary>
internal sealed class StoredSuppressions
{
    private StoredSuppressions(string path, AdditionalText? file, List<ProjectAnalysis> users, bool takesNew)
    {
        Path = path;
        Text = file?.GetText();
        Content = file is null ? new SuppressionFile() : SuppressionFile.For(file, CancellationToken.None)!;

        // A rule that did not run says nothing about its entries.
        var rules = users.SelectMany(user => user.Rules).ToHashSet();
        var findings = users.SelectMany(user => user.Findings).ToList();
        var inactive = new InactiveCode(users.ConvertAll(user => user.Compilation));
        Stale = [.. Content.Entries
            .Except(findings.Select(finding => finding.Entry).OfType<string>())
            .Where(entry => rules.Contains(SuppressionEntry.RuleOf(entry)) && !inactive.MayHold(entry))];
        Unlisted = takesNew ? findings.FindAll(finding => finding is { IsSuppressed: false, Entry: not null }) : [];
    }

    public string Path { get; }

    /// <summary>Null if there is no such file.</summary>
    public SourceText? Text { get; }

    public SuppressionFile Content { get; }

    /// <summary>The entries that no finding needs any more.</summary>
    public HashSet<string> Stale { get; }

    /// <summary>The findings that could be added to this file.</summary>
    public List<ProjectFinding> Unlisted { get; }

    public static List<StoredSuppressions> In(AnalysisRun run)
    {
        var files =
            from user in run.Projects
            from place in Places(user.Project).Index()
            group (User: user, place.Item.File, IsFirst: place.Index == 0) by place.Item.Path into uses
            let users = uses.Select(use => use.User).ToList()
            select new StoredSuppressions(uses.Key, uses.First().File, users, uses.Any(use => use.IsFirst));
        return [.. files];
    }

    /// <summary>The files that a project has, or else where its first one goes.</summary>
    private static IEnumerable<(string Path, AdditionalText? File)> Places(Project project)
    {
        var beside = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(project.FilePath)!, SuppressionFile.Name);
        return project.AnalyzerOptions.AdditionalFiles
            .Where(file => SuppressionFile.HasName(file.Path))
            .OrderByDescending(file => file.Path == beside)
            .Select(file => (file.Path, (AdditionalText?)file))
            .DefaultIfEmpty((beside, null));
    }
}
