using ArgNaming.Analyzers;

namespace ArgNaming.Tool.Upgrades;

/// <summary>The rules that only <c>argnaming upgrade</c> reports. No build runs them, so no level has them.</summary>
internal static class UpgradeRules
{
    public static DiagnosticDescriptor Broken { get; } = Descriptor.Create(
        id: "ARG601",
        title: "Call does not compile with the new version of a package",
        messageFormat: "{0}",
        DiagnosticSeverity.Warning);

    public static DiagnosticDescriptor Changed { get; } = Descriptor.Create(
        id: "ARG602",
        title: "Call means something else with the new version of a package",
        messageFormat: "{0}",
        DiagnosticSeverity.Warning);
}
