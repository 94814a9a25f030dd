using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Contracts;

/// <summary>Recognises deprecation shims by their shape, which survives into metadata and fits hand-written ones too.</summary>
internal static class Shim
{
    public static bool IsShim(ISymbol member) => (HasMarker(member) || ExtendsItsNamesake(member)) && member.IsObsolete();

    /// <summary>Whether the member ends in <c>params Marker[] _</c>, which is all that sets a marker overload apart from its target.</summary>
    public static bool HasMarker(ISymbol member) =>
        member.Parameters() is [.., { IsParams: true, Type: IArrayTypeSymbol, Name: var name }] && name.All(letter => letter == '_');

    private static bool ExtendsItsNamesake(ISymbol member) =>
        member.Definition() is IMethodSymbol { IsExtensionMethod: true, Parameters: [var receiver, ..] } method
        && receiver.Type.GetMembers(method.Name).Any(target => !target.IsStatic && target.Parameters().Length >= method.Parameters.Length - 1);
}
