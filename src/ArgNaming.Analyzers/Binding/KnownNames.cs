namespace ArgNaming.Analyzers.Binding;

/// <summary>
/// Recognises types and attributes by full name. Looking them up instead would fail where two references
/// define one name, which is the normal state of attributes that every library embeds.
/// </summary>
internal static class KnownNames
{
    public static bool HasFullName(this ISymbol? symbol, string fullName)
    {
        var end = fullName.Length;
        while (symbol is not (null or INamespaceSymbol { IsGlobalNamespace: true }))
        {
            var start = end - symbol.Name.Length;
            if (start < 0 || !HasPartAt(fullName, start, symbol.Name))
            {
                return false;
            }

            symbol = symbol.ContainingSymbol;
            end = start - 1;
        }

        return end == -1;
    }

    public static AttributeData? FindAttribute(this ISymbol symbol, string fullName)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.AttributeClass.HasFullName(fullName))
            {
                return attribute;
            }
        }

        return null;
    }

    public static bool HasAttribute(this ISymbol symbol, string fullName) =>
        symbol.FindAttribute(fullName) is not null;

    public static bool IsObsolete(this ISymbol symbol) => symbol.HasAttribute("System.ObsoleteAttribute");

    private static bool HasPartAt(string fullName, int start, string part) =>
        string.CompareOrdinal(fullName, start, part, indexB: 0, part.Length) == 0
        && (start == 0 || fullName[start - 1] == '.');
}
