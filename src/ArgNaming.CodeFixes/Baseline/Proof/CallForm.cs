using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.CodeFixes.Baseline.Members;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>One way to start a call to the member: <c>value.M</c>, <c>Type.M</c>, <c>new Type</c>.</summary>
/// <param name="Receiver">The type before the dot, or after <c>new</c>.</param>
/// <param name="IsOnValue">Whether a value stands before the dot.</param>
/// <param name="Overloads">The members that compete for such a call.</param>
internal sealed record CallForm(ITypeSymbol Receiver, bool IsOnValue, ImmutableArray<ISymbol> Overloads)
{
    public static IEnumerable<CallForm> Of(DeclaredMember member)
    {
        var isOnValue = !member.Symbol.IsStatic && !member.IsConstructor;
        yield return new CallForm(member.Receiver, isOnValue, member.Overloads(member.Receiver));
        if (member.Symbol is IMethodSymbol { IsExtensionMethod: true, Parameters: [{ Type: var extended }, ..] })
        {
            yield return new CallForm(extended, IsOnValue: true, member.Overloads(extended));
        }
    }

    /// <summary>The parameters that get a written argument.</summary>
    public ImmutableArray<IParameterSymbol> Written(ISymbol overload)
    {
        var parameters = Shim.IsShim(overload) ? Shim.WithoutMarkers(overload) : overload.Parameters();
        return IsOnValue && parameters is [var first, ..] && first.IsReceiver() ? parameters.RemoveAt(0) : parameters;
    }
}
