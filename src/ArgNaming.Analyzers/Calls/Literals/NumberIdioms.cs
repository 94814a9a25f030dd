using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>The numbers that a programmer expects: parts of a range, subscripts, radixes and operands.</summary>
internal static class NumberIdioms
{
    public static bool Explain(LiteralSite site) =>
        IsStartOfRange(site)
        || IsExtentOfRange(site)
        || IsCapacity(site)
        || IsSubscript(site)
        || IsRadix(site)
        || IsMathematics(site);

    /// <summary><c>Write(buffer, 0, n)</c>, <c>text.Substring(1)</c>, <c>Range(0, n)</c>.</summary>
    private static bool IsStartOfRange(LiteralSite site)
    {
        if (!IsStart(Noun(site.ParameterWords)))
        {
            return false;
        }

        var isPlaceInText = site.Previous?.Type.SpecialType == SpecialType.System_String
            && site.ParameterWords[^1] is "index" or "start" or "offset";
        var isInSequence = IsBuffer(site.Previous?.Type) || IsSequence(site.Subject);
        return isPlaceInText || isInSequence || EndsIn(site.Next, IsExtent);
    }

    /// <summary><c>Write(buffer, i, 4)</c>, <c>Fill(buffer, 4)</c>, <c>new List&lt;T&gt;(4)</c>.</summary>
    private static bool IsExtentOfRange(LiteralSite site)
    {
        var words = site.ParameterWords;
        if (!IsExtent(words[^1]))
        {
            return false;
        }

        if (EndsIn(site.Previous, IsStart) || (words.Length == 1 && IsBuffer(site.Previous?.Type)))
        {
            return true;
        }

        // `bufferSize` and `maxLength` are settings, not the end of a range.
        var isPlain = words is [_] or ["total" or "initial" or "repeat" or "new", _];
        return isPlain && site.IsAloneOfItsKind && IsSequence(site.Subject);
    }

    /// <summary><c>new MemoryStream(4096)</c>: a container's one number is how much it holds.</summary>
    private static bool IsCapacity(LiteralSite site) =>
        site is { IsConstructor: true, IsOnlyArgument: true, ParameterWords: ["capacity"] or ["initial", "capacity"] };

    /// <summary><c>GetField(row, 0)</c>: the call's one number says which element is meant.</summary>
    private static bool IsSubscript(LiteralSite site) =>
        site is { IsConstructor: false, IsAloneOfItsKind: true, ParameterWords: ["index" or "ordinal" or "sequence"] };

    /// <summary><c>ToInt64(text, 16)</c>: beside a number or its text, 2, 8 and 16 speak for themselves.</summary>
    private static bool IsRadix(LiteralSite site) =>
        site.ParameterWords is [.., "radix"] or ["from" or "to" or "number" or "numeric", "base"]
        || (site.ParameterWords is ["base"] && site.Previous is not null);

    /// <summary>Mathematical functions are written without names everywhere else too: <c>Round(x, 2)</c>.</summary>
    public static bool IsMathematics(LiteralSite site)
    {
        if (site.MemberWords is ["lerp" or "clamp" or "pow"])
        {
            return true;
        }

        var type = site.Member.ContainingType;
        var isLibrary = type.Name is "Math" or "MathF" or "Random" && type.ContainingSymbol.HasFullName("System");
        return !site.IsConstructor && (isLibrary || (site.Member.IsStatic && LiteralSite.IsNumeric(type)));
    }

    private static bool IsStart(string noun) => noun is "from" || noun.Is(Sense.Position);

    private static bool IsExtent(string noun) => noun.IsIn("end to capacity width") || noun.Is(Sense.Extent);

    private static bool EndsIn(IParameterSymbol? parameter, Func<string, bool> isNoun) =>
        parameter is { Type.SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_UInt64 }
        && Words.Of(parameter.Name) is [_, ..] words
        && isNoun(Noun(words));

    /// <summary>The last word says what a number is, except in <c>offsetIn</c> and <c>offsetOut</c>.</summary>
    private static string Noun(string[] words) => words is [.., var noun, "in" or "out"] ? noun : words[^1];

    private static bool IsBuffer(ITypeSymbol? type) =>
        type is IPointerTypeSymbol || (type is { SpecialType: not SpecialType.System_String } && IsSequence(type));

    private static bool IsSequence(ITypeSymbol type)
    {
        if (type is ITypeParameterSymbol parameter)
        {
            return parameter.ConstraintTypes.Any(IsSequence);
        }

        return type is IArrayTypeSymbol
            || type.Name is "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" or "StringBuilder"
            || IsEnumerable(type)
            || type.AllInterfaces.Any(IsEnumerable);
    }

    private static bool IsEnumerable(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Collections_IEnumerable;
}
