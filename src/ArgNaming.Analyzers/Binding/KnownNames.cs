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
        for (; symbol is not (null or INamespaceSymbol { IsGlobalNamespace: true }); symbol = symbol.ContainingSymbol)
        {
            var name = symbol.Name;
            var start = end - name.Length;
            if (start < 0 || string.CompareOrdinal(fullName, start, name, indexB: 0, name.Length) != 0 || (start > 0 && fullName[start - 1] != '.'))
            {
                return false;
            }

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

    public static bool HasAttribute(this ISymbol symbol, string fullName) => symbol.FindAttribute(fullName) is not null;

    public static bool IsObsolete(this ISymbol symbol) => symbol.HasAttribute("System.ObsoleteAttribute");
}
