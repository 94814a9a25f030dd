namespace ArgNaming.Analyzers.Resolution;

/// <summary>Spells a <see cref="TrialCall"/> for the reader and for the compiler.</summary>
internal static class TrialText
{
    /// <summary>As in <c>Verify(token, payload: …)</c>: a positional argument goes by the name of its parameter.</summary>
    public static string ForReader(TrialCall call, Fit fit)
    {
        var values = call.Arguments.Select((argument, i) => argument.Name is null ? Display.Identifier(fit.Slots[i].Name) : "…").ToList();
        var member = fit.Overload.Symbol;
        var target = call.HasReceiver ? values[0] + "." : member is IPropertySymbol ? "this" : fit.Overload.IsExtension ? member.ContainingType.Name + "." : "";
        return Spell(call, member, target, member.ContainingType.Name, values, SymbolDisplayFormat.MinimallyQualifiedFormat);
    }

    /// <summary>As in <c> when T is int</c>, where only certain inferred type arguments make the call ambiguous. Otherwise empty.</summary>
    public static string Condition(TrialCall call, Fit fit)
    {
        var inferred = new ITypeSymbol?[fit.Overload.TypeParameters.Length];
        for (var i = 0; i < fit.Slots.Length && call.TypeArguments.IsEmpty; i++)
        {
            TypeShape.Match(fit.Slots[i].Type, call.Arguments[i].Type, inferred);
        }

        var choices = fit.Overload.TypeParameters.Where(variable => inferred[variable.Ordinal] is { } type && TypeShape.AsVariable(type) is null)
            .Select(variable => $"{variable.Name} is {inferred[variable.Ordinal]!.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}");
        return Display.List(choices) is { Length: > 0 } text ? " when " + text : "";
    }

    /// <summary>An expression that needs nothing in scope but the type parameters that it mentions.</summary>
    public static string ForCompiler(TrialCall call, Overload overload)
    {
        var values = call.Arguments.Select(argument => Variable(argument.Type)).ToList();
        var owner = overload.Owner.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var target = call.HasReceiver ? values[0] : overload.IsStatic ? owner : Variable(overload.Owner);
        return Spell(call, overload.Symbol, overload.Symbol is IPropertySymbol ? target : target + ".", owner, values, SymbolDisplayFormat.FullyQualifiedFormat);
    }

    private static string Spell(TrialCall call, ISymbol member, string target, string owner, List<string> values, SymbolDisplayFormat format)
    {
        var arguments = string.Join(", ", call.Arguments.Select((argument, i) => Prefix(argument) + values[i]).Skip(call.HasReceiver ? 1 : 0));
        var typeArguments = call.TypeArguments.IsEmpty ? "" : $"<{string.Join(", ", call.TypeArguments.Select(type => type.ToDisplayString(format)))}>";
        return member switch
        {
            IPropertySymbol => $"{target}[{arguments}]",
            IMethodSymbol { MethodKind: MethodKind.Constructor } => $"new {owner}({arguments})",
            _ => $"{target}{Display.Identifier(member.Name)}{typeArguments}({arguments})",
        };
    }

    private static string Prefix(TrialArgument argument) =>
        (argument.Name is { } name ? Display.Identifier(name) + ": " : "") + Display.Modifier(argument.Modifier);

    /// <summary>
    /// <c>__refvalue</c> is the one expression that is a variable of any type without a declaration. <c>default(T)</c>
    /// cannot be passed by reference, and as a constant it converts to more than a variable does.
    /// </summary>
    private static string Variable(ITypeSymbol type) =>
        $"__refvalue(default, {(type.TypeKind == TypeKind.Dynamic ? "object" : type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat))})";
}
