using System.Globalization;
using System.Reflection.Metadata;
using ArgNaming.Analyzers.Baseline.Model;
using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using Microsoft.CodeAnalysis.Text;

namespace ArgNaming.Analyzers.Baseline.Format;

/// <summary>
/// Spells a member as a baseline line. Roslyn's own display varies with its version and with the assemblies at hand; this does not.
/// Modifiers, return types and nullable annotations are left out, so that changing them changes no line.
/// </summary>
internal static class LineWriter
{
    private const int LongestDefault = 200;

    /// <summary>Null where the line would not read back as the member, as for an obfuscated name.</summary>
    /// <param name="member">A member that was read from a symbol.</param>
    /// <param name="names">The parameter names to write, if not the member's own.</param>
    public static string? Write(ApiMember member, IEnumerable<string>? names = null)
    {
        var symbol = member.Symbol!;
        var parameters = string.Join(", ", symbol.Parameters().Zip(names ?? member.Names, Parameter));
        var line = Path(symbol.ContainingType) + (symbol is IMethodSymbol method ? $".{member.Name}{Arguments(method.TypeArguments)}({parameters})" : $".this[{parameters}]");
        var read = !BaselineReader.IsOneLine(line) ? null : new LineParser(line).Parse(new BaselineLine("", BaselineKind.Own, new TextSpan(0, line.Length), Number: 0));
        return read?.HasSignatureOf(member) == true && read.Names.SequenceEqual(names ?? member.Names) ? line : null;
    }

    private static string Parameter(IParameterSymbol parameter, string name) =>
        (FixedSettings.IsMarkedPositionalOnly(parameter) ? $"[{BaselineFormat.PositionalOnly}] " : "")
        + (parameter.IsReceiver() ? "this " : "")
        + (parameter.IsParams ? "params " : "")
        + $"{Display.Modifier(parameter.RefKind)}{Type(parameter.Type)} {name}"
        + (parameter.IsOptional ? " = " + Default(parameter) : "");

    private static string Default(IParameterSymbol parameter)
    {
        // Without its assembly a type could be a class or a struct, so null and default are one word for all but the built-in types.
        var type = parameter.Type is INamedTypeSymbol named ? WellKnownTypes.NullableValue(named) ?? named : parameter.Type;
        var keyword = type is IDynamicTypeSymbol ? "object" : type is INamedTypeSymbol builtIn ? WellKnownTypes.Keyword(builtIn) : null;
        return (parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null) switch
        {
            null when keyword is "string" or "object" || !ReferenceEquals(type, parameter.Type) => "null",
            bool flag => flag ? "true" : "false",
            char letter => $"'{Escape(letter)}'",
            string { Length: <= LongestDefault } text => $"\"{string.Concat(text.Select(Escape))}\"",
            IFormattable number and not DateTime => (keyword is null ? $"({Type(type)})" : "") + number.ToString(format: null, CultureInfo.InvariantCulture),
            _ => "default",
        };
    }

    private static string Escape(char letter) => letter switch
    {
        '"' or '\'' or '\\' => "\\" + letter,
        < ' ' or > '~' => "\\u" + ((int)letter).ToString("x4", CultureInfo.InvariantCulture),
        _ => letter.ToString(),
    };

    // MemberReader has already refused types that are nested too deeply to recurse on.
    private static string Type(ITypeSymbol type) => type switch
    {
        IDynamicTypeSymbol => "object",
        IArrayTypeSymbol array => Array(array),
        IPointerTypeSymbol pointer => Type(pointer.PointedAtType) + "*",
        IFunctionPointerTypeSymbol { Signature: var signature } => FunctionPointer(signature),
        INamedTypeSymbol named => WellKnownTypes.Keyword(named)
            ?? (WellKnownTypes.NullableValue(named) is { } value ? Type(value) + "?"
                : WellKnownTypes.TupleElements(named) is { } elements ? $"({string.Join(", ", elements.Select(Type))})"
                : Path(named)),
        _ => type.Name,
    };

    private static string Array(ITypeSymbol type)
    {
        var brackets = "";
        for (; type is IArrayTypeSymbol array; type = array.ElementType)
        {
            brackets += $"[{new string(',', array.Rank - 1)}]";
        }

        return Type(type) + brackets;
    }

    private static string FunctionPointer(IMethodSymbol signature)
    {
        var types = signature.Parameters.Select(parameter => Display.Modifier(parameter.RefKind) + Type(parameter.Type)).Append(Display.Modifier(signature.RefKind) + Type(signature.ReturnType));
        return $"delegate*{(signature.CallingConvention == SignatureCallingConvention.Default ? "" : " unmanaged")}<{string.Join(", ", types)}>";
    }

    private static string Path(INamedTypeSymbol type) =>
        string.Join(".", WellKnownTypes.Path(type).Select(part => part is INamedTypeSymbol named ? part.Name + Arguments(named.TypeArguments) : part.Name));

    private static string Arguments(ImmutableArray<ITypeSymbol> types) => types.IsEmpty ? "" : $"<{string.Join(", ", types.Select(Type))}>";
}
