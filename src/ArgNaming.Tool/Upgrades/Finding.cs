using ArgNaming.Tool.Upgrades.Calls;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Tool.Upgrades;

/// <summary>A place in one target's copy of a file that the new version breaks or changes.</summary>
/// <param name="Rule">One of <see cref="UpgradeRules"/>.</param>
/// <param name="Span">In the user's text.</param>
/// <param name="Message">The message.</param>
internal sealed record Finding(DiagnosticDescriptor Rule, TextSpan Span, string Message)
{
    /// <summary>Null for an error that is about no call, such as a type that is gone.</summary>
    public BoundCall? Old { get; init; }

    /// <summary>What each parameter gets now, or the compiler's error.</summary>
    public string? After { get; init; }

    /// <summary>The compiler's ID for the error in a call.</summary>
    public string? ErrorId { get; init; }

    public DiagnosticSeverity Severity { get; init; } = DiagnosticSeverity.Warning;

    /// <summary>The call as <c>--apply</c> writes it. Null if it is left for a person.</summary>
    public string? Fix { get; init; }

    /// <summary>Why an edit that seems to be at hand is not made.</summary>
    public string? Refusal { get; init; }
}
