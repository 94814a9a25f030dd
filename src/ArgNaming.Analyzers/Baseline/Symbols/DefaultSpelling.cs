using System.Globalization;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>Spells what an omitted parameter gets, as a line has it. <see cref="DefaultValue"/> reads it.</summary>
internal static class DefaultSpelling
{
    private const int LongestText = 200;

    private const string Namespace = "System.Runtime.CompilerServices.";

    // Where a parameter has several, the compiler takes the first of these.
    private static readonly string[] CallerAttributes = ["CallerLineNumber", "CallerFilePath", "CallerMemberName"];

    public static string Of(IParameterSymbol parameter) => CallerInformation(parameter) ?? Constant(parameter);

    private static string? CallerInformation(IParameterSymbol parameter)
    {
        if (parameter.GetAttributes().IsEmpty)
        {
            return null;
        }

        if (Array.Find(CallerAttributes, name => parameter.HasAttribute($"{Namespace}{name}Attribute")) is { } found)
        {
            return $"[{found}]";
        }

        // By position, so that renaming the other parameter is no change to this one.
        var expression = parameter.FindAttribute(Namespace + "CallerArgumentExpressionAttribute");
        var source = expression?.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string name }]
            ? parameter.ContainingSymbol.Parameters().IndexOfName(name)
            : -1;
        return source < 0 ? null : FormattableString.Invariant($"[CallerArgumentExpression({source})]");
    }

    private static string Constant(IParameterSymbol parameter)
    {
        // Without its assembly a type could be a class or a struct, so null and default are one word for all but the
        // built-in types.
        var nullable = parameter.Type is INamedTypeSymbol named ? WellKnownTypes.NullableValue(named) : null;
        var type = nullable ?? parameter.Type;
        var keyword = type switch
        {
            IDynamicTypeSymbol => "object",
            INamedTypeSymbol builtIn => WellKnownTypes.Keyword(builtIn),
            _ => null,
        };
        return (parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null) switch
        {
            null when keyword is "string" or "object" || nullable is not null => "null",
            bool flag => flag ? "true" : "false",
            char letter => $"'{Escape(letter)}'",
            string { Length: > LongestText } text => DefaultValue.Digest(text),
            string text => $"\"{string.Concat(text.Select(Escape))}\"",
            DateTime => "default",
            IFormattable number => keyword is null ? EnumValue(number, type, parameter) : Number(number),
            _ => "default",
        };
    }

    /// <summary>
    /// By name where the enum ships with the member, so that renumbering it is no change. Another assembly's enum may
    /// not be at hand.
    /// </summary>
    private static string EnumValue(IFormattable value, ITypeSymbol type, IParameterSymbol parameter)
    {
        var isOwn = SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, parameter.ContainingAssembly);
        var member = (isOwn ? type.GetMembers() : ImmutableArray<ISymbol>.Empty)
            .FirstOrDefault(member => member is IFieldSymbol field && value.Equals(field.ConstantValue));
        return member is not null && SyntaxFacts.IsValidIdentifier(member.Name)
            ? $"{TypeSpelling.Of(type)}.{member.Name}"
            : $"({TypeSpelling.Of(type)}){Number(value)}";
    }

    // .NET Framework, on which Visual Studio runs, rounds unless it is told not to.
    private static string Number(IFormattable value) =>
        value.ToString(value is float or double ? "R" : null, CultureInfo.InvariantCulture);

    private static string Escape(char letter) => letter switch
    {
        '"' or '\'' or '\\' => "\\" + letter,
        < ' ' or > '~' => "\\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture),
        _ => letter.ToString(),
    };
}
