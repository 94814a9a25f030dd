using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>Where a name would tell the reader of a literal nothing new.</summary>
internal static class LiteralExemptions
{
    /// <summary>Words that may pad a parameter's name without adding to what the member's name said.</summary>
    private const string Padding = "is has should the new of to value enable enabled on";

    private const string SetterVerbs = "set with is has enable allow use";

    /// <summary>A name that ends in one of these runs on into its argument: <c>NotNullWhen(true)</c>.</summary>
    private const string Connectives = "when if unless at by than to returns";

    private const string AssertionWords = "assert asserts assertion assertions assume assumed shouldly";

    /// <summary>Those that read no name come first.</summary>
    public static bool Cover(LiteralSite site) =>
        site.Parameter.IsParams
        || FillsTypeParameter(site.Parameter)
        || IsUniversalIdiom(site)
        || IsPayload(site)
        || IsKey(site)
        || IsSymmetricOperand(site)
        || IsPlaceholder(site.ParameterWords)
        || IsSetterLike(site)
        || IsSpelledByMember(site)
        || CompletesMemberName(site)
        || (IsAssertion(site) && !IsSwitch(site))
        || IsFallbackOfLookup(site)
        || IsEventPlumbing(site)
        || (site.IsNumber && IsClearNumber(site));

    /// <summary><c>default(CancellationToken)</c> and <c>(Encoding)null</c> say what they are.</summary>
    public static bool IsSpelledByStatedType(CallArgument argument)
    {
        var type = argument.Expression switch
        {
            DefaultExpressionSyntax stated => stated.Type,
            CastExpressionSyntax cast => cast.Type,
            _ => null,
        };
        return type is not null && IsSpelledBy(Words.Of(type.ToString()), Words.Of(argument.Parameter.Name));
    }

    private static bool IsClearNumber(LiteralSite site) =>
        NumberIdioms.Explain(site) || NamedNumbers.Explain(site) || FamiliarOrders.Explain(site);

    /// <summary>Generic code cannot know what its value means, so neither can its parameter's name.</summary>
    private static bool FillsTypeParameter(IParameterSymbol parameter) =>
        parameter.Type.WithoutNullable() is ITypeParameterSymbol;

    /// <summary>Every C# reader knows these by heart.</summary>
    private static bool IsUniversalIdiom(LiteralSite site) =>
        site.IsOnlyArgument && site.Member.Name is "ConfigureAwait" or "Dispose" or "DisposeAsync";

    /// <summary><c>Tell(1)</c>, <c>Returns(0)</c>: what takes any object is as good as generic.</summary>
    private static bool IsPayload(LiteralSite site) =>
        site is { IsAloneOfItsKind: true, IsNumber: true, Parameter.Type.SpecialType: SpecialType.System_Object };

    /// <summary>The one argument in square brackets is the key, and numbers there are subscripts.</summary>
    private static bool IsKey(LiteralSite site) =>
        site.Member is IPropertySymbol && (site.IsOnlyArgument || site.IsNumber);

    private static bool IsSymmetricOperand(LiteralSite site)
    {
        if (site.Parameter.Ordinal > 1 || site.Parameters is [_, _, { Name: "top" or "bottom" }, ..])
        {
            return false;
        }

        return site.Parameters is [{ Name: "left" or "lhs" or "first" }, { Name: "right" or "rhs" or "second" }, ..];
    }

    /// <summary><c>value</c>, <c>arg1</c>, <c>objA</c>, <c>x</c>. A plural, such as <c>flags</c>, says more.</summary>
    private static bool IsPlaceholder(string[] words) => Array.TrueForAll(words, word =>
        word.Length == 1 || char.IsDigit(word[0]) || (word.Is(Sense.Placeholder) && word[^1] != 's'));

    /// <summary>
    /// <c>SetVisible(false)</c>, <c>IsRequired(false)</c> and <c>[Browsable(false)]</c> read as assignments, and so
    /// does <c>SetFlag(key, true)</c>.
    /// </summary>
    private static bool IsSetterLike(LiteralSite site)
    {
        if (site.IsInAttribute)
        {
            return site.IsOnlyArgument;
        }

        if (site.IsConstructor || site.MemberWords is not [var verb, ..] || !verb.IsIn(SetterVerbs))
        {
            return false;
        }

        // `IsValid(true)` asks a question, and its flag changes the question.
        var isQuestion = verb is "is" or "has" && site.ReturnType?.SpecialType == SpecialType.System_Boolean;
        var isValue = site.IsOnlyArgument || (site.IsAloneOfItsKind && site.ParameterWords.AllAreIn(Padding));
        return isValue && !isQuestion;
    }

    /// <summary><c>Days.From(days: 2)</c> says it twice. <c>Async</c> does not explain <c>isAsync</c>.</summary>
    private static bool IsSpelledByMember(LiteralSite site) =>
        site.IsAloneOfItsKind
        && site.ParameterWords is not [.., "async"]
        && IsSpelledBy(site.IsNumber ? site.WordsAtCall : site.MemberWords, site.ParameterWords);

    private static bool CompletesMemberName(LiteralSite site) =>
        site.IsFirstArgument && site.IsAloneOfItsKind && site.LastMemberWord.IsIn(Connectives);

    /// <summary>In a test, the literal is the expectation, whatever the library calls it.</summary>
    private static bool IsAssertion(LiteralSite site) =>
        site.MemberWords is ["assert", ..]
        || (site.MemberWords is ["should", ..] && site.HasReceiver)
        || site.Parameters[site.FirstWritten].Name == "expected"
        || site.Parameter is { Name: "condition", Type.SpecialType: SpecialType.System_Boolean }
        || Words.Of(site.Member.ContainingType.Name).AnyIsIn(AssertionWords);

    /// <summary><c>Assert.Equal(expected, actual, true)</c>: this flag says how to compare, and not what.</summary>
    private static bool IsSwitch(LiteralSite site) =>
        site.Parameter.Type.WithoutNullable().SpecialType == SpecialType.System_Boolean
        && !(site.IsFirstArgument && site.IsAloneOfItsKind)
        && !site.ParameterWords.AllAreIn("expected actual condition result", Sense.Placeholder);

    /// <summary><c>GetBool("Wrap", true)</c>: a value of the result's type, after the key, stands in for it.</summary>
    private static bool IsFallbackOfLookup(LiteralSite site)
    {
        var isFallback = site.ParameterWords is ["default" or "fallback"] or ["default" or "fallback", "value"];
        if (!isFallback || !site.IsAloneOfItsKind || site.ReturnType is not { } result)
        {
            return false;
        }

        var key = site.Previous?.Type;
        var followsKey = key is { SpecialType: SpecialType.System_String } or { TypeKind: TypeKind.Enum };
        return followsKey
            && SymbolEqualityComparer.Default.Equals(site.Parameter.Type.WithoutNullable(), result.WithoutNullable());
    }

    /// <summary><c>OnClick(null, EventArgs.Empty)</c>: every event handler has these two parameters.</summary>
    private static bool IsEventPlumbing(LiteralSite site) =>
        site.Parameters is [{ Name: "sender" }, var data]
        && data.Type.Name.EndsWith("EventArgs", StringComparison.Ordinal);

    private static bool IsSpelledBy(string[] visible, string[] words) =>
        words.AllAreIn(Padding, orAmong: visible) && !words.AllAreIn(Padding);
}
