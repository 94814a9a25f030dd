using System.Globalization;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing.Declarations;
using Microsoft.CodeAnalysis.CSharp;

namespace ArgNaming.Tool.Upgrades.Calls;

/// <summary>What the compiler passes for an argument that is left out.</summary>
internal static class DefaultArgument
{
    public static string Describe(IParameterSymbol parameter) => parameter switch
    {
        { IsParams: true } => "[]",
        _ when CallerInfo(parameter) is { } attribute => $"[{attribute}]",
        _ when EnumField(parameter) is { } field => $"{field.ContainingType.Name}.{field.Name}",
        _ when ValueOf(parameter) is { } value =>
            SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false) ?? Invariant(value),
        _ => IsPlainStruct(parameter.Type) ? $"default({parameter.Type.Name})" : "null",
    };

    /// <summary>Whether leaving out the two passes the same. A number may have become a wider one.</summary>
    public static bool AreSame(IParameterSymbol old, IParameterSymbol now)
    {
        if (CallerInfo(old) is not null || CallerInfo(now) is not null)
        {
            return CallerInfo(old) == CallerInfo(now);
        }

        // An enum's member is known by its name, whatever its number has become.
        var (was, @is) = (ValueOf(old), ValueOf(now));
        if (EnumField(old) is { } field && now.Type.WithoutNullable().GetMembers(field.Name) is [IFieldSymbol namesake])
        {
            was = namesake.ConstantValue;
        }

        return was is null || @is is null
            ? was == @is && !IsLifted(old.Type, now.Type) && !IsLifted(now.Type, old.Type)
            : (was is string) == (@is is string) && Invariant(was) == Invariant(@is);
    }

    /// <summary>Whether a struct has become nullable, so that a bare <c>default</c> is now <c>null</c>.</summary>
    public static bool IsLifted(ITypeSymbol from, ITypeSymbol to) => IsPlainStruct(from) && to.IsNullableStruct();

    /// <summary>The name of the attribute by which the compiler fills the parameter, if it has one.</summary>
    public static string? CallerInfo(IParameterSymbol parameter) =>
        DeclaredMember.CallerInformation(parameter).FirstOrDefault()?.Replace(nameof(Attribute), newValue: "");

    private static object? ValueOf(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;

    private static IFieldSymbol? EnumField(IParameterSymbol parameter) =>
        parameter.Type.WithoutNullable() is { TypeKind: TypeKind.Enum } type && ValueOf(parameter) is { } value
            ? type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue))
            : null;

    private static bool IsPlainStruct(ITypeSymbol type) => type.IsValueType && !type.IsNullableStruct();

    private static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;
}
