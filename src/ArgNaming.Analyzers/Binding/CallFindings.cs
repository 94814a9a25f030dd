namespace ArgNaming.Analyzers.Binding;

/// <summary>The finding that most call rules give.</summary>
internal static class CallFindings
{
    /// <summary>It lies at the first of the arguments, and its message takes member, parameters and reason.</summary>
    public static Diagnostic Finding(
        this Call call, DiagnosticDescriptor rule, IReadOnlyList<CallArgument> arguments, string reason = "")
    {
        var names = arguments is [var only]
            ? $"'{only.Parameter.Name}'"
            : Display.Names(arguments.Select(argument => argument.Parameter.Name));
        return Diagnostic.Create(rule, arguments[0].Location, Display.Member(call.Member), names, reason);
    }
}
