using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Shims;

/// <summary>One way to start a call to the member: <c>value.M</c>, <c>Type.M</c>, <c>new Type</c>.</summary>
/// <param name="Receiver">The type before the dot, or after <c>new</c>.</param>
/// <param name="IsOnValue">Whether a value stands before the dot.</param>
/// <param name="Overloads">The members that compete for such a call.</param>
internal sealed record CallForm(ITypeSymbol Receiver, bool IsOnValue, ImmutableArray<ISymbol> Overloads)
{
    public static IEnumerable<CallForm> Of(RenamedMember member)
    {
        var type = member.BlockReceiver?.Type ?? member.Type;
        yield return new CallForm(type, IsOnValue: !member.Symbol.IsStatic && !member.IsConstructor, member.Overloads(type));
        if (member.Symbol is IMethodSymbol { IsExtensionMethod: true, Parameters: [{ Type: var extended }, ..] })
        {
            yield return new CallForm(extended, IsOnValue: true, member.Overloads(extended));
        }
    }

    /// <summary>The parameters that get a written argument.</summary>
    public ImmutableArray<IParameterSymbol> Written(ISymbol overload) =>
        (Shim.IsShim(overload) ? Shim.WithoutMarkers(overload) : overload.Parameters()) is var parameters
        && IsOnValue && overload is IMethodSymbol { IsExtensionMethod: true, ReducedFrom: null } && !parameters.IsEmpty ? parameters.RemoveAt(0) : parameters;
}
