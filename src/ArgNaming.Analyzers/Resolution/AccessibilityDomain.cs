namespace ArgNaming.Analyzers.Resolution;

/// <summary>The code from which a member can be reached.</summary>
[Flags]
internal enum AccessibilityDomain
{
    OwnType = 1,
    DerivedInAssembly = 2,
    RestOfAssembly = 4,
    DerivedElsewhere = 8,
    RestOfWorld = 16,
    Assembly = OwnType | DerivedInAssembly | RestOfAssembly,
    Family = OwnType | DerivedInAssembly | DerivedElsewhere,
    Everyone = Assembly | DerivedElsewhere | RestOfWorld,
}

internal static class AccessibilityDomains
{
    public static AccessibilityDomain Of(ISymbol member)
    {
        var domain = member.DeclaredAccessibility switch
        {
            Accessibility.Public => AccessibilityDomain.Everyone,
            Accessibility.ProtectedOrInternal => AccessibilityDomain.Assembly | AccessibilityDomain.DerivedElsewhere,
            Accessibility.Protected => AccessibilityDomain.Family,
            Accessibility.Internal => AccessibilityDomain.Assembly,
            Accessibility.ProtectedAndInternal => AccessibilityDomain.OwnType | AccessibilityDomain.DerivedInAssembly,
            _ => AccessibilityDomain.OwnType,
        };
        for (var type = member.ContainingType; type is not null; type = type.ContainingType)
        {
            if (StaysInAssembly(type))
            {
                return domain & AccessibilityDomain.Assembly;
            }
        }

        return domain;
    }

    public static bool Covers(this AccessibilityDomain domain, AccessibilityDomain other) => (domain & other) == other;

    private static bool StaysInAssembly(INamedTypeSymbol type) => type.DeclaredAccessibility
        is Accessibility.Private or Accessibility.Internal or Accessibility.ProtectedAndInternal;
}
