using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.Analyzers.Overloads.Collisions;

/// <summary>Shows an ambiguous call in a message.</summary>
internal static class CollisionText
{
    /// <summary>As in <c>Verify(token, payload: …)</c>: a positional argument goes by its parameter's name.</summary>
    public static string Call(TrialCall call, Fit fit)
    {
        var shown = call.With((argument, i) => argument with
        {
            Value = TrialValue.Plain(argument.Name is null ? Display.Identifier(fit.Slots[i].Name) : "…"),
        });
        var (member, owner) = (fit.Overload.Symbol, fit.Overload.Owner.Name);
        return member switch
        {
            IPropertySymbol => shown.Text(name: "", target: "this"),
            IMethodSymbol { MethodKind: MethodKind.Constructor } => shown.Text("new " + owner),
            _ => shown.Text(Display.Identifier(member.Name), fit.Overload.IsExtension ? owner : ""),
        };
    }

    /// <summary>
    /// As in <c> when T is int</c>, where only certain inferred type arguments make the call ambiguous.
    /// Otherwise empty.
    /// </summary>
    public static string Condition(TrialCall call, Fit fit)
    {
        var inferred = new ITypeSymbol?[fit.Overload.TypeParameters.Length];
        for (var i = 0; i < fit.Slots.Length && call.TypeArguments.IsEmpty; i++)
        {
            TypeShape.Match(fit.Slots[i].Type, call.Arguments[i].Value.Type!, inferred);
        }

        var choices = fit.Overload.TypeParameters
            .Where(variable => inferred[variable.Ordinal] is { } type && TypeShape.AsVariable(type) is null)
            .Select(variable => $"{variable.Name} is {TrialText.ShortName(inferred[variable.Ordinal]!)}");
        return Display.List(choices) is { Length: > 0 } text ? " when " + text : "";
    }
}
