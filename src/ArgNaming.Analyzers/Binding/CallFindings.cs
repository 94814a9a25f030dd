namespace ArgNaming.Analyzers.Binding;

/// <summary>The finding that most call rules give.</summary>
internal static class CallFindings
{
    /// <summary>It lies at the first of the arguments, and its message takes member, parameters and reason.</summary>
    public static Diagnostic Finding(
        this Call call, DiagnosticDescriptor rule, IReadOnlyList<CallArgument> arguments, string reason = "")
    {
        var names = new string[arguments.Count];
        for (var i = 0; i < names.Length; i++)
        {
            names[i] = arguments[i].Parameter.Name;
        }

        var location = arguments[0].Location;
        return Diagnostic.Create(rule, location, Display.Member(call.Member), Display.Names(names), reason);
    }
}
