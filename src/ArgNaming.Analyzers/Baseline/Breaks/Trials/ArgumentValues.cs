using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Breaks.Trials;

/// <summary>What people write for a parameter of a type.</summary>
internal static class ArgumentValues
{
    /// <summary>
    /// <c>__refvalue</c> is the one expression that is a variable of any type without a declaration.
    /// </summary>
    public static ArgumentValue Variable(ITypeSymbol type, string name, string modifier = "") =>
        new($"{modifier}__refvalue(default, {TypeSource.Of(type)})", modifier + Display.Identifier(name), type);

    /// <summary>A literal of exactly this type, where it has any. A string holds its parameter's name.</summary>
    public static ArgumentValue? Literal(ITypeSymbol type, string name)
    {
        var text = type.SpecialType switch
        {
            SpecialType.System_String => $"\"{name}\"",
            SpecialType.System_Boolean => "true",
            SpecialType.System_Char => "'a'",
            SpecialType.System_Int32 => "1",
            SpecialType.System_Int64 => "1L",
            SpecialType.System_Single => "1f",
            SpecialType.System_Double => "1.0",
            SpecialType.System_Decimal => "1m",
            _ => null,
        };
        return text is null ? null : ArgumentValue.Plain(text, type);
    }

    /// <summary>A value that shows its type, for one that is not its parameter's.</summary>
    public static ArgumentValue Of(ITypeSymbol type, string name)
    {
        // A constant zero would convert to every enum.
        var isNumber = type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        string Spell(string typeName) => isNumber ? $"({typeName})1" : $"default({typeName})";
        return Literal(type, name) ?? new(Spell(TypeSource.Of(type)), Spell(TypeSource.ForReader(type)), type);
    }

    /// <summary>The arguments that leave their type to the parameter.</summary>
    public static IEnumerable<ArgumentValue> Adaptable(ITypeSymbol type, bool takesNull)
    {
        if (Lambda(type) is { } lambda)
        {
            yield return lambda;
        }

        var isNullable = type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        if (isNullable || (takesNull && type.IsReferenceType))
        {
            yield return ArgumentValue.Plain("null");
        }

        var plain = isNullable ? ((INamedTypeSymbol)type).TypeArguments[0] : type;
        if (plain.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double)
        {
            yield return ArgumentValue.Plain("1");
        }

        if (isNullable)
        {
            yield return Of(plain, name: "");
        }
    }

    private static ArgumentValue? Lambda(ITypeSymbol type)
    {
        var isTree = type.OriginalDefinition.HasFullName("System.Linq.Expressions.Expression");
        var target = isTree && type is INamedTypeSymbol { TypeArguments: [var inner] } ? inner : type;
        if (target is not INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
            || invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return null;
        }

        // A tree cannot hold the empty block that stands for any statement.
        if (isTree && invoke.ReturnsVoid)
        {
            return null;
        }

        var names = invoke.Parameters.Select(parameter => "x" + TypeSource.Digits(parameter.Ordinal + 1));
        var head = invoke.Parameters.Length == 1 ? "x => " : $"({string.Join(", ", names)}) => ";
        var returned = invoke.ReturnType;
        var isAsync = !isTree && IsTask(returned);
        var result = isAsync ? ((INamedTypeSymbol)returned).TypeArguments.FirstOrDefault() : returned;
        var body = invoke.ReturnsVoid || result is null ? ArgumentValue.Plain("{ }") : Of(result, name: "a");
        var start = isAsync ? "async " + head : head;
        return new ArgumentValue(start + body.Code, start + body.Text, Type: null);
    }

    private static bool IsTask(ITypeSymbol type) =>
        type.HasFullName("System.Threading.Tasks.Task") || type.HasFullName("System.Threading.Tasks.ValueTask");
}
