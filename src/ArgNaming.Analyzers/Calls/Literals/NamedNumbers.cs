using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>
/// The numbers that the member's name explains. Either the parameter has no subject that the member lacks, or the
/// member's name leaves only one thing for a number to be.
/// </summary>
internal static class NamedNumbers
{
    /// <summary>"Which one" and "how much": what a verb's first number is taken to be anyway.</summary>
    private const Sense Quantity = Sense.Identifier | Sense.Extent;

    private const Sense Bound = Sense.Lower | Sense.Upper;
    private const string Amounts = "offset code type amount amt capacity cb n of factor times";

    /// <summary>A name that ends in one of these asks "how many?".</summary>
    private const string Quantifiers =
        "exactly least most times only first last top limit repeat take skip received called";

    /// <summary>Verbs that are done by a number, and by little else.</summary>
    private const string MeasuredVerbs =
        "scale zoom rotate round truncate shorten pad align shift multiply divide increment decrement grow shrink";

    /// <summary>A direction, an axis or a unit after such a verb gives its number no other role.</summary>
    private const string Manners = "left right up down in out x y z degrees radians to async";

    public static bool Explain(LiteralSite site)
    {
        if (IsObjectOfVerb(site) || IsIndexOfSubject(site) || IsWrapped(site) || IsBound(site))
        {
            return true;
        }

        // A duration's unit is never evident.
        if (!site.IsLeadingNumber || site.ParameterWords.AnyIs(Sense.Duration))
        {
            return false;
        }

        return SaysWhichOne(site) || SaysHowMany(site) || SetsMeasure(site) || IsAmountOfVerb(site);
    }

    /// <summary><c>Take(5)</c>, <c>Row(2)</c>, <c>GetString(0)</c>, <c>Exit(1)</c>, <c>Rent(4096)</c>.</summary>
    private static bool IsObjectOfVerb(LiteralSite site)
    {
        if (site is not { IsFirstArgument: true, IsAloneOfItsKind: true, IsConstructor: false })
        {
            return false;
        }

        return site.ParameterWords is ["minimum", "length" or "size" or "capacity"] or ["size", "hint"]
            || site.ParameterWords.AllAreIn(Amounts, Quantity, site.MemberWords);
    }

    /// <summary><c>GetImage(kind, 0)</c> for <c>imageIndex</c>.</summary>
    private static bool IsIndexOfSubject(LiteralSite site) =>
        site is { IsAloneOfItsKind: true, IsConstructor: false, ParameterWords: [_, .., "index" or "number" or "id"] }
        && site.ParameterWords.AllAreIn("", Sense.Identifier, site.MemberWords);

    /// <summary><c>new SequenceNumber(-1)</c>, <c>new Counter(0)</c>: the type says what its number is.</summary>
    private static bool IsWrapped(LiteralSite site) =>
        site is { IsConstructor: true, IsOnlyArgument: true }
        && (site.ParameterWords is [.., "id"]
            || site.ParameterWords.AllAreIn("raw initial default value seed", Quantity, site.MemberWords));

    /// <summary><c>Columns(1, 4)</c>, <c>Between(1, 5)</c>, <c>[Range(0, 9)]</c>: the name says of what.</summary>
    private static bool IsBound(LiteralSite site)
    {
        // `CheckRange(name, value, 0, most)`, `random.Next(6)`.
        var takesBounds = site.MemberWords.AnyIs(Sense.Check) || site.MemberWords is ["next" or "random", ..];
        if (takesBounds && !site.IsConstructor && IsBound(site.ParameterWords, Bound, site))
        {
            return true;
        }

        if (site.IsConstructor && !site.MemberWords.AnyIsIn("range interval period between length"))
        {
            return false;
        }

        return AreBounds(site, site.Parameter, site.Next) || AreBounds(site, site.Previous, site.Parameter);
    }

    private static bool AreBounds(LiteralSite site, IParameterSymbol? lower, IParameterSymbol? upper)
    {
        if (lower is null || upper is null || site.HasNumberBefore(lower))
        {
            return false;
        }

        return IsBound(Words.Of(lower.Name), Sense.Lower, site) && IsBound(Words.Of(upper.Name), Sense.Upper, site);
    }

    private static bool IsBound(string[] words, Sense side, LiteralSite site) =>
        words.AnyIs(side)
        && words.AllAreIn("inclusive exclusive value bound time", Bound | Sense.Identifier, site.MemberWords);

    /// <summary><c>Cell(3)</c>, <c>GetSprite(0)</c>: a method's only argument picks one of many.</summary>
    private static bool SaysWhichOne(LiteralSite site)
    {
        if (!site.IsOnlyArgument || site.IsConstructor)
        {
            return false;
        }

        // `GetOrders(5)` could mean five orders or the fifth customer's.
        if (IsPlural(site.LastMemberWord))
        {
            return false;
        }

        var words = site.ParameterWords;
        var isIdentifier = words[^1].Is(Sense.Identifier) && !words.AnyIs(Bound);
        return isIdentifier || (site.MemberWords is ["get", ..] && IsKey(words));
    }

    /// <summary>A thing, such as <c>frame</c>, and not a setting, such as <c>retries</c> or <c>depth</c>.</summary>
    private static bool IsKey(string[] words) =>
        words is [var noun and not ("limit" or "quality" or "threshold")]
        && !IsPlural(noun)
        && !noun.Is(Sense.Measure | Sense.Upper);

    /// <summary><c>Exactly(2)</c>, <c>Repeat(text, 3)</c>, <c>CreateLines(text, 5)</c>.</summary>
    private static bool SaysHowMany(LiteralSite site)
    {
        var (words, last) = (site.ParameterWords, site.LastMemberWord);
        if (!last.IsIn(Quantifiers) && site.MemberWords is not ["received", ..])
        {
            return IsPlural(last) && words.AnyIsIn("count number num quantity") && IsCountOfSubject(site);
        }

        return words.AnyIsIn("count number num times n") || IsPlural(words[^1]);
    }

    private static bool IsCountOfSubject(LiteralSite site) =>
        !site.IsConstructor && site.ParameterWords.AllAreIn("count number num quantity of", orAmong: site.MemberWords);

    /// <summary><c>ScaleHeight(1.5)</c> and <c>new Padding(4)</c>, but not <c>GetWidth(80)</c>.</summary>
    private static bool SetsMeasure(LiteralSite site) =>
        site.IsOnlyArgument && site.LastMemberWord.Is(Sense.Measure) && !LiteralSite.IsNumeric(site.ReturnType);

    /// <summary><c>Rotate(90)</c>, <c>Truncate(text, 80)</c>, <c>ShiftLeft(bits, 2)</c>, <c>ScaleX(2)</c>.</summary>
    private static bool IsAmountOfVerb(LiteralSite site) => site.MemberWords switch
    {
        [var verb] => verb.IsIn(MeasuredVerbs),
        [var verb, var manner] => verb.IsIn(MeasuredVerbs) && manner.IsIn(Manners),
        _ => false,
    };

    private static bool IsPlural(string word) => word is [_, _, .., not ('s' or 'u' or 'i'), 's'];
}
