using ArgNaming.Analyzers.Baseline.Symbols;
using ArgNaming.Analyzers.Binding;
using ArgNaming.CodeFixes.Editing;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Members;

/// <summary>How an overload that forwards to a member can change what a caller's program does.</summary>
internal static class OverloadRisk
{
    public static readonly Risk InPlaceOfExtension =
        new("an overload, which can change the method that a call or reflection finds");

    public static readonly Risk PublicConstructor =
        new("another public constructor, which serializers and containers may notice");

    private static readonly Risk RecordConstructor =
        new("another constructor, which serializers may notice; the former property is not kept");

    // The overload cannot tell base.M(…) from this.M(…), and has to dispatch virtually for the second.
    private static readonly Risk BaseCall = new("an overload, through which an old 'base' call would recurse");

    public static Risk? OfDeclaration(DeclaredMember member) => member switch
    {
        { Declaration: RecordDeclarationSyntax } => RecordConstructor,
        { IsConstructor: true, Symbol.DeclaredAccessibility: Accessibility.Public, Type.IsAbstract: false } =>
            PublicConstructor,
        _ => CanBeCalledAsBase(member) ? BaseCall : null,
    };

    private static bool CanBeCalledAsBase(DeclaredMember member) =>
        member.Type.TypeKind == TypeKind.Class
        && (member.Symbol.IsVirtual || (member.Symbol.IsAbstract && HasOpenOverride(member.Symbol)));

    private static bool HasOpenOverride(ISymbol member) => PublicSurface.Types(member.ContainingAssembly)
        .Where(type => !type.IsSealed)
        .SelectMany(type => type.GetMembers(member.Name))
        .Where(other => other is { IsOverride: true, IsSealed: false })
        .Any(other => SymbolEqualityComparer.Default.Equals(other.Introducer().OriginalDefinition, member));
}
