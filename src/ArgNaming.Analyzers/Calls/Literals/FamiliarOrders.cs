using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Calls.Literals;

/// <summary>The numbers that everyone writes in one order, so that each is explained by its neighbour.</summary>
internal static class FamiliarOrders
{
    /// <summary>Runs of names, with a comma after each. Any two neighbours of a run explain each other.</summary>
    private const string Runs =
        "row column, row col, line column, latitude longitude, lat lng, lat lon, left top right bottom, "
        + "alpha red green blue alpha, hue saturation lightness, saturation brightness, "
        + "real imaginary, numerator denominator, precision scale, initialcount maxcount, "
        + "left bottom right top, horizontal vertical, major minor build revision, minor patch,";

    private const string Addresses = "address addr ip host hostname server";

    /// <summary>What has a width and a height by its nature.</summary>
    private const string Shapes = "size dimensions resolution bounds extent rect rectangle ellipse box bitmap";

    private static readonly string[] TimeParts =
        [.. "microsecond millisecond second minute hour day month year".Split(' ').Select(Lexicon.Root)];

    public static bool Explain(LiteralSite site) =>
        AreFamiliar(site, site.Previous, site.Parameter)
        || AreFamiliar(site, site.Parameter, site.Next)
        || CompletesPrevious(site)
        || IsAlphaOfColour(site)
        || (site.Next?.Type is { TypeKind: TypeKind.Enum } next && Words.Of(next.Name) is [.., "unit"]);

    public static bool AreFamiliar(IParameterSymbol first, IParameterSymbol second)
    {
        var pair = $"{Plain(first)} {Plain(second)}";
        var areTimeParts = UnitOf(first) is > 0 and var unit && UnitOf(second) == unit - 1;
        return areTimeParts || pair.IsIn(Runs) || $"{pair},".IsIn(Runs);
    }

    /// <summary>The rank of a part of a date or time, such as <c>hours</c> or <c>hourOfDay</c>, or else -1.</summary>
    private static int UnitOf(IParameterSymbol parameter) =>
        Words.Of(parameter.Name) is ([_] or [_, "of" or "within", _]) and [var unit, ..]
            ? Array.IndexOf(TimeParts, Lexicon.Root(unit))
            : -1;

    private static bool AreFamiliar(LiteralSite site, IParameterSymbol? first, IParameterSymbol? second)
    {
        if (first is null || second is null)
        {
            return false;
        }

        var (one, other) = (Plain(first), Plain(second));
        if (one == "width" && other == "height")
        {
            return IsGeometry(site);
        }

        return AreAxes(Words.Of(first.Name), Words.Of(second.Name), site) || AreFamiliar(first, second);
    }

    private static string Plain(IParameterSymbol parameter) =>
        Words.WithoutFieldPrefix(parameter.Name).ToLowerInvariant();

    /// <summary><c>dx, dy</c> and <c>xPos, yPos</c> anywhere, and <c>scaleX, scaleY</c> in <c>Scale</c>.</summary>
    private static bool AreAxes(string[] one, string[] other, LiteralSite site) =>
        (one.Except(other).ToArray(), other.Except(one).ToArray()) is ([{ Length: <= 2 } own], [{ Length: <= 2 } next])
        && (own[^1], next[^1]) is ('x', 'y') or ('y', 'z')
        && one.Intersect(other).ToArray().AllAreIn("delta coord coordinate", Sense.Identifier, site.MemberWords);

    /// <summary>
    /// <c>new Size(640, 480)</c>, <c>FillRectangle(…)</c>, <c>bounds.Inflate(4, 4)</c>. Elsewhere, as in
    /// <c>Open(640, 480)</c>, nothing says that the two numbers are a size.
    /// </summary>
    private static bool IsGeometry(LiteralSite site)
    {
        if (site.MemberWords.AnyIsIn(Shapes))
        {
            return true;
        }

        var type = site.Subject;
        var isMadeOfNumbers = site.IsConstructor && LiteralSite.IsNumeric(site.Parameters[0].Type);
        return (type.IsValueType || isMadeOfNumbers) && HasMember(type, "Width") && HasMember(type, "Height");
    }

    private static bool HasMember(ITypeSymbol? type, string name)
    {
        while (type is not null && type.GetMembers(name).IsEmpty)
        {
            type = type.BaseType;
        }

        return type is not null;
    }

    /// <summary>An address and its port or prefix length, a font and its size.</summary>
    private static bool CompletesPrevious(LiteralSite site)
    {
        bool Follows(string words) => site.Previous is { } previous
            && (Words.Of(previous.Name).AnyIsIn(words) || Words.Of(previous.Type.Name).AnyIsIn(words));

        return site.ParameterWords switch
        {
            [.., "port"] or ["port", "number"] or ["prefix", "length"] => Follows(Addresses),
            [.., "size"] => Follows("family typeface"),
            _ => false,
        };
    }

    /// <summary><c>FromArgb(128, colour)</c>: the name spells the order out.</summary>
    private static bool IsAlphaOfColour(LiteralSite site) =>
        site.ParameterWords is ["alpha"] && site.MemberWords.AnyIsIn("argb rgba hsla");
}
