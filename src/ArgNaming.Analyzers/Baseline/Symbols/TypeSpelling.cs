using System.Reflection.Metadata;
using ArgNaming.Analyzers.Baseline.Model;

namespace ArgNaming.Analyzers.Baseline.Symbols;

/// <summary>
/// Spells a type as a line has it. Roslyn's own display varies with its version and with the assemblies at hand; this
/// does not. It recurses, so it is only for types that <see cref="MemberReader"/> has accepted.
/// </summary>
internal static class TypeSpelling
{
    public static string Of(ITypeSymbol type) => Of(type, withNames: false);

    /// <summary>The type with the names of its tuples' elements.</summary>
    public static string WithNames(ITypeSymbol type) => Of(type, withNames: true);

    public static string Path(INamedTypeSymbol type) => Path(type, withNames: false);

    public static string Arguments(ImmutableArray<ITypeSymbol> types) => Arguments(types, withNames: false);

    /// <summary>Whether a type is a tuple or is made of one. Any type may be asked.</summary>
    public static bool HasTuple(ITypeSymbol type, int depth = 1)
    {
        if (depth > CanonicalType.MaxNesting)
        {
            return false;
        }

        if (type is not INamedTypeSymbol { Arity: > 0 } generic)
        {
            return type is IArrayTypeSymbol array && HasTuple(array.ElementType, depth + 1);
        }

        foreach (var argument in generic.TypeArguments)
        {
            if (HasTuple(argument, depth + 1))
            {
                return true;
            }
        }

        return generic.IsTupleType;
    }

    private static string Of(ITypeSymbol type, bool withNames) => type switch
    {
        IDynamicTypeSymbol => "object",
        IArrayTypeSymbol array => Array(array, withNames),
        IPointerTypeSymbol pointer => Of(pointer.PointedAtType) + "*",
        IFunctionPointerTypeSymbol { Signature: var signature } => FunctionPointer(signature),
        INamedTypeSymbol named => WellKnownTypes.Keyword(named) ?? Named(named, withNames),
        _ => type.Name,
    };

    private static string Named(INamedTypeSymbol type, bool withNames)
    {
        if (WellKnownTypes.NullableValue(type) is { } value)
        {
            return Of(value, withNames) + "?";
        }

        if (WellKnownTypes.TupleElements(type) is not { } elements)
        {
            return Path(type, withNames);
        }

        var fields = withNames && type.IsTupleType ? type.TupleElements : ImmutableArray<IFieldSymbol>.Empty;
        var spelled = elements.Select((element, i) => Of(element, withNames) + NameOf(fields.ElementAtOrDefault(i)));
        return $"({string.Join(", ", spelled)})";
    }

    private static string NameOf(IFieldSymbol? element) =>
        element is { IsExplicitlyNamedTupleElement: true } ? " " + element.Name : "";

    private static string Array(ITypeSymbol type, bool withNames)
    {
        var brackets = "";
        for (; type is IArrayTypeSymbol array; type = array.ElementType)
        {
            brackets += $"[{new string(',', array.Rank - 1)}]";
        }

        return Of(type, withNames) + brackets;
    }

    private static string FunctionPointer(IMethodSymbol signature)
    {
        var types = signature.Parameters
            .Select(parameter => Display.Modifier(parameter.RefKind) + Of(parameter.Type))
            .Append(Display.Modifier(signature.RefKind) + Of(signature.ReturnType));
        var convention = signature.CallingConvention == SignatureCallingConvention.Default ? "" : " unmanaged";
        return $"delegate*{convention}<{string.Join(", ", types)}>";
    }

    private static string Path(INamedTypeSymbol type, bool withNames)
    {
        var parts = WellKnownTypes.Path(type).Select(part =>
            part is INamedTypeSymbol named ? part.Name + Arguments(named.TypeArguments, withNames) : part.Name);
        return string.Join(".", parts);
    }

    private static string Arguments(ImmutableArray<ITypeSymbol> types, bool withNames) =>
        types.IsEmpty ? "" : $"<{string.Join(", ", types.Select(type => Of(type, withNames)))}>";
}
