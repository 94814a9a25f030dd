namespace ArgNaming.Analyzers.Resolution;

/// <summary>Spells a <see cref="TrialCall"/> for the reader and for the compiler.</summary>
internal static class TrialText
{
    /// <summary>As in <c>Verify(token, payload: …)</c>: a positional argument goes by its parameter's name.</summary>
    public static string ForReader(TrialCall call, Fit fit)
    {
        var values = call.Arguments
            .Select((argument, i) => argument.Name is null ? Display.Identifier(fit.Slots[i].Name) : "…")
            .ToList();
        var member = fit.Overload.Symbol;
        var owner = member.ContainingType.Name;
        var target = member switch
        {
            _ when call.HasReceiver => values[0] + ".",
            IPropertySymbol => "this",
            _ => fit.Overload.IsExtension ? owner + "." : "",
        };
        return Spell(call, member, target, owner, values, SymbolDisplayFormat.MinimallyQualifiedFormat);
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
            TypeShape.Match(fit.Slots[i].Type, call.Arguments[i].Type, inferred);
        }

        var choices = fit.Overload.TypeParameters
            .Where(variable => inferred[variable.Ordinal] is { } type && TypeShape.AsVariable(type) is null)
            .Select(variable => $"{variable.Name} is {ShortName(inferred[variable.Ordinal]!)}");
        return Display.List(choices) is { Length: > 0 } text ? " when " + text : "";
    }

    /// <summary>An expression that needs nothing in scope but the type parameters that it mentions.</summary>
    public static string ForCompiler(TrialCall call, Overload overload)
    {
        var values = call.Arguments.Select(argument => Variable(argument.Type)).ToList();
        var owner = FullName(overload.Owner);
        var receiver = call.HasReceiver ? values[0]
            : overload.IsStatic ? owner
            : Variable(overload.Owner);
        var target = overload.Symbol is IPropertySymbol ? receiver : receiver + ".";
        return Spell(call, overload.Symbol, target, owner, values, SymbolDisplayFormat.FullyQualifiedFormat);
    }

    private static string Spell(
        TrialCall call, ISymbol member, string target, string owner, List<string> values, SymbolDisplayFormat format)
    {
        var written = call.Arguments
            .Select((argument, i) => Prefix(argument) + values[i])
            .Skip(call.HasReceiver ? 1 : 0);
        var arguments = string.Join(", ", written);
        var typeNames = call.TypeArguments.Select(type => type.ToDisplayString(format));
        var typeArguments = call.TypeArguments.IsEmpty ? "" : $"<{string.Join(", ", typeNames)}>";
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
    /// <c>__refvalue</c> is the one expression that is a variable of any type without a declaration.
    /// <c>default(T)</c> cannot be passed by reference, and as a constant it converts to more than a variable does.
    /// </summary>
    private static string Variable(ITypeSymbol type) =>
        $"__refvalue(default, {(type.TypeKind == TypeKind.Dynamic ? "object" : FullName(type))})";

    private static string ShortName(ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
}
