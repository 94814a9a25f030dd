namespace ArgNaming.Analyzers.Resolution;

/// <summary>Spells a <see cref="TrialCall"/> and its types, for the compiler and for the reader.</summary>
internal static class TrialText
{
    /// <summary>An expression that needs nothing in scope but the type parameters that it mentions.</summary>
    /// <param name="call">The call.</param>
    /// <param name="name">The method's name, <c>new</c> and a type, or nothing for an indexer.</param>
    /// <param name="target">What stands before the dot or the brackets, unless the call's receiver does.</param>
    public static string Code(this TrialCall call, string name, string target = "") =>
        Spell(call, name, target, value => value.Code, FullName);

    /// <summary>The same for a message.</summary>
    public static string Text(this TrialCall call, string name, string target = "") =>
        Spell(call, name, target, value => value.Text, ShortName);

    /// <summary>The code of a call to a member or its overloads, on a value or on the name of a type.</summary>
    public static string Code(this TrialCall call, ISymbol member, string target) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => call.Code("new " + FullName(member.ContainingType)),
        IPropertySymbol => call.Code(name: "", target),
        _ => call.Code(Display.Identifier(member.Name), target),
    };

    /// <summary>What precedes the dot in a call of the member through its own type.</summary>
    public static string TargetOf(ISymbol member) =>
        member.IsStatic ? FullName(member.ContainingType) : TrialValue.Variable(member.ContainingType).Code;

    /// <summary>A <c>dynamic</c> argument would put off the choice of an overload until run time.</summary>
    public static string FullName(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Dynamic ? "object" : type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string ShortName(ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>As in <c>&lt;int, T&gt;</c>, or empty.</summary>
    public static string TypeList(IEnumerable<string> types) =>
        string.Join(", ", types) is { Length: > 0 } list ? $"<{list}>" : "";

    /// <summary>The <c>where</c> clause of a type parameter, if it needs one.</summary>
    /// <param name="variable">The type parameter.</param>
    /// <param name="name">The name that it has in the written code.</param>
    /// <param name="spell">Spells a constraint, or gives null to leave it out.</param>
    public static string Constraints(ITypeParameterSymbol variable, string name, Func<ITypeSymbol, string?> spell)
    {
        var kind = variable switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true } => "class",
            _ => null,
        };
        var types = variable.ConstraintTypes.OrderBy(bound => bound.TypeKind != TypeKind.Class).Select(spell);
        var creation = variable is { HasConstructorConstraint: true, HasValueTypeConstraint: false } ? "new()" : null;
        var list = string.Join(", ", types.Prepend(kind).Append(creation).OfType<string>());
        return list.Length == 0 ? "" : $" where {name} : {list}";
    }

    private static string Spell(
        TrialCall call, string name, string target, Func<TrialValue, string> value, Func<ITypeSymbol, string> type)
    {
        var written = call.Arguments.Skip(call.HasReceiver ? 1 : 0).Select(one => Prefix(one) + value(one.Value));
        var list = string.Join(", ", written);
        var start = call.HasReceiver ? value(call.Arguments[0].Value) : target;
        var dot = start.Length == 0 ? "" : ".";
        return name.Length == 0
            ? $"{start}[{list}]"
            : $"{start}{dot}{name}{TypeList(call.TypeArguments.Select(type))}({list})";
    }

    private static string Prefix(TrialArgument argument) =>
        (argument.Name is { } name ? Display.Identifier(name) + ": " : "") + Display.Modifier(argument.Modifier);
}
