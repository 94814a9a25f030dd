namespace ArgNaming.Analyzers.Configuration;

internal static class ConfigurationRules
{
    public static readonly DiagnosticDescriptor BadValue = Descriptor.Create(
        "ARG901",
        "An option has a bad key or value",
        "Option '{0}' {1}",
        DiagnosticSeverity.Warning,
        customTags: WellKnownDiagnosticTags.CompilationEnd);
}
