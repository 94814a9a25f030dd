namespace ArgNaming.Analyzers.Baseline;

internal static class BaselineRules
{
    private const string OrAcceptBreak = ", or accept the break with 'argnaming fix --action accept'";
    private const string OrAcceptChange = ", or accept the change with 'argnaming fix --action accept'";

    public static readonly DiagnosticDescriptor Renamed = Descriptor.Create(
        "ARG301",
        "Parameter renamed since the baseline",
        "'{0}' renames {1}, which breaks callers that name it{2}; {3}" + OrAcceptBreak,
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ChangedPlaces = Descriptor.Create(
        "ARG302",
        "Parameter names changed places since the baseline",
        "In '{0}', {1} changed places: old calls still compile and now mean something else; "
            + "restore the names" + OrAcceptBreak,
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor NotInBaseline = Descriptor.Create(
        "ARG303",
        "Public member is not in the baseline",
        "'{0}' is not in the baseline; add it to protect its parameter names",
        DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor NoLongerCompiles = Descriptor.Create(
        "ARG304",
        "A call that compiled against the baseline no longer compiles",
        "'{0}' compiled against the baseline and no longer does: {1}; keep the shipped signature" + OrAcceptBreak,
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ChangedMeaning = Descriptor.Create(
        "ARG305",
        "A call that compiled against the baseline now means something else",
        "'{0}' still compiles, but {1}; restore what it did" + OrAcceptChange,
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor Unreadable = Descriptor.Create(
        "ARG902",
        "A baseline or suppressions file or line cannot be read",
        "Cannot read this part of the baseline: {0}",
        DiagnosticSeverity.Warning);
}
