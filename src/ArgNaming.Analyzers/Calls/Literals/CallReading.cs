using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>What a reader can see of a call as a whole, worked out once for all of its literals.</summary>
internal sealed class CallReading(Call call)
{
    private LiteralKinds? _repeated;

    public Call Call => call;

    /// <summary>The words of the name at the call: the method's, or the type's for a constructor.</summary>
    public string[] MemberWords => field ??= Words.Of(Display.Member(call.Member));

    public bool IsAttribute => call.Syntax.Node is AttributeSyntax;

    public bool IsConstructor => call.Member is IMethodSymbol { MethodKind: MethodKind.Constructor };

    /// <summary>The type that the call is made on or creates, an extension method's receiver included.</summary>
    public ITypeSymbol Subject => call.FirstWritten == 1 ? call.Parameters[0].Type : call.Member.ContainingType;

    /// <summary>Whether no other positional literal of the same kind could be taken for this one.</summary>
    public bool IsAloneOfItsKind(CallArgument argument)
    {
        _repeated ??= RepeatedKinds();
        return (_repeated & Literal.KindOf(argument.Expression)) == LiteralKinds.None;
    }

    /// <summary>The parameter <paramref name="distance"/> places after the argument's, if there is one.</summary>
    public IParameterSymbol? Neighbour(CallArgument argument, int distance) =>
        argument.Parameter.Ordinal + distance is var ordinal && ordinal >= 0 && ordinal < call.Parameters.Length ? call.Parameters[ordinal] : null;

    private LiteralKinds RepeatedKinds()
    {
        var (seen, repeated) = (LiteralKinds.None, LiteralKinds.None);
        foreach (var argument in call.Arguments)
        {
            var kind = argument.IsNamed || argument.IsParamsElement ? LiteralKinds.None : Literal.KindOf(argument.Expression);
            (seen, repeated) = (seen | kind, repeated | (seen & kind));
        }

        return repeated;
    }
}
