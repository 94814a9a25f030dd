namespace ArgNaming.Analyzers.Resolution;

/// <summary>Spells a member so that it can be told from its overloads.</summary>
internal static class Signature
{
    private static readonly SymbolDisplayFormat Format = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeParameters,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeParamsRefOut,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private static readonly SymbolDisplayFormat FormatWithType =
        Format.AddMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType);

    /// <summary>As in <c>Load(string, int)</c>.</summary>
    public static string Of(ISymbol member) => member.ToDisplayString(Format);

    /// <summary>As in <c>Store.Load(string, int)</c>.</summary>
    public static string WithType(ISymbol member) => member.ToDisplayString(FormatWithType);
}
