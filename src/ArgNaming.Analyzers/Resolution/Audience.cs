namespace ArgNaming.Analyzers.Resolution;

/// <summary>The kinds of caller that can see a member.</summary>
[Flags]
internal enum Audience
{
    OwnType = 1,
    DerivedInAssembly = 2,
    RestOfAssembly = 4,
    DerivedElsewhere = 8,
    RestOfWorld = 16,
    Assembly = OwnType | DerivedInAssembly | RestOfAssembly,
    Everyone = Assembly | DerivedElsewhere | RestOfWorld,
}

internal static class Audiences
{
    public static Audience Of(ISymbol member)
    {
        var audience = member.DeclaredAccessibility switch
        {
            Accessibility.Public => Audience.Everyone,
            Accessibility.ProtectedOrInternal => Audience.Assembly | Audience.DerivedElsewhere,
            Accessibility.Protected => Audience.OwnType | Audience.DerivedInAssembly | Audience.DerivedElsewhere,
            Accessibility.Internal => Audience.Assembly,
            Accessibility.ProtectedAndInternal => Audience.OwnType | Audience.DerivedInAssembly,
            _ => Audience.OwnType,
        };
        for (var type = member.ContainingType; type is not null; type = type.ContainingType)
        {
            if (StaysInAssembly(type))
            {
                return audience & Audience.Assembly;
            }
        }

        return audience;
    }

    public static bool Covers(this Audience audience, Audience other) => (audience & other) == other;

    private static bool StaysInAssembly(INamedTypeSymbol type) => type.DeclaredAccessibility
        is Accessibility.Private or Accessibility.Internal or Accessibility.ProtectedAndInternal;
}
