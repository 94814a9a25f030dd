namespace ArgNaming.Tool.Analysis;

/// <summary>Which findings a command asks for. It turns on no rule that a project has off.</summary>
internal sealed record Selection
{
    /// <summary>Empty for all rules.</summary>
    public ImmutableHashSet<string> Rules { get; init; } = [];

    /// <summary>The lowest severity.</summary>
    public DiagnosticSeverity Severity { get; init; } = DiagnosticSeverity.Warning;

    /// <summary>Whether a compiler error is bad input. Calls that do not bind give no finding.</summary>
    public bool MustCompile { get; init; } = true;

    public bool Includes(string rule) => Rules.IsEmpty || Rules.Contains(rule);

    public bool Includes(Diagnostic finding) => Includes(finding.Id) && finding.Severity >= Severity;
}
