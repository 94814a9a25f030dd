using ArgNaming.Analyzers;

namespace ArgNaming.CodeFixes.Overloads;

/// <summary>Spells what the compiler passes for an omitted argument.</summary>
internal static class DefaultValues
{
    /// <summary>Null where the value depends on the call, or cannot be written.</summary>
    public static string? Spell(IParameterSymbol parameter, bool statesType, SemanticModel model, int position)
    {
        string Name(ITypeSymbol type) => TypeEdits.Spell(type, model, position, type.NullableAnnotation);
        if (parameter is { IsParams: true, Type: IArrayTypeSymbol array })
        {
            return model.Compilation.GetSpecialType(SpecialType.System_Array) is var owner && owner.GetMembers("Empty").IsEmpty ? null : $"{Name(owner)}.Empty<{Name(array.ElementType)}>()";
        }

        if (!parameter.HasExplicitDefaultValue || Defaults.IsCallerInfo(parameter))
        {
            return null;
        }

        var type = parameter.Type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : parameter.Type;
        var text = parameter.ExplicitDefaultValue switch
        {
            null when statesType => $"default({Name(parameter.Type)})",
            null => parameter.Type.IsReferenceType || !ReferenceEquals(type, parameter.Type) ? "null" : "default",
            var value when type.TypeKind == TypeKind.Enum => type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value)) is { } named
                ? $"{Name(type)}.{Display.Identifier(named.Name)}"
                : $"({Name(type)})({Literal(value)})",
            var value => Literal(value),
        };
        return text is not null && statesType && parameter.ExplicitDefaultValue is not null ? $"({Name(parameter.Type)})({text})" : text;
    }

    private static string? Literal(object value) => value switch
    {
        double number when double.IsNaN(number) || double.IsInfinity(number) => null,
        float number when float.IsNaN(number) || float.IsInfinity(number) => null,
        double number => SyntaxFactory.Literal(number).Text + "D",
        float number => SyntaxFactory.Literal(number).Text,
        decimal number => SyntaxFactory.Literal(number).Text,
        long number => SyntaxFactory.Literal(number).Text,
        ulong number => SyntaxFactory.Literal(number).Text,
        uint number => SyntaxFactory.Literal(number).Text,
        _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false),
    };
}
