namespace ArgNaming.Analyzers.Design;

internal static class DesignRules
{
    public static readonly DiagnosticDescriptor LongParameterList = Descriptor.Create(
        "ARG501",
        "A long parameter list would read better as an options type",
        "Callers of '{0}' write {1} parameters; gather them in an options type",
        DiagnosticSeverity.Hidden);
}
