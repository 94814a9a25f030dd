namespace ArgNaming.Analyzers.Calls;

internal static class CallRules
{
    public static readonly DiagnosticDescriptor AmbiguousLiteral = Descriptor.Create(
        "ARG101",
        "Literal argument whose meaning cannot be read at the call",
        "Name the literal passed to '{0}' for {1}",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor Swapped = Descriptor.Create(
        "ARG102",
        "Values look swapped",
        "In {0}, {1}; change the order, or write /* deliberate */ inside the brackets",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor CommentAsName = Descriptor.Create(
        "ARG103",
        "A comment stands in for an argument's name",
        "In this call to '{0}', name the argument for {1} instead of describing it in a comment",
        DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor OutOfOrder = Descriptor.Create(
        "ARG104",
        "Named arguments are out of parameter order",
        "Pass the arguments to '{0}' in the order {1}",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: false);

    public static readonly DiagnosticDescriptor RedundantName = Descriptor.Create(
        "ARG105",
        "A name only repeats its argument",
        "In this call to '{0}', pass {1} by position: the name only repeats the argument",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: false);

    public static readonly DiagnosticDescriptor Misplaced = Descriptor.Create(
        "ARG106",
        "One value seems meant for another parameter",
        "In {0}, {1}; move it, or write /* deliberate */ inside the brackets",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor Repeated = Descriptor.Create(
        "ARG107",
        "One value is passed twice, and its counterpart is in reach",
        "In {0}, {1}; use it, or write /* deliberate */ inside the brackets",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor Confusable = Descriptor.Create(
        "ARG108",
        "Values that could change places unnoticed are passed by position",
        "In this call to '{0}', name the arguments for {1}: {2}",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: false);
}
