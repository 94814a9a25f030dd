namespace ArgNaming.Analyzers.Overloads;

internal static class OverloadRules
{
    public static readonly DiagnosticDescriptor Ambiguous = Descriptor.Create(
        "ARG401",
        "Overloads make a natural call ambiguous",
        "The call '{0}' is ambiguous between this overload and '{1}'{2}; {3}",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor HiddenDefault = Descriptor.Create(
        "ARG402",
        "Another overload hides a default value",
        "The default for {0} never takes effect because '{1}' always wins; remove the default",
        DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor TypelessArgument = Descriptor.Create(
        "ARG403",
        "A typeless argument picks among overloads",
        "'{0}' picks '{1}' although it also fits '{2}'; state the type or the name",
        DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor CrossedNames = Descriptor.Create(
        "ARG404",
        "An override or implementation crosses its base's parameter names",
        "'{0}' has {1} in other positions than '{2}', so one named call means two things; {3}",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor DifferentName = Descriptor.Create(
        "ARG405",
        "An override, implementation or forwarding overload names a parameter differently",
        "'{0}' names {1} differently from '{2}'; {3}",
        DiagnosticSeverity.Info);
}
