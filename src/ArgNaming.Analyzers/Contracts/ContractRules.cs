namespace ArgNaming.Analyzers.Contracts;

internal static class ContractRules
{
    public static readonly DiagnosticDescriptor MustBeNamed = Descriptor.Create(
        "ARG201",
        "Argument must be named",
        "'{0}' requires a named argument for {1}; add the name",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor MustNotBeNamed = Descriptor.Create(
        "ARG202",
        "Argument must not be named",
        "'{0}' takes {1} by position only; remove the name",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor FormerName = Descriptor.Create(
        "ARG203",
        "Call uses a parameter's former name",
        "'{0}' has renamed {1}; use {2} instead",
        DiagnosticSeverity.Warning);
}
