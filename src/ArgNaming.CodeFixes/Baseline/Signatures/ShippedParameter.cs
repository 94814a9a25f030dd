using System.Globalization;
using ArgNaming.Analyzers;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.CodeFixes.Editing.Writing;

namespace ArgNaming.CodeFixes.Baseline.Signatures;

/// <summary>A parameter of a baseline line, which can be written as C# again.</summary>
/// <param name="Line">What the line says of it.</param>
/// <param name="Type">Its shipped type.</param>
/// <param name="Present">What it has become, or null if it is gone.</param>
/// <param name="Owner">The line.</param>
internal sealed record ShippedParameter(ApiParameter Line, ITypeSymbol Type, IParameterSymbol? Present, ApiMember Owner)
{
    public bool IsOptional => Line.Has(ParameterTraits.Optional);

    public bool IsRetyped => Present is not null && !SymbolEqualityComparer.Default.Equals(Present.Type, Type);

    public bool IsCallerInformation => Default.Kind == DefaultKind.Caller;

    public string Modifiers =>
        (Line.Has(ParameterTraits.Receiver) ? "this " : "")
        + (Line.Has(ParameterTraits.Params) ? "params " : "")
        + Display.Modifier(Line.RefKind);

    private DefaultValue Default => DefaultValue.Of(Line, Type);

    /// <summary>The whole declaration. Null where the line does not tell the default.</summary>
    /// <param name="spelling">How to write types.</param>
    /// <param name="withDefault">False to make an optional parameter a required one.</param>
    public string? Declare(Spelling spelling, bool withDefault)
    {
        var declaration = $"{Modifiers}{spelling.Type(Type)} {Display.Identifier(Line.Name)}";
        if (!withDefault || !IsOptional)
        {
            return declaration;
        }

        return Value(spelling) is { } value ? $"{CallerAttribute(spelling)}{declaration} = {value}" : null;
    }

    /// <summary>What follows the <c>=</c>. Null where the line does not tell.</summary>
    public string? Value(Spelling spelling) => Default switch
    {
        { Kind: DefaultKind.Null or DefaultKind.Zero } => spelling.Constant(Type, value: null),
        { Kind: DefaultKind.Flag or DefaultKind.Text, Value: var value } => spelling.Constant(Type, value),
        { Kind: DefaultKind.Number, Value: var value } =>
            AsOwnType(value!) is { } number ? spelling.Constant(Type, number) : null,

        // No call gets this value, so the line does not keep it.
        { Kind: DefaultKind.Caller } => Type.SpecialType == SpecialType.System_String ? "\"\"" : "0",
        _ => null,
    };

    /// <summary>The attribute that asks for caller information and a space, or nothing.</summary>
    /// <param name="spelling">How to write types.</param>
    /// <param name="nameAt">What the parameter at a place of the line is called, if not what the line says.</param>
    public string CallerAttribute(Spelling spelling, Func<int, string>? nameAt = null)
    {
        if (Default is not { Kind: DefaultKind.Caller, Value: string text })
        {
            return "";
        }

        var name = text.Trim('[', ']').Split('(')[0];
        var attribute = Spelling.Attribute(spelling.Type($"System.Runtime.CompilerServices.{name}Attribute"));
        if (Default.ExpressionSource is not { } place || place >= Owner.Parameters.Length)
        {
            return $"[{attribute}] ";
        }

        var source = nameAt?.Invoke(place) ?? Owner.Parameters[place].Name;
        return $"[{attribute}({SymbolDisplay.FormatLiteral(source, quote: true)})] ";
    }

    /// <summary>A line's numbers are decimals or doubles, whatever the type. Null for one that does not fit.</summary>
    private object? AsOwnType(object number)
    {
        var plain = (Type is INamedTypeSymbol named ? WellKnownTypes.NullableValue(named) : null) ?? Type;
        var builtIn = (plain as INamedTypeSymbol)?.EnumUnderlyingType ?? plain;
        var name = builtIn.IsNativeIntegerType ? nameof(Int32) : builtIn.Name;
        if (builtIn.SpecialType == SpecialType.None || !Enum.TryParse<TypeCode>(name, out var code))
        {
            return null;
        }

        try
        {
            return code == TypeCode.Char
                ? (char)Convert.ToUInt16(number, CultureInfo.InvariantCulture)
                : Convert.ChangeType(number, code, CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (error is OverflowException or InvalidCastException)
        {
            return null;
        }
    }
}
