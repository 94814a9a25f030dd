using ArgNaming.Analyzers.Binding;

namespace ArgNaming.Analyzers.Design.Lists;

/// <summary>Numbers whose order every reader knows: points, boxes, colours, matrices and dates.</summary>
internal static class Coordinates
{
    private static readonly HashSet<string> Axes = new(StringComparer.Ordinal)
    {
        "x", "y", "z", "w", "h", "u", "v", "r", "g", "b", "a",
        "left", "top", "right", "bottom", "front", "back", "near", "far", "width", "height", "depth", "radius",
        "red", "green", "blue", "alpha", "yaw", "pitch", "roll",
        "lat", "lon", "lng", "latitude", "longitude", "altitude", "north", "south", "east", "west",
        "row", "col", "column", "year", "month", "day", "hour", "minute", "second", "millisecond", "microsecond",
    };

    public static bool Include(IParameterSymbol parameter) => IsQuantity(parameter.Type) && IsAxis(parameter.Name);

    private static bool IsAxis(string name) => Words.Of(name) switch
    {
        // p0, m11
        [{ Length: 1 }, [>= '0' and <= '9', ..]] => true,

        // dx, cy2
        [[_, 'x' or 'y' or 'z']] or [[_, 'x' or 'y' or 'z'], [>= '0' and <= '9', ..]] => true,

        // x1, srcX, minLat, zNear
        [var first, ..] words => Axes.Contains(first) || Axes.Contains(words[^1]),
        _ => false,
    };

    /// <summary>A number, or a struct such as a point.</summary>
    private static bool IsQuantity(ITypeSymbol type) =>
        type is { IsValueType: true, TypeKind: not TypeKind.Enum, SpecialType: not SpecialType.System_Boolean };
}
