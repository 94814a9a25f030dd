using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>What a reader of a literal has to go on: the member as declared, and the call's shape.</summary>
internal sealed class LiteralSite(ISymbol member, int ordinal, LiteralShape shape)
{
    public ISymbol Member => member;

    public ImmutableArray<IParameterSymbol> Parameters { get; } = member.Parameters();

    public IParameterSymbol Parameter => Parameters[ordinal];

    /// <summary>The words of the parameter's name.</summary>
    public string[] ParameterWords => field ??= Words.Of(Parameter.Name);

    /// <summary>The words of the name at the call: the method's, or the type's for a constructor.</summary>
    public string[] MemberWords => field ??= Words.Of(Display.Member(member));

    /// <summary>The same after those of its type, which a static member's call shows too.</summary>
    public string[] WordsAtCall =>
        member.IsStatic && !HasReceiver ? [.. Words.Of(member.ContainingType.Name), .. MemberWords] : MemberWords;

    /// <summary>The last word of the member's name that means something.</summary>
    public string LastMemberWord => MemberWords switch
    {
        [.., var last, "async" or "attribute"] => last,
        [.., var last] => last,
        _ => "",
    };

    public bool IsNumber => Has(LiteralShape.Number);

    public bool IsAloneOfItsKind => Has(LiteralShape.AloneOfItsKind);

    public bool IsOnlyArgument => Has(LiteralShape.OnlyArgument);

    public bool HasReceiver => Has(LiteralShape.AfterReceiver);

    public bool IsInAttribute => Has(LiteralShape.InAttribute);

    public int FirstWritten => HasReceiver ? 1 : 0;

    public bool IsFirstArgument => ordinal == FirstWritten;

    public bool IsConstructor => member is IMethodSymbol { MethodKind: MethodKind.Constructor };

    public ITypeSymbol? ReturnType => (member as IMethodSymbol)?.ReturnType;

    /// <summary>The type that the call is made on or creates, an extension method's receiver included.</summary>
    public ITypeSymbol Subject => HasReceiver ? Parameters[0].Type : member.ContainingType;

    public IParameterSymbol? Previous => ordinal > 0 ? Parameters[ordinal - 1] : null;

    public IParameterSymbol? Next => ordinal + 1 < Parameters.Length ? Parameters[ordinal + 1] : null;

    /// <summary>Whether no number is written before this one, and no other is a literal.</summary>
    public bool IsLeadingNumber => IsAloneOfItsKind && !HasNumberBefore(Parameter);

    public static bool IsNumeric(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public bool HasNumberBefore(IParameterSymbol parameter) =>
        Parameters.Take(parameter.Ordinal).Skip(FirstWritten).Any(earlier => IsNumeric(earlier.Type));

    private bool Has(LiteralShape flag) => (shape & flag) != LiteralShape.None;
}
