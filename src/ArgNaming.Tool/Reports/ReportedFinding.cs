using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Reports;

/// <summary>A finding as a report shows it.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Severity">The severity that it has here.</param>
/// <param name="Path">A full path, which a report shows from the current folder, or any other name.</param>
/// <param name="Message">The message.</param>
internal sealed record ReportedFinding(
    DiagnosticDescriptor Rule,
    DiagnosticSeverity Severity,
    string Path,
    string Message)
{
    /// <summary>Counted from 0, as in Roslyn. Null for a finding about the whole of <see cref="Path"/>.</summary>
    public LinePositionSpan? Place { get; init; }

    /// <summary>Lines to show below the message.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>The project's name, for the summary.</summary>
    public string? Project { get; init; }

    /// <summary>What stays the same when lines move, for SARIF's fingerprint. Default: path and message.</summary>
    public string? Identity { get; init; }

    public bool IsSuppressed { get; init; }

    /// <summary>The place in MSBuild's format: <c>src/Cart.cs(12,5)</c>.</summary>
    public string Origin => Place?.Start is { } start ? $"{Path}({start.Line + 1},{start.Character + 1})" : Path;

    public string SeverityName => Severity.ToString().ToLowerInvariant();

    public string MessageWithState => IsSuppressed ? $"{Message} (suppressed)" : Message;

    /// <summary>The whole finding in MSBuild's format.</summary>
    public string Headline => $"{Origin}: {SeverityName} {Rule.Id}: {MessageWithState}";

    /// <summary>Equal for the copies of one finding that several targets or projects give.</summary>
    public object Key => (Path, Place?.Start, Rule.Id, Message);

    /// <summary>The same, with its path from the current folder.</summary>
    public ReportedFinding From(Terminal terminal) => this with { Path = terminal.Relative(Path) };
}
