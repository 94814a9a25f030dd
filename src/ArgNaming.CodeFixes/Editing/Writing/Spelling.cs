using System.Globalization;
using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Resolution;

namespace ArgNaming.CodeFixes.Editing.Writing;

/// <summary>Writes types and constants as the user would at one place in a file, with the usings there.</summary>
internal sealed class Spelling(SemanticModel model, int position)
{
    private static readonly SymbolDisplayFormat Format = new(
        globalNamespaceStyle: SymbolDisplayGlobalNamespaceStyle.Included,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public SemanticModel Model => model;

    public int Position => position;

    /// <summary><c>&lt;T, U&gt;</c>, or nothing for an empty list.</summary>
    public static string TypeList(IEnumerable<ITypeParameterSymbol> parameters) =>
        TrialText.TypeList(parameters.Select(parameter => Display.Identifier(parameter.Name)));

    /// <summary>
    /// The <c>where</c> clauses, each after a space.
    /// Roslyn's display is the source, since it knows constraints that are newer than its API here.
    /// </summary>
    public string Constraints(IEnumerable<ITypeParameterSymbol> parameters)
    {
        var format = Format.AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints);
        return string.Concat(
            from parameter in parameters
            let declaration = parameter.ContainingSymbol.ToMinimalDisplayString(model, position, format)
            from clause in declaration.Split([" where "], StringSplitOptions.None).Skip(1)
            where clause.StartsWith(Display.Identifier(parameter.Name) + " :", StringComparison.Ordinal)
            select " where " + clause);
    }

    public string Type(ITypeSymbol type) => type.ToMinimalDisplayString(model, position, Format);

    /// <summary>A framework type. One that the target lacks keeps its full name, and so fails to compile.</summary>
    public string Type(string fullName) =>
        model.Compilation.GetTypeByMetadataName(fullName) is { } type ? Type(type) : fullName;

    /// <summary>A parameter as a <c>cref</c> lists it, which takes no annotations and no tuple syntax.</summary>
    public string InCref(IParameterSymbol parameter)
    {
        var format = Format.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple)
            .RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);
        return Display.Modifier(parameter.RefKind) + parameter.Type.ToMinimalDisplayString(model, position, format);
    }

    public static string Cref(string name, IEnumerable<string> parameters) =>
        $"{name}({string.Join(", ", parameters)})".Replace('<', '{').Replace('>', '}');

    /// <summary>The type's name as it is written in brackets.</summary>
    public static string Attribute(string typeName)
    {
        const string Suffix = nameof(System.Attribute);
        return typeName.EndsWith(Suffix, StringComparison.Ordinal) ? typeName[..^Suffix.Length] : typeName;
    }

    /// <summary><c>default</c>, with the type before C# 7.1.</summary>
    public string Default(string type) =>
        Language.VersionOf(model.SyntaxTree) >= LanguageVersion.CSharp7_1 ? "default" : $"default({type})";

    public string Constant(ITypeSymbol type, object? value)
    {
        if (value is null)
        {
            return type.TakesNull() ? "null" : Default(Type(type));
        }

        type = type.WithoutNullable();
        if (type.TypeKind != TypeKind.Enum)
        {
            return Primitive(value);
        }

        var field = type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue));
        return field is null ? $"({Type(type)})({Primitive(value)})" : $"{Type(type)}.{Display.Identifier(field.Name)}";
    }

    private static string Primitive(object value) => value switch
    {
        double number => Real("double", number, number.ToString("R", CultureInfo.InvariantCulture) + "d"),
        float number => Real("float", number, number.ToString("R", CultureInfo.InvariantCulture) + "f"),
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
        long number => SyntaxFactory.Literal(number).Text,
        ulong number => SyntaxFactory.Literal(number).Text,
        uint number => SyntaxFactory.Literal(number).Text,
        _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false),
    };

    private static string Real(string type, double number, string literal) => number switch
    {
        double.NaN => $"{type}.NaN",
        double.PositiveInfinity => $"{type}.PositiveInfinity",
        double.NegativeInfinity => $"{type}.NegativeInfinity",
        _ => literal,
    };
}
