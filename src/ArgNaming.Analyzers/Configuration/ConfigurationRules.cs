namespace ArgNaming.Analyzers.Configuration;

internal static class ConfigurationRules
{
    public static readonly DiagnosticDescriptor BadValue = Descriptor.Create(
        "ARG901",
        "An option has a bad value",
        "Option '{0}' has the bad value '{1}', so its default applies; use {2}",
        DiagnosticSeverity.Warning,
        customTags: WellKnownDiagnosticTags.CompilationEnd);
}
