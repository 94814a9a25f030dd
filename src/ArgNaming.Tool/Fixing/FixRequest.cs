using System.Text.RegularExpressions;
using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;

namespace ArgNaming.Tool.Fixing;

/// <summary>Which findings are to be fixed, and how.</summary>
/// <param name="Load">The code.</param>
/// <param name="Selection">The rules, and the lowest severity that fails the run.</param>
internal sealed partial record FixRequest(LoadRequest Load, Selection Selection)
{
    /// <summary>Whether the user gave the severity.</summary>
    public bool StatesSeverity { get; init; }

    public bool TakesSuppressed { get; init; }

    /// <summary>Null for the fixes that run in bulk.</summary>
    public string? Action { get; init; }

    /// <summary>Empty for everywhere.</summary>
    public ImmutableArray<Place> Places { get; init; } = [];

    public bool IsInteractive { get; init; }

    /// <summary>Whoever names a finding means it, however mild it is.</summary>
    public DiagnosticSeverity LowestSeverity =>
        !StatesSeverity && NamesFindings ? DiagnosticSeverity.Hidden : Selection.Severity;

    public bool NamesFindings =>
        !Selection.Rules.IsEmpty || Places.Any(place => place.Line is not null || Action is not null);

    /// <summary>A command line for the same code.</summary>
    public string Command(string name, params string[] options)
    {
        string[] words =
        [
            "argnaming",
            name,
            .. Load.Path == "." ? [] : new[] { Load.Path },
            .. Load.Level is { } level ? new[] { "--level", level } : [],
            .. Load.Configuration is { } configuration ? new[] { "-c", configuration } : [],
            .. options,
        ];
        return string.Join(' ', words.Select(Quoted));
    }

    /// <summary>Double quotes serve every shell, but only single ones keep <c>$</c> from a Unix shell.</summary>
    private static string Quoted(string word) =>
        PlainWord().IsMatch(word) ? word
        : word.AsSpan().ContainsAny("$`!\"") ? $"'{word.Replace("'", @"'\''")}'"
        : $"\"{word}\"";

    [GeneratedRegex(@"^[\w./:-]+$")]
    private static partial Regex PlainWord();
}
