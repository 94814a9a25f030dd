using ArgNaming.Analyzers.Binding;
using ArgNaming.Analyzers.Calls.Templates;
using ArgNaming.Analyzers.Calls.Values;
using Microsoft.CodeAnalysis.Operations;

namespace ArgNaming.Analyzers.Calls.Scoring;

/// <summary>What a type is for, where overloads have a parameter of their own for it.</summary>
internal enum Purpose
{
    None,
    Exception,
    Culture,
    Cancellation,
}

/// <summary>The evidence of types: an exception, culture or token among objects, or a character as a count.</summary>
internal static class TypeScore
{
    /// <summary>A template whose text is not known may have a hole for it.</summary>
    private const int MayBeShown = 50;

    public static int Of(ScoreTable table, Value value, Place place)
    {
        if (table.HasCharacterAsNumber && IsAmount(place))
        {
            return table.TypeOf(value.Syntax)?.SpecialType == SpecialType.System_Char ? -ScoreTable.Certain : 0;
        }

        var hasOverloads = table.Places[^1].Kind == PlaceKind.OfOverload;
        if (!hasOverloads || PurposeOf(table.TypeOf(value.Syntax)) is var purpose && purpose == Purpose.None)
        {
            return 0;
        }

        return place.Kind switch
        {
            PlaceKind.OfOverload => PurposeOf(place.Type) == purpose ? ScoreTable.Certain : 0,
            PlaceKind.Hole => PushesAnotherOut(table, value) ? 0 : ScoreTable.Certain,
            PlaceKind.Element => SeemsLost(table, value, purpose) ? 0 : MayBeShown,
            _ => 0,
        };
    }

    public static Purpose PurposeOf(ITypeSymbol? type) => type switch
    {
        not { SpecialType: SpecialType.None } => Purpose.None,
        { Name: nameof(Exception) } => Purpose.Exception,
        { Name: "CultureInfo" or "IFormatProvider" or "NumberFormatInfo" or "DateTimeFormatInfo" } => Purpose.Culture,
        { Name: nameof(CancellationToken) } => Purpose.Cancellation,
        _ => PurposeOf(type.BaseType),
    };

    /// <summary>A <c>char</c> converts to <c>int</c> silently: <c>new StringBuilder('{')</c>.</summary>
    public static bool HasCharacterAsNumber(ImmutableArray<IArgumentOperation> arguments) => arguments.Any(
        static argument => argument.Value
            is IConversionOperation { IsImplicit: true, Operand.Type.SpecialType: SpecialType.System_Char });

    /// <summary>
    /// Asks the bound argument, which has the types at hand, so that few calls ask the semantic model. It holds at
    /// most an array, its initializer, a conversion to object, and then the value.
    /// </summary>
    public static bool HasValueWithPurpose(IOperation argument, int levels = 4) => argument.ChildOperations.Any(part =>
        PurposeOf(part.Type) != Purpose.None
        || (part.IsImplicit && levels > 0 && HasValueWithPurpose(part, levels - 1)));

    private static bool IsAmount(Place place) =>
        place.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64
        && (place.Phrase.Has(Sense.Extent) || place.Name is "capacity" or "startIndex" or "totalWidth");

    /// <summary>It takes the first hole, and so one value is left without.</summary>
    private static bool PushesAnotherOut(ScoreTable table, Value value) =>
        Array.FindIndex(table.Places, place => place.Kind == PlaceKind.Hole) == Array.IndexOf(table.Values, value)
        && table.Places.Count(place => place.Kind == PlaceKind.Surplus) == 1;

    /// <summary>Without the text, only a template that cannot have been written for this value counts.</summary>
    private static bool SeemsLost(ScoreTable table, Value value, Purpose purpose)
    {
        var (last, format) = (table.Values[^1], FormatCall.Of(table.Call!));
        if (purpose == Purpose.Cancellation || format is null)
        {
            return purpose == Purpose.Cancellation && value == last;
        }

        var template = format.Template.Expression;
        if (purpose == Purpose.Culture)
        {
            // A resource may well speak of a culture, but hardly of the one to format with. A user's format does not.
            var isSupplied = table.SymbolOf(template) is { IsStatic: false, Kind: not SymbolKind.Local };
            var isStandard = value.Name?.Name is "InvariantCulture" or "CurrentCulture" or "CurrentUICulture";
            return value == last && format.ValueCount > 1 && (isSupplied || isStandard);
        }

        // The template's real arguments follow as an array, which is now one value.
        var precedesArray = table.TypeOf(last.Syntax) is IArrayTypeSymbol { ElementType.Name: nameof(Object) };
        return value == table.Values[format.FirstValue] && (value == last ? IsFinished(template) : precedesArray);
    }

    /// <summary>A text that is formatted already, or calls itself a message. A resource may have holes.</summary>
    private static bool IsFinished(ExpressionSyntax text) =>
        Forms.FormatOf(text) is not null
        || text is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Message" }
            or IdentifierNameSyntax { Identifier.ValueText: "message" or "msg" or "errorMessage" };
}
