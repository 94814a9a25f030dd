namespace ArgNaming.Tests.Docs;

/// <summary>Generates the package's level files: each level for today's rules, and for those of each release.</summary>
internal static class Levels
{
    public const string Folder = "src/ArgNaming.Package/build/levels";

    public static readonly string[] Names = ["minimal", "recommended", "strict"];

    /// <summary>Options that keep old rules out of code which that release did not analyse.</summary>
    private static readonly Dictionary<string, string> ReachOf = new() { ["0.1"] = "argnaming_razor = false" };

    /// <summary>Each file's text by its name.</summary>
    public static Dictionary<string, string> Generate(List<Release> releases) => (
        from release in releases
        from level in Names
        let name = release.Name is null ? level : $"{release.Name}-{level}"
        select ($"{name}.globalconfig", Text(level, release, today: releases[^1]))).ToDictionary();

    private static string Text(string level, Release release, Release today)
    {
        var byId = from rule in today.Rules.Values
                   let severity = Setting(level, release.Rules.GetValueOrDefault(rule.Id), rule)
                   where severity is not null
                   orderby rule.Id
                   select $"dotnet_diagnostic.{rule.Id}.severity = {severity}";
        string?[] lines =
        [
            "# Generated from AnalyzerReleases.*.md. To write it again:",
            "# ARGNAMING_UPDATE_LEVELS=1 dotnet test tests/ArgNaming.Tests --filter LevelTests",
            "is_global = true",
            "# Below every global config of the project, which have 0 or more.",
            "global_level = -50",
            ReachOf.GetValueOrDefault(release.Name ?? ""),
            level == "strict" ? "dotnet_analyzer_diagnostic.category-ArgNaming.severity = warning" : null,
            .. byId,
        ];
        return string.Concat(lines.OfType<string>().Select(line => line + "\n"));
    }

    /// <summary>
    /// A line for one rule outranks the user's line for the category. So a rule gets one only where its default would
    /// be wrong, or where the category must not reach it: a later release's rule, and a hidden one.
    /// </summary>
    private static string? Setting(string level, TrackedRule? then, TrackedRule now)
    {
        if (then is null || (level == "minimal" && HasNote(then, "Off at minimal")))
        {
            return "none";
        }

        if (then.Severity == "Hidden" || (level == "strict" && HasNote(then, "Not raised by strict")))
        {
            return Spell(then.Severity);
        }

        if (level == "strict")
        {
            // A category's severity does not reach a rule that is off by default.
            return now.Severity == "Disabled" ? "warning" : null;
        }

        return then.Severity == now.Severity ? null : Spell(then.Severity);
    }

    private static bool HasNote(TrackedRule rule, string note) => rule.Notes.Contains(note, StringComparison.Ordinal);

    private static string Spell(string severity) => severity switch
    {
        "Disabled" => "none",
        "Hidden" => "silent",
        "Info" => "suggestion",
        _ => severity.ToLowerInvariant(),
    };
}
