using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Contracts.Declarations;
using ArgNaming.Analyzers.Resolution;
using ArgNaming.CodeFixes.Editing.Declarations;

namespace ArgNaming.CodeFixes.Baseline.Proof;

/// <summary>One way to start a call to the member: <c>value.M</c>, <c>Type.M</c>, <c>new Type</c>.</summary>
/// <param name="Receiver">The type before the dot, or after <c>new</c>.</param>
/// <param name="IsOnValue">Whether a value stands before the dot.</param>
/// <param name="Overloads">The members that compete for such a call.</param>
internal sealed record CallForm(ITypeSymbol Receiver, bool IsOnValue, ImmutableArray<ISymbol> Overloads)
{
    /// <summary>The type parameters of an extension block, which a call writes before the member's own.</summary>
    private IEnumerable<ITypeSymbol> OfBlock { get; init; } = [];

    /// <summary>What stands before the dot.</summary>
    public string Target { get; } = IsOnValue ? TrialValue.Variable(Receiver).Code : TrialText.FullName(Receiver);

    public static CallerClass Caller(DeclaredMember member) =>
        new(member.Symbol, Of(member).SelectMany(form => form.Overloads).Append(member.Symbol));

    public static IEnumerable<CallForm> Of(DeclaredMember member)
    {
        var isOnValue = !member.Symbol.IsStatic && !member.IsConstructor;
        var ofBlock = member.BlockReceiver is null ? [] : member.Type.TypeArguments.ToList();
        yield return new CallForm(member.Receiver, isOnValue, member.Overloads(member.Receiver)) { OfBlock = ofBlock };
        if (member.Symbol is IMethodSymbol { IsExtensionMethod: true, Parameters: [{ Type: var extended }, ..] })
        {
            yield return new CallForm(extended, IsOnValue: true, member.Overloads(extended));
        }
    }

    /// <summary>The call as it is, and for a generic method with its type arguments written too.</summary>
    public IEnumerable<Probe> Probes(ISymbol owner, TrialCall call)
    {
        yield return new Probe(this, owner, call);
        if (owner is IMethodSymbol { TypeParameters: [_, ..] own })
        {
            yield return new Probe(this, owner, call with { TypeArguments = OfBlock.Concat(own).ToImmutableArray() });
        }
    }

    /// <summary>The parameters that get a written argument.</summary>
    public ImmutableArray<IParameterSymbol> Written(ISymbol overload)
    {
        var parameters = Shim.IsShim(overload) ? Shim.WithoutMarkers(overload) : overload.Parameters();
        return IsOnValue && parameters is [var first, ..] && first.IsReceiver() ? parameters.RemoveAt(0) : parameters;
    }
}
