using ArgNaming.Tool.Analysis;
using ArgNaming.Tool.Loading;

namespace ArgNaming.Tool.Fixing;

/// <summary>Which findings are to be fixed, and how.</summary>
/// <param name="Load">The code.</param>
/// <param name="Selection">The rules, and the lowest severity that fails the run.</param>
internal sealed record FixRequest(LoadRequest Load, Selection Selection)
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
}
